import { expect, it } from "vitest";
import { indexOf } from "../../../tests/support/references";
import { assetUses } from "./asset-uses";
import { danglingReferences } from "./dangling";
import { fileUses } from "./file-uses";
import { followMove, followRename } from "./following";

const TEXTS = {
  "game.wad": "tiles: { '#': a.tile }\ntilesets: { cave: cave.tileset }\nbackgrounds: { a: a.map }\n",
  "a.tile": "1",
  "cave.tileset": "size: 1\ncolumns: 2\npixels: |\n  12\n",
  "a.map": 'format: 1\nlegend:\n  A: "cave:1|x"\n  B: "#|y"\nlayers:\n  - name: a\n    rows: |\n      AB#\n',
  "main.ts": 'assets.tile("cave:0"); assets.tileset("cave"); level.find("cave:1"); print("cave: dark");',
};

function renamed(kind, name, to, path) {
  const index = indexOf(TEXTS);
  const likely = assetUses(index, { kind, name }).flatMap(({ doubt }) =>
    doubt?.isLikely ? doubt.group : [],
  );
  return followRename(index, { kind, name }, to, new Set(likely))(TEXTS[path], path);
}

const warnings = (changes) =>
  danglingReferences(indexOf({ ...TEXTS, ...changes })).map(({ message }) => message);

it("renames a tileset in maps and in code", () => {
  expect(renamed("tileset", "cave", "mine", "a.map")).toBe(TEXTS["a.map"].replace("cave", "mine"));
  expect(renamed("tileset", "cave", "mine", "main.ts")).toBe(
    'assets.tile("mine:0"); assets.tileset("mine"); level.find("mine:1"); print("cave: dark");',
  );
});

it("renames a tile where it is flipped too", () => {
  expect(renamed("tile", "#", "=", "a.map")).toMatch(/B: "=\|y".*AB=/s);
});

it("warns only of tiles that the sheet lacks, and once of a tileset that is gone", () => {
  expect(warnings({})).toEqual([]);
  expect(warnings({ "main.ts": "", "cave.tileset": 'size: 1\ncolumns: 2\npixels: "1"\n' })).toEqual([
    expect.stringContaining('the tileset "cave" has no tile "1"'),
  ]);
  expect(warnings({ "main.ts": "", "game.wad": TEXTS["game.wad"].replace(/tilesets.*\n/, "") })).toEqual([
    expect.stringContaining('the wad has no tileset called "cave"'),
  ]);
});

it("follows its image when that moves", () => {
  const text = "size: 1\ncolumns: 2\nimage: a.png # bought\n";
  const index = indexOf({ ...TEXTS, "cave.tileset": text, "a.png": "" });
  expect(fileUses(index, "a.png")).toMatchObject([{ file: "cave.tileset", line: 3 }]);
  expect(followMove(index, "a.png", "#1.png")(text, "cave.tileset")).toContain("image: '#1.png' # bought");
});
