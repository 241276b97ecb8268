import { expect, it } from "vitest";
import { grid, rowsOf } from "../../../tests/support/grids";
import { completedVariants, modelVariants, patchOf, withTerrain } from "./terrain-edits";

const PLAIN = {
  kind: "tile",
  size: 2,
  flags: [],
  terrain: "none",
  frames: [{ duration: 0.1, cels: [grid("99", "99")] }],
};

/** Each model is all one colour: 1 alone, 2 across, 3 upright, 4 crossing, 5 surrounded. */
function withModels(terrain, colors) {
  const cels = [...withTerrain(PLAIN, terrain).frames[0].cels];
  modelVariants(terrain).forEach((variant, index) => {
    cels[variant] = grid(colors[index].repeat(2), colors[index].repeat(2));
  });
  return completedVariants(terrain, cels);
}

it("starts every variant as the tile's picture", () => {
  expect(withTerrain(PLAIN, "edges").frames[0].cels).toHaveLength(16);
  expect(withTerrain(PLAIN, "blob").frames[0].cels.map(rowsOf)).toEqual(Array(47).fill(["99", "99"]));
});

it("builds a blob's outer corners, edges, inner corners and middle from its five models", () => {
  const ground = grid(".....", ".11..", ".111.", ".....");
  expect(rowsOf(patchOf("blob", withModels("blob", "12345"), ground)).slice(2, 6)).toEqual([
    "..1221....",
    "..3553....",
    "..355421..",
    "..122221..",
  ]);
});

it("keeps how the ground looks when edges become a blob", () => {
  const cels = withModels("edges", "1235");
  const blob = withTerrain({ ...PLAIN, terrain: "edges", frames: [{ duration: 0.1, cels }] }, "blob");
  const ground = grid(".....", ".11..", ".111.", "..1..", ".....");
  expect(patchOf("blob", blob.frames[0].cels, ground)).toEqual(patchOf("edges", cels, ground));
});
