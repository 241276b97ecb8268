import { expect, it } from "vitest";
import { Assets } from "../../console/assets/assets";
import { Surface } from "../../graphics/surface";
import { TileMemory } from "../../graphics/tile-memory";
import { parseDocument, printDocument } from "../assets/asset-formats";

const textWith = (keys) => `format: 1\nlayers:\n  - name: Layer 1\n${keys}    rows: |\n      ..#.\n`;
const read = (keys) => parseDocument("map", textWith(keys), "a.map").document;

function level(keys) {
  const picture = { width: 1, height: 1, format: "rgba", bytes: Uint8Array.of(200, 0, 0, 255) };
  const tile = { size: 1, flags: [], terrain: "none", frames: [{ duration: 1, variants: [picture] }] };
  return new Assets({ time: 0, tileSize: 1 }, [
    { kind: "tile", name: "#", data: tile },
    { kind: "map", name: "level", data: read(keys) },
  ]).map("level");
}

const alphas = (surface) => [...surface.toPicture().bytes].filter((_, index) => index % 4 === 3);

it.each(["    locked: true\n", "    opacity: 0.25\n", "    parallax: 0.5\n", "    parallax: {x: 0, y: 1}\n"])(
  "keeps %j, though the map is otherwise plain",
  (keys) => {
    expect(printDocument(read(keys))).toBe(textWith(keys));
    expect(printDocument(read(keys), "..#.\n")).toBe(textWith(keys));
  },
);

it("leaves out what has its default", () => {
  expect(printDocument(read("    locked: false\n    opacity: 1\n    parallax: { x: 1 }\n"))).toBe("..#.\n");
});

it.each([
  ["    opacity: 50\n", /opacity must be from 0 to 1, not 50/],
  ["    parallax: slow\n", /parallax must be a number/],
  ["    parallax: { z: 1 }\n", /parallax has no key "z"/],
])("refuses %j", (keys, message) => {
  expect(() => read(keys)).toThrow(message);
});

it("draws a layer at its opacity, from tile memory too", () => {
  const [drawn, loaded] = [new Surface(4, 1, "rgba"), new Surface(4, 1, "rgba")];
  drawn.drawMap(level("    opacity: 0.2\n"));
  const memory = new TileMemory(4, 1, 1, "rgba");
  memory.load(level("    opacity: 0.2\n"));
  memory.drawOn(loaded);
  expect([alphas(drawn), alphas(loaded)]).toEqual([
    [0, 0, 51, 0],
    [0, 0, 51, 0],
  ]);
});

it("moves a layer by its share of the camera's way, with no option", () => {
  const screen = new Surface(4, 1, "rgba");
  screen.camera.x = 2;
  screen.drawMap(level("    parallax: 0.5\n"));
  expect(alphas(screen)).toEqual([0, 255, 0, 0]);
});
