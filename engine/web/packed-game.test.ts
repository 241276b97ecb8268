import { expect, test } from "vitest";
import { packGame, unpackGame } from "./packed-game";

test("every pixel and cell value survives a trip through UTF-8", () => {
  const picture = { bytes: Uint8Array.from(Array(256).keys()) };
  const grid = { cells: Uint16Array.from(Array(65_536).keys()) };
  const data = { assets: [picture, grid, { properties: { bytes: 3, cells: "many" } }] };

  expect(unpackGame(Buffer.from(packGame(data)).toString())).toEqual(data);
});
