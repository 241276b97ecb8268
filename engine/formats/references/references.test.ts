import { describe, expect, it } from "vitest";
import { indexOf } from "../../../tests/support/references";
import { assetUses } from "./asset-uses";
import { codeAfterRemap, namedColors } from "./color-numbers";
import { danglingReferences } from "./dangling";
import { fileUses } from "./file-uses";
import { complainOfRename, followMove, followRemoval, followRename } from "./following";

/** The files that the follower changes, as they become. */
function changed(texts, follower) {
  const after = Object.entries(texts).map(([path, text]) => [path, follower(text, path)]);
  return Object.fromEntries(after.filter(([path, text]) => text !== texts[path]));
}

function renamed(texts, kind, name, to) {
  const index = indexOf(texts);
  const likely = assetUses(index, { kind, name }).flatMap(({ doubt }) =>
    doubt?.isLikely ? doubt.group : [],
  );
  return changed(texts, followRename(index, { kind, name }, to, new Set(likely)));
}

const problemsOf = (texts) =>
  danglingReferences(indexOf(texts)).map(({ file, line, message }) => `${file}:${line ?? ""} ${message}`);

describe("renaming an asset", () => {
  it("follows in calls and in the wad's icon, and not in comments or in other kinds", () => {
    const texts = {
      "game.wad": "game: { icon: hero }\nsprites: { hero: a.spr } # mine\nsounds: { hero: a.sfx }\n",
      "a.spr": "",
      "a.sfx": "",
      "main.ts":
        "// assets.sprite('hero')\ngame.assets.sprite('hero'); assets?.sprite(`hero`); assets.sound(\"hero\"); print(\"hero\")",
    };
    expect(renamed(texts, "sprite", "hero", "it's")).toEqual({
      "game.wad": "game: { icon: 'it''s' }\nsprites: { 'it''s': a.spr } # mine\nsounds: { hero: a.sfx }\n",
      "main.ts":
        "// assets.sprite('hero')\ngame.assets.sprite('it\\'s'); assets?.sprite(`it's`); assets.sound(\"hero\"); print(\"hero\")",
    });
  });

  it("tells a map from a song of the same name, in a table that the code looks both up from", () => {
    const texts = {
      "game.wad": "backgrounds: { bay: a.map }\nsounds: { bay: a.song }\n",
      "a.map": ".\n",
      "a.song": "",
      "main.ts":
        'const LEVELS = [{ map: "bay", song: "bay" }];\nassets.map(level.map); assets.sound(level.song);',
    };
    expect(renamed(texts, "map", "bay", "cove")["main.ts"]).toContain('{ map: "cove", song: "bay" }');
    expect(renamed(texts, "sound", "bay", "cove")["main.ts"]).toContain('{ map: "bay", song: "cove" }');
  });

  it("follows a sprite into the types of objects, and the keys that go by them", () => {
    const texts = {
      "game.wad": "sprites: { crab: a.spr }\nbackgrounds: { one: a.map }\n",
      "a.spr": "",
      "a.map": "format: 1\nlayers:\n  - rows: |\n      ..\nobjects:\n  - { type: crab, x: 1, y: 2 }\n",
      "main.ts":
        "const KINDS = { crab: Crab }; const seen = { crab: 1, a: 2, b: 3 }; assets.sprite(place.type);",
    };
    const after = renamed(texts, "sprite", "crab", "red-crab");
    expect(after["a.map"]).toContain("type: red-crab");
    expect(after["main.ts"]).toContain('KINDS = { "red-crab": Crab }; const seen = { crab: 1');
  });

  const TILED = {
    "game.wad": "tiles: { '#': a.tile }\nbackgrounds: { one: a.map }\n",
    "a.tile": "",
    "a.map": "#.@\n##.\n",
    "spare.map": "#\n",
    "main.ts":
      'map.find("#"); slide({ solid: "#@" }); map.get(x, y) === "#"; note.endsWith("#"); color("#fff"); "abc#".includes(key)',
  };

  it("follows a tile's symbol into every map, and into code that means it", () => {
    expect(renamed(TILED, "tile", "#", "G")).toEqual({
      "game.wad": "tiles: { G: a.tile }\nbackgrounds: { one: a.map }\n",
      "a.map": "G.@\nGG.\n",
      "spare.map": "G\n",
      "main.ts":
        'map.find("G"); slide({ solid: "G@" }); map.get(x, y) === "G"; note.endsWith("#"); color("#fff"); "abc#".includes(key)',
    });
  });

  it("refuses a marker's symbol, and a map that cannot be read", () => {
    const tile = { kind: "tile", name: "#" };
    expect(complainOfRename(indexOf(TILED), tile, "@")).toMatch(/a.map has @ as a marker/);
    expect(complainOfRename(indexOf({ ...TILED, "a.map": "format: 1\n" }), tile, "G")).toMatch(
      /a.map cannot be read/,
    );
  });
});

