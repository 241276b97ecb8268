import { expect, test } from "vitest";
import { removeWadAsset, renameWadAsset, setWadAsset, setWadSetting } from "./wad-edit";

const WAD = `# My game
game: { title: Hi,  width: 64 }  # small

Tiles:
    # Walls
    '#':   brick.tile   # red
    b: block.tile

# People
sprites:
    hero: hero.spr
`;

test("a new asset goes last in its section, in the wad's own indentation", () => {
  expect(setWadAsset(WAD, "tile", "@", "a b.tile")).toBe(
    WAD.replace("block.tile\n", "$&    '@': a b.tile\n"),
  );
  expect(setWadAsset(WAD, "map", "1", "../1.map")).toBe(`${WAD}backgrounds:\n    '1': ../1.map\n`);
});

test("a new path or name changes only itself", () => {
  expect(setWadAsset(WAD, "tile", "#", "wall.tile")).toBe(WAD.replace("brick", "wall"));
  expect(renameWadAsset(WAD, "tile", "#", "true")).toBe(WAD.replace("'#'", "'true'"));
});

test("removing an asset removes its line alone", () => {
  expect(removeWadAsset(WAD, "tile", "#")).toBe(WAD.replace("    '#':   brick.tile   # red\n", ""));
  expect(removeWadAsset(WAD, "sprite", "hero")).toBe(WAD.replace("    hero: hero.spr\n", ""));
  expect(removeWadAsset(WAD, "sprite", "nobody")).toBe(WAD);
});

test("settings between braces stay between braces", () => {
  expect(setWadSetting(WAD, "title", "A, b: it's")).toBe(WAD.replace("Hi", "'A, b: it''s'"));
  expect(setWadSetting(WAD, "scale", 2)).toBe(WAD.replace("64", "64, scale: 2"));
  expect(setWadSetting(WAD, "title", undefined)).toBe(WAD.replace("title: Hi,  ", ""));
  expect(setWadSetting(WAD, "width", undefined)).toBe(WAD.replace(",  width: 64", ""));
});

test.each([
  ["", "sprites:\n  a: a.spr\n"],
  ["# note", "# note\nsprites:\n  a: a.spr\n"],
  ["format: 1", "format: 1\nsprites:\n  a: a.spr"],
  ["sprites:\ntiles:\n", "sprites:\n  a: a.spr\ntiles:\n"],
  ["SPRITES: {} # later\n", "SPRITES: # later\n  a: a.spr\n"],
  ["sprites:\n  a: # soon\n", "sprites:\n  a: a.spr # soon\n"],
  ["tiles:\n\tb: b\n", "tiles:\n\tb: b\nsprites:\n\ta: a.spr\n"],
  ["sprites: {\n  b: b # one\n}\n", "sprites: {\n  b: b, # one\n  a: a.spr\n}\n"],
  ['{"format": 1}', '{"format": 1, sprites: { a: a.spr }}'],
])("an asset is added to %j", (before, after) => {
  expect(setWadAsset(before, "sprite", "a", "a.spr")).toBe(after);
});

test("a change that would do harm is refused", () => {
  expect(() => renameWadAsset(WAD, "tile", "#", "b")).toThrow(/already/);
  expect(() => setWadSetting("format: 2\n", "width", 8)).toThrow(/newer/);
  expect(() => removeWadAsset("tiles:\n  a: &p x\n  b: *p\n", "tile", "a")).toThrow(/alias/);
});
