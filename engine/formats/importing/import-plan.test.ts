import { expect, it } from "vitest";
import { rowsOf } from "../../../tests/support/grids";
import { planImport } from "./import-plan";

const INKS = {
  ".": [0, 0, 0, 0],
  k: [0, 0, 0, 255],
  w: [255, 255, 255, 255],
  r: [250, 10, 10, 255],
  g: [128, 128, 128, 255],
  h: [255, 255, 255, 200],
};
const GAME = [
  [0, 0, 0],
  [0, 0, 0],
  [255, 255, 255],
  [255, 0, 0],
];

function plan(rows, options = {}, { side = 2, margin = 0, spacing = 0 } = {}) {
  const [width, height] = [rows[0].length, rows.length];
  const picture = {
    width,
    height,
    format: "rgba",
    bytes: Uint8Array.from([...rows.join("")].flatMap((ink) => INKS[ink])),
  };
  const sprite = {
    width,
    height,
    animations: [{ name: "idle", mode: "loop", frames: [{ duration: 0.1, picture }] }],
  };
  const slicing = { width: side, height: side, margin, spacing };
  return planImport(
    { holds: "pictures", sprite },
    {
      mode: "sprite",
      slicing,
      palette: "match",
      dithering: "none",
      colors: GAME,
      taken: new Set("#"),
      ...options,
    },
  );
}

const frames = ({ main }) =>
  main.animations.map((animation) => animation.frames.map(({ cels }) => rowsOf(cels[0]).join("/")));

it("matches the palette, never to the transparent colour, and says what is lost", () => {
  const result = plan([".krwh"]);
  expect(frames(result)).toEqual([[".1322"]]);
  expect(result.losses).toEqual([expect.stringMatching(/^1 of its colours/), "partial transparency"]);
});

it("adds only the colours that the game lacks, or takes the picture's own", () => {
  expect(plan(["wr"], { palette: "add" })).toMatchObject({ colors: [...GAME, [250, 10, 10]], losses: [] });
  const own = plan(["wr."], { palette: "own" });
  expect([own.colors, frames(own)]).toEqual([[GAME[0], [255, 255, 255], [250, 10, 10]], [["12."]]]);
});

it.each(["ordered", "diffused"])("dithers mid grey into about half black and half white: %s", (dithering) => {
  const { cells } = plan(Array(16).fill("g".repeat(16)), { dithering, colors: GAME.slice(0, 3) }).main
    .animations[0].frames[0].cels[0];
  expect(Math.abs(cells.filter((index) => index === 2).length - 128)).toBeLessThan(20);
});

it("cuts a sheet into an animation a row, with margin and spacing", () => {
  const sheet = ["......", ".kw.rr", ".kw.rr", "......", ".ww...", ".ww..."];
  expect(frames(plan(sheet, { mode: "frames" }, { margin: 1, spacing: 1 }))).toEqual([
    ["12/12", "33/33"],
    ["22/22"],
  ]);
});

it("merges repeated tiles into a map and a tileset", () => {
  const { main, tilesets } = plan(["kk..kkww", "kk..kkww"], { mode: "map" });
  expect([...main.layers[0].grid.cells].map((value) => main.symbols[value])).toEqual([
    "tiles:0",
    ".",
    "tiles:0",
    "tiles:1",
  ]);
  expect(rowsOf(tilesets.get("tiles").pixels)).toEqual(["1122", "1122"]);
});

it("keeps a sheet's layout in a tileset, without its gaps or in its file", () => {
  const [sheet, gaps] = [["....", ".k.k", "....", "...w"], { side: 1, margin: 1, spacing: 1 }];
  expect(rowsOf(plan(sheet, { mode: "tiles" }, gaps).tilesets.get("tiles").pixels)).toEqual(["11", ".2"]);
  expect(plan(sheet, { mode: "sheet", image: "a.png" }, gaps).tilesets.get("tiles")).toMatchObject({
    image: "a.png",
    columns: 2,
    margin: 1,
    spacing: 1,
  });
});

it("says why options cannot work", () => {
  expect(() => plan(["kk"], { mode: "tile" })).toThrow("A tile is square");
  expect(() => plan(["kk"], { mode: "tiles" })).toThrow("larger than the picture");
});
