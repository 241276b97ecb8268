import { expect, test } from "vitest";
import { describeProblem } from "../../problems/problem";
import { Source } from "../../problems/source";
import { readYaml } from "../yaml/tree";
import { migrate } from "../yaml/version";
import { EMPTY_WAD, parseWad } from "./wad";

const read = (text) => parseWad(text, "a").wad;

test.each(["", "# nothing yet\n", "---\n", "format: 1\ngame:\ntiles: ~\nimages: {}\n"])(
  "%j is an empty wad",
  (text) => {
    expect(parseWad(text, "a")).toEqual({ wad: EMPTY_WAD, problems: [] });
  },
);

test("sections and settings match in any letter case", () => {
  const wad = read(
    "Game: { Title: 1984, tile_size: 16, COLOR: RGBA, entry: src/a.js }\nSPRITES:\n\tHero: a.spr\n",
  );
  expect(wad).toMatchObject({ settings: { title: "1984", tileSize: 16, color: "rgba" }, entry: "src/a.js" });
  expect(wad.assets).toEqual([{ kind: "sprite", name: "Hero", path: "a.spr", line: 3, column: 8 }]);
});

test("names are read as written", () => {
  const names = ["1", "01", "~", "true", "null", "__proto__", "é"];
  const wad = read(`tiles:\n${names.map((name) => `  ${name.normalize("NFD")}: a\n`).join("")}`);
  expect(wad.assets.map(({ name }) => name)).toEqual(names);
});

test("a Windows path in double quotes keeps its backslashes", () => {
  const wad = read('sprites:\n  a: "art\\tree\\sky.spr"\n  b: "art\\\\b.spr"\n');
  expect(wad.assets.map(({ path }) => path)).toEqual(["art\\tree\\sky.spr", "art\\b.spr"]);
});

test("images, sounds, shaders and videos are accepted", () => {
  const { wad, problems } = parseWad(
    "images: {a: a.png}\nsounds: {a: a.wav}\nshaders: {a: a}\nvideos: {a: a}",
    "a",
  );
  expect([wad.assets.map(({ kind }) => kind), problems]).toEqual([["image", "sound", "shader", "video"], []]);
});

test.each([
  ["sprits:\n  a: a\n", /a:1:1: warning: .*Did you mean "sprites"/],
  ["title: Hi\n", /a:1:1: warning: .*under "game:"/],
  ["game:\n  widht: 8\n", /a:2:3: warning: .*Did you mean "width"/],
  ["game:\n  width: 5000\n", /a:2:10: width .*1 to 4096/],
  ["sprites:\n  a:\n", /a:2:3: "a" has no file/],
  ["sprites:\n  - a.spr\n", /a:2:3: sprites must be/],
  ["tiles:\n  #: a.tile\n", /a:2:3: warning: .*in quotes/],
])("a bad entry is one problem, and the rest is read", (text, cause) => {
  const { wad, problems } = parseWad(`${text}palettes:\n  main: p\n`, "a");
  expect(problems.map(describeProblem)).toEqual([expect.stringMatching(cause)]);
  expect(wad.assets).toHaveLength(1);
});

test("of two assets with one name, the first is kept", () => {
  const { wad, problems } = parseWad("tiles:\n  a: first\nTiles:\n  a: second\n", "a");
  expect(wad.assets).toMatchObject([{ path: "first" }]);
  expect(problems).toMatchObject([{ line: 4, message: expect.stringContaining("line 2") }]);
});

test.each([
  ["format: 2\n", /a:1:9: .*newer/],
  ["- a\n", /a:1:1: a wad must be/],
  ["tiles:\n  @: a.tile\n", /a:2:3: .*in quotes/],
])("a wad that nothing can be made of is refused", (text, cause) => {
  expect(() => read(text)).toThrow(cause);
});

test("migrations run in order, from the file's own format", () => {
  const stepsFor = (text) => {
    const taken = [];
    const step = (label) => (root) => taken.push(label) && root;
    migrate(readYaml(new Source(text, "a")), "wad", [step("1 to 2"), step("2 to 3")]);
    return taken;
  };
  expect(["tiles: {}", "format: 2", "format: 3"].map(stepsFor)).toEqual([
    ["1 to 2", "2 to 3"],
    ["2 to 3"],
    [],
  ]);
});