describe("other programs' files", () => {
  const texts = {
    "game.wad": "backgrounds: { one: maps/one.tmx }\n",
    "maps/one.tmx":
      '<map><tileset source="set.tsj"/><object template="../art/it.tx"/><image source="../art/sky.png"/></map>',
    "maps/set.tsj": '{ "image": "..\\/art\\/sky.png", "tilewidth": 8 }',
    "art/it.tx": '<template><tileset source="../maps/set.tsj"/></template>',
    "art/sheet.json": '{ "frames": [], "meta": { "image": "C:\\\\me\\\\sky.png" } }',
    "art/sky.png": "",
    "data.json": '{ "image": "art/sky.png" }',
  };
  const moved = (from, to) => changed(texts, followMove(indexOf(texts), from, to));

  it("follow a renamed image, each in its own spelling", () => {
    expect(moved("art/sky.png", "art/day & night.png")).toEqual({
      "maps/one.tmx": texts["maps/one.tmx"].replace("sky.png", "day &amp; night.png"),
      "maps/set.tsj": '{ "image": "../art/day & night.png", "tilewidth": 8 }',
      "art/sheet.json": '{ "frames": [], "meta": { "image": "day & night.png" } }',
    });
  });

  it("keep their own paths when they move", () => {
    expect(moved("maps/one.tmx", "one.tmx")).toEqual({
      "game.wad": "backgrounds: { one: one.tmx }\n",
      "maps/one.tmx":
        '<map><tileset source="maps/set.tsj"/><object template="art/it.tx"/><image source="art/sky.png"/></map>',
    });
  });

  it("count as uses", () => {
    const users = (path) => fileUses(indexOf(texts), path).map(({ file }) => file);
    expect(users("art/sky.png")).toEqual(["maps/one.tmx", "maps/set.tsj", "art/sheet.json"]);
    expect(users("maps")).toEqual(["art/it.tx"]);
  });
});

it("forgets an icon whose sprite is deleted", () => {
  const texts = { "game.wad": "game:\n  title: A\n  icon: hero\nsprites:\n  hero: a.spr\n", "a.spr": "" };
  expect(changed(texts, followRemoval(indexOf(texts), "a.spr"))["game.wad"]).not.toMatch(/hero/);
});

describe("references that lead nowhere", () => {
  it("are names in the cart, the icon, symbols and frames", () => {
    expect(
      problemsOf({
        "game.wad": "game:\n  icon: heor\nsprites: { hero: a.spr }\nbackgrounds: { one: a.map }\n",
        "a.spr": "",
        "a.map": "##\n",
        "main.ts": 'import "./b";\nassets.palette("main")',
        "b.js": '\nassets.sprite("hro")',
        "unused.ts": 'assets.sprite("gone")',
        "tests/old.frames/000001.png": "",
      }),
    ).toEqual([
      expect.stringMatching(/^b.js:2 the wad has no sprite called "hro". Did you mean "hero"/),
      expect.stringMatching(/^a.map: "#" is in 2 cells, but no tile/),
      expect.stringMatching(/^game.wad:2 the icon "heor"/),
      expect.stringMatching(/^tests\/old.frames\/000001.png: .* old.replay is not beside it/),
    ]);
  });

  it("are also names in a table that the code looks assets up from", () => {
    const table = ["one", "two", "gone"]
      .map((name) => `{ map: "${name}", title: "The ${name}" }`)
      .join(",\n");
    const texts = { "game.wad": "backgrounds: { one: a.map, two: a.map }\n", "a.map": ".\n" };
    expect(problemsOf({ ...texts, "main.ts": `const LEVELS = [${table}]; assets.map(level.map);` })).toEqual([
      expect.stringMatching(/^main.ts:3 this seems to name a map, but the wad has none called "gone"/),
    ]);
    expect(problemsOf({ ...texts, "main.ts": `const LEVELS = [${table}];` })).toEqual([]);
  });

  it("are in a data file only beside a name that leads somewhere", () => {
    const texts = {
      "game.wad": "backgrounds: { one: a.map }\ndata: { words: words.yaml }\n",
      "a.map": ".\n",
      "main.ts": "assets.map(level.map);",
    };
    expect(problemsOf({ ...texts, "words.yaml": "map: Karte\n" })).toEqual([]);
    expect(problemsOf({ ...texts, "words.yaml": "- map: one\n- map: gone\n" })).toEqual([
      expect.stringMatching(/^words.yaml:2 this seems to name a map/),
    ]);
  });

  it.each(['map.find("P")', "const SPAWN = { P: Player }", '"PQ".includes(cell)', 'case "P":'])(
    "are not markers, as in %s",
    (code) => {
      expect(
        problemsOf({ "game.wad": "backgrounds: { one: a.map }\n", "a.map": ".P\n", "main.ts": code }),
      ).toEqual([]);
    },
  );
});

it("finds named colour numbers, and renumbers those that are chosen", () => {
  const colors =
    "export const INK = 1;\nexport const SKY = [2, 1];\nexport const STEP = 2;\nconst HALF = 1 / 2;\n";
  const found = namedColors(
    indexOf({ "colors.ts": colors, "main.ts": "const LIVES = 3; const textColor = 2; INK + STEP" }),
  );

  expect(found.map(({ name, isAdded }) => [name, isAdded])).toEqual([
    ["INK", false],
    ["SKY", false],
    ["STEP", true],
    ["textColor", false],
  ]);
  expect(codeAfterRemap(colors, new Set(["INK", "SKY"]), [0, 12, 1])).toBe(
    colors.replace("= 1;", "= 12;").replace("[2, 1]", "[1, 12]"),
  );
});
