import { expect, it } from "vitest";
import { terrainVariant } from "../../../engine/console/assets/terrain";
import { TERRAIN_LAYOUTS, terrainTiles } from "./terrain-layouts";

function shown(layout, rows: string[]) {
  const tiles = terrainTiles(layout, [..."abcdefghijklmnop"]);
  const grid = {
    width: rows[0].length,
    height: rows.length,
    cells: Uint8Array.from(rows.join(""), (cell) => Number(cell === "#")),
  };
  const piece = (x, y) => tiles[terrainVariant(layout.terrain, grid, x, y)];
  return rows.map((row, y) => [...row].map((cell, x) => (cell === "#" ? piece(x, y) : "")).join("")).join("");
}

it.each([
  [0, [".....", ".###.", ".###.", ".###.", "....."], "abcdefghi"],
  [1, [".......", ".###.#.", ".###.#.", ".###.#.", ".......", ".###.#.", "......."], "abcdefghijklmnop"],
  [2, [".......", ".#.###.", ".#.###.", ".#.###.", ".......", ".#.###.", "......."], "abcdefghijklmnop"],
  [3, ["###", "#.#", "###"], "dlehfibj"],
])("layout %i puts each tile where its sheet shows it", (index, rows, expected) => {
  expect(shown(TERRAIN_LAYOUTS[index], rows)).toBe(expected);
});
