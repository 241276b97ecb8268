import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { runCommand, tortuga } from "../support/command";
import { readPng } from "../support/picture";
import { makeFolder } from "../support/project";

const CLEAR = expect.toSatisfy((pixel) => pixel[3] === 0);
const RED = [200, 0, 0, 255];
const BLUE = [0, 0, 200, 255];

const FILES = {
  "game.wad": [
    "palettes: { main: art/main.palette }",
    "tiles: { '#': art/brick.tile }",
    "sprites: { hero: art/hero.txt, broken: art/gone.spr }",
    "backgrounds: { level: art/level.map }",
  ].join("\n"),
  "art/main.palette": "9,9,9\n200,0,0\n0,0,200\n",
  "art/other.palette": "0,0,0\n1,2,3\n",
  "art/brick.tile": `2${"1".repeat(63)}`,
  "art/hero.txt": `idle:\n  - 0${"1".repeat(63)}\nwalk:\n  - ${"2".repeat(64)}\n`,
  "art/level.map": "#..\n.#.\n",
};

async function pictureFrom(args, files = FILES) {
  const cwd = makeFolder(files);
  await tortuga(args, { cwd });
  return readPng(`${cwd}/out/a.png`);
}

test("a sprite's frames count through its animations, in the wad's colours", async () => {
  const first = await pictureFrom(["convert", "art/hero.txt", "out/a.png"]);
  expect([first.width, first.at(0, 0), first.at(1, 0)]).toEqual([8, CLEAR, RED]);

  const second = await pictureFrom(["convert", "art/hero.txt", "out/a.png", "--frame", 1]);
  expect(second.at(0, 0)).toEqual(BLUE);
});

test("--palette replaces the wad's, and a file with no wad has the default colours", async () => {
  const recolored = await pictureFrom([
    "convert",
    "art/brick.tile",
    "out/a.png",
    "--palette",
    "art/other.palette",
  ]);
  expect(recolored.at(1, 0)).toEqual([1, 2, 3, 255]);

  const alone = await pictureFrom(["convert", "a.tile", "out/a.png"], { "a.tile": "c".repeat(64) });
  expect(alone.count(12)).toBe(64);
});

test("a palette is an opaque row", async () => {
  const row = await pictureFrom(["convert", "art/main.palette", "out/a.png"]);
  expect([row.width, row.height, row.at(0, 0), row.at(2, 0)]).toEqual([3, 1, [9, 9, 9, 255], BLUE]);
});

test.each([
  "convert art/level.map out/a.png",
  "mapviewer -wad game.wad -key level -screenshot out/a.png",
  "mapviewer -wad=game.wad --key=level --screenshot out/a.png",
])("tortuga %s draws the map with the wad's tiles", async (line) => {
  const map = await pictureFrom(line.split(" "));
  expect([map.width, map.height, map.at(8, 8), map.at(9, 8), map.at(8, 0)]).toEqual([
    24,
    16,
    BLUE,
    RED,
    CLEAR,
  ]);
});

test("mapviewer reaches the current folder, and no further", async () => {
  const root = makeFolder({
    ...FILES,
    "maps/a.wad": "tiles: { '#': art/brick.tile }\nbackgrounds: { a: art/level.map }",
  });
  const args = ["mapviewer", "-wad", `${root}/maps/a.wad`, "-key", "a", "--screenshot", `${root}/a.png`];

  expect((await runCommand(args, { cwd: root })).status).toBe(0);
  expect((await runCommand(args, { cwd: makeFolder() })).status).toBe(1);
});

test("tileviewer draws a hex string, leading zeros and all", async () => {
  const tile = await pictureFrom(["tileviewer", "-tile", "001234", "-width=3", "--screenshot", "out/a.png"]);
  expect([tile.width, tile.height, tile.at(0, 0), tile.index(2, 1)]).toEqual([3, 2, CLEAR, 4]);
});

test.each([
  ["convert art/hero.txt a.png --frame 2", /^art\/hero\.txt: there is no frame 2\. The sprite has 2 frames/],
  ["mapviewer -wad game.wad -key levl --screenshot a.png", /Did you mean "level"\?/],
  ["mapviewer -wad game.wad -key level --screenshot art/level.map", /is an input/],
  ["tileviewer -tile 12x4 --screenshot a.png", /^--tile:1:3: "x" is not a hex digit/],
  ["convert art/brick.tile game.wad/a.png", /cannot be written: part of the path is a file/],
])("tortuga %s is refused", async (line, message) => {
  const cwd = makeFolder(FILES);
  expect(await runCommand(line.split(" "), { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(message),
  });
  expect(readFileSync(`${cwd}/art/level.map`, "utf8")).toBe(FILES["art/level.map"]);
});

test("inspect takes a file for what its wad says it is", async () => {
  const cwd = makeFolder({ "game.wad": "backgrounds: { a: a.tile }", "a.tile": "1111" });
  expect(JSON.parse(await tortuga(["inspect", "a.tile"], { cwd })).kind).toBe("map");
});
