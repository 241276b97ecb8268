import { expect, test } from "vitest";
import { parseWad } from "./wad";
import { removeWadAsset, renameWadAsset, setWadPlace } from "./wad-edit";

const MAPS = "backgrounds:\n  cave: cave.map\n  shore: shore.map\n";
const WAD = `${MAPS}world:\n  cave: [0, 0] # home\n  shore: [320, -8]\n`;

test("placing a map changes its line alone", () => {
  expect(setWadPlace(MAPS, "cave", { x: 8, y: -16 })).toBe(`${MAPS}world:\n  cave: [8, -16]\n`);
  expect(setWadPlace(WAD, "cave", { x: 8, y: 0 })).toBe(WAD.replace("[0, 0]", "[8, 0]"));
});

test("a place follows its map's renaming and removal", () => {
  expect(renameWadAsset(WAD, "map", "cave", "den")).toBe(WAD.replaceAll("cave:", "den:"));
  expect(parseWad(removeWadAsset(WAD, "map", "cave"), "a").wad.world).toEqual([
    { name: "shore", x: 320, y: -8 },
  ]);
});

test.each([
  ["cave: 3", "error", "as in [320, 0]"],
  ["cave: [a, 0]", "error", "x must be a number"],
  ["cavee: [0, 0]", "warning", 'no map "cavee"'],
])("%j is one problem, at its line", (line, severity, words) => {
  const { wad, problems } = parseWad(`${MAPS}world:\n  ${line}\n`, "a");
  expect(problems).toMatchObject([{ severity, line: 5, message: expect.stringContaining(words) }]);
  expect(wad.assets).toHaveLength(2);
});
