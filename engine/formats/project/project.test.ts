import { expect, test } from "vitest";
import { describeProblem } from "../../problems/problem";
import { relativePath } from "../files/paths";
import { loadProject } from "./project";
import { findWad } from "./project-files";

const SPRITE = "idle:\n  - 11111111\n";

function filesOf(texts) {
  return {
    root: "/games/demo",
    read: (path) => Buffer.from(texts[path]),
    list(folder) {
      const prefix = folder ? `${folder}/` : "";
      const inside = Object.keys(texts).filter((path) => path.startsWith(prefix));
      const names = new Set(inside.map((path) => path.slice(prefix.length).split("/")[0]));
      return names.size > 0 ? [...names] : undefined;
    },
  };
}

function load(texts) {
  const project = loadProject(filesOf({ "main.ts": "", ...texts }));
  return {
    ...project,
    names: project.data.assets.map(({ name }) => name),
    said: project.problems.map(describeProblem),
  };
}

const withPath = (path) =>
  load({
    "assets/game.wad": `sprites:\n  a: ${path}\n`,
    "assets/art/my héro.spr": SPRITE,
    "x.spr": SPRITE,
    "X.SPR": SPRITE,
  });

test.each([
  "art/my héro.spr",
  ".\\art\\my héro.spr",
  "art/my he\u0301ro.spr",
  "assets/art/my héro.spr",
  "games/demo/assets/art/my héro.spr",
  "../x.spr",
])("the path %j is found", (path) => {
  expect(withPath(path)).toMatchObject({ names: ["a"], said: [] });
});

test.each([
  ["Art/My Héro.spr", /game.wad:2:6: warning: .*letter case. Write "art\/my héro.spr"/],
  ["/games/demo/x.spr", /warning: .*Write "..\/x.spr"/],
])("the path %j is found, with a warning", (path, warning) => {
  expect(withPath(path)).toMatchObject({ names: ["a"], said: [expect.stringMatching(warning)] });
});

test.each([
  ["../../other/x.spr", /outside the project/],
  ["..\\..\\demo2\\x.spr", /outside the project/],
  ["/games/x.spr", /outside the project/],
  ["C:\\x.spr", /outside the project/],
  ["art/my hero.spr", /game.wad:2:6: .*Did you mean "art\/my héro.spr"/],
  ["../x.Spr", /could mean "x.spr" or "X.SPR"/],
  ["art", /is a folder/],
])("the path %j is refused", (path, cause) => {
  expect(withPath(path)).toMatchObject({ names: [], said: [expect.stringMatching(cause)] });
});

test("a broken or unreadable asset is one problem, and the rest load", () => {
  const project = load({
    "game.wad": "sprites: {a: bad, b: bad, c: locked, d: good}",
    bad: "?",
    locked: undefined,
    good: SPRITE,
  });
  expect(project.names).toEqual(["d"]);
  expect(project.problems.map(({ file }) => file)).toEqual(["bad", "locked"]);
});

test("a project with no wad has the defaults", () => {
  const project = loadProject(filesOf({ "main.js": "" }));
  expect(project).toMatchObject({ entry: "main.js", problems: [] });
  expect(project.data.settings).toEqual({
    title: "demo",
    width: 320,
    height: 240,
    scale: 3,
    tileSize: 8,
    color: "indexed",
  });
});

test("the tile size is that of most tiles unless the wad gives it, and the others get a warning", () => {
  const tiles = { small: "1111", large: "1".repeat(256) };
  const wad = "tiles:\n  a: small\n  b: large\n  c: large\n";

  const derived = load({ ...tiles, "game.wad": wad });
  expect([derived.data.settings.tileSize, derived.problems.map(({ line }) => line)]).toEqual([16, [2]]);

  const given = load({ ...tiles, "game.wad": `${wad}game: {tileSize: 2}` });
  expect([given.data.settings.tileSize, given.problems.map(({ line }) => line)]).toEqual([2, [3, 4]]);
});

test("a missing entry is named at its line", () => {
  expect(load({ "game.wad": "game:\n  entry: mian.ts\n" }).said).toEqual([
    expect.stringMatching(/game.wad:2:10: .*"main.ts"/),
  ]);
});

test.each([
  [["a.wad", "game.wad", "assets/game.wad"], "game.wad"],
  [["a.wad", "assets/game.wad"], "assets/game.wad"],
  [["a.wad", "Game.WAD"], "Game.WAD"],
  [["a.wad", "._a.wad"], "a.wad"],
  [["a.wad", "b.wad"], undefined],
])("among %j the wad is %j", (paths, wad) => {
  expect(findWad(filesOf(Object.fromEntries(paths.map((path) => [path, ""]))))).toBe(wad);
});

test("a path is written relative to the wad", () => {
  expect([
    relativePath("assets/a.spr", "assets/game.wad"),
    relativePath("art/a.spr", "assets/game.wad"),
  ]).toEqual(["a.spr", "../art/a.spr"]);
});
