import { expect, it } from "vitest";
import { layer, tileset, tmx } from "../../../tests/support/tiled-files";
import { parseDocument } from "../assets/asset-formats";
import { inspectFile } from "../project/inspect";

const POINTER = `version https://git-lfs.github.com/spec/v1\noid sha256:${"4d".repeat(32)}\nsize 1234\n`;
const conflict = (ours, theirs = ours) => `<<<<<<< HEAD\n${ours}\n=======\n${theirs}\n>>>>>>> other\n`;
const bytesOf = (content) => (typeof content === "string" ? Buffer.from(content) : content);

function inspect(path, content, others = {}) {
  const source = (name) => ({ path: name, bytes: bytesOf(others[name] ?? content), beside: source });
  return inspectFile(source(path));
}

const TEXTS = {
  "a.map": "####",
  "a.tile": "11111111",
  "a.spr": "idle:",
  "a.palette": "0,0,0",
  "a.sfx": "pitch: 440",
  "a.song": "tempo: 120",
  "a.kage": "package main",
  "a.wad": "format: 1",
  "a.replay": "seed 1",
  "a.gpl": "GIMP Palette",
  "a.pal": "JASC-PAL",
  "a.hex": "ff0000",
  "a.txt": ";paint.net Palette File",
  "a.tmx": '<map width="1">',
  "a.tmj": '{ "tilesets": [],',
  "a.json": '{ "frames": [{ "frame":',
  unnamed: "what",
};

it.each(Object.entries(TEXTS))("names a conflict in %s, with its lines", (path, line) => {
  const text = `${line}\n${conflict("1", "2")}`;
  const message = `${path}:2:1: there is a merge conflict from here to line 6. Keep one side`;

  expect(() => inspect(path, text)).toThrow(message);
  expect(() => inspect(path, Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"))).toThrow(
    message,
  );
});

it.each([...Object.keys(TEXTS), "a.png", "a.jpg", "a.gif", "a.aseprite", "a.wav", "a.ogg", "a.mp3", "a.mpg"])(
  "names a Git LFS pointer in place of %s",
  (path) =>
    expect(() => inspect(path, POINTER)).toThrow(/^a?[.\w]+:1:1: this is a Git LFS pointer.*git lfs pull/),
);

it("blames the tileset's picture when that is the pointer", () => {
  const map = tmx(tileset() + layer("1,2"));
  expect(() => inspect("a.tmx", map, { "sheet.png": POINTER })).toThrow("sheet.png:1:1: this is a Git LFS");
});

it.each([
  ["with the common ancestor", "<<<<<<< ours\n#.\n||||||| base\n..\n=======\n.#\n>>>>>>> theirs\n"],
  ["with longer markers", "<<<<<<<<< Updated upstream\n#.\n=========\n>>>>>>>>> Stashed changes\n"],
  ["around rows that look like markers", conflict("<<<<<<<\n=======", ">>>>>>>")],
  ["that is half cleared up", "<<<<<<< HEAD\n#..#\n"],
])("refuses a map with a conflict %s", (_, text) => {
  expect(() => parseDocument("map", text, "a.map")).toThrow("a.map:1:1: there is a merge conflict");
});

it.each([
  "<<<<<<<\n=======\n>>>>>>>\n",
  "<<<<<<< ##\n=======\n>>>>>>> ##\n",
  "<<<<<<< P vvv\n=======\n>>>>>>> E\n",
  "<<<<<<< ab\n==========\n>>>>>>> cd\n",
  ">>>>>>> ab\n=======\n<<<<<<< cd\n",
])("reads the rows %j as tiles", (text) => {
  expect(parseDocument("map", text, "a.map").document.height).toBe(3);
});
