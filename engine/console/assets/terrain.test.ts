import { expect, test } from "vitest";
import { terrainMasks, terrainVariant, variantOfMask } from "./terrain";

function gridOf(...rows) {
  const cells = Uint16Array.from(rows.join(""), (symbol) => ".#o".indexOf(symbol));
  return { width: rows[0].length, height: rows.length, cells };
}

test("a blob has 47 masks in rising order, each its own variant", () => {
  const masks = terrainMasks("blob");
  expect(masks.slice(0, 9)).toEqual([0, 1, 4, 5, 7, 16, 17, 20, 21]);
  expect(masks.map((mask) => variantOfMask("blob", mask))).toEqual([...Array(47).keys()]);
});

test("edges count north 1, east 2, south 4 and west 8, of the same symbol only", () => {
  expect(terrainVariant("edges", gridOf(".#.", "o##", "..."), 1, 1)).toBe(3);
  expect(terrainVariant("edges", gridOf("#.#", "##.", ".#."), 1, 1)).toBe(12);
});

test("a blob's corner counts only between two sides", () => {
  const maskOf = (...rows) => terrainMasks("blob")[terrainVariant("blob", gridOf(...rows), 1, 1)];
  expect(maskOf("###", ".##", "#.#")).toBe(1 + 2 + 4);
  expect(maskOf("###", "##.", "#.#")).toBe(1 + 64 + 128);
  expect(maskOf("#.#", ".#.", "#.#")).toBe(0);
});

test("outside the map is the same terrain", () => {
  expect(["edges", "blob"].map((terrain) => terrainVariant(terrain, gridOf("#"), 0, 0))).toEqual([15, 46]);
});
