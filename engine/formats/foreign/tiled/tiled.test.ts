import { deflateSync, gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, it } from "vitest";
import { layer, redsOf, tiledMap, tileset, tmx } from "../../../../tests/support/tiled-files";
import { ProblemError } from "../../../problems/problem";
import { mapPicture } from "../../map/map-picture";

const pictureOf = (text, files = {}) => mapPicture(tiledMap(text, files), [], 8);
const reds = (text, files = {}) => redsOf(pictureOf(text, files)).join(" / ");

const RAW = Buffer.from([2, 0, 0, 0, 5, 0, 0, 0]);
const ZSTD = Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0x20, 8, 0x41, 0, 0, ...RAW]);
const packed = (how, bytes) =>
  `<layer><data encoding="base64" compression="${how}">\n ${bytes.toString("base64")}\n</data></layer>`;
const JSON_MAP = JSON.stringify({
  width: 2,
  height: 1,
  tilewidth: 2,
  tileheight: 2,
  tilesets: [{ firstgid: 1, name: "set", image: "sheet.png", tilewidth: 2, tileheight: 2 }],
  layers: [
    { type: "tilelayer", data: [2, 5] },
    {
      type: "objectgroup",
      objects: [{ x: 1, properties: [{ name: "loot", type: "class", value: { gold: 3 } }] }],
    },
  ],
});

it.each([
  ["CSV", tmx(tileset() + layer("2,\n5"))],
  ["XML", tmx(`${tileset()}<layer><data><tile gid="2"/><tile gid="5"/></data></layer>`)],
  ["base64", tmx(tileset() + packed("", RAW))],
  ["zlib", tmx(tileset() + packed("zlib", deflateSync(RAW)))],
  ["gzip", tmx(tileset() + packed("gzip", gzipSync(RAW)))],
  ["zstd", tmx(tileset() + packed("zstd", ZSTD))],
  ["JSON", JSON_MAP],
  ["an external tileset", tmx(`<tileset firstgid="11" source="sets/a.tsx"/>${layer("12,15")}`)],
])("reads %s", (_, text) => {
  expect(reds(text, { "sets/a.tsx": tileset().replace("sheet", "../sheet") })).toBe(
    "3,4,17,18 / 11,12,25,26",
  );
});

it.each([
  [0x80000001, "set:0:h", "2,1 / 10,9"],
  [0x40000001, "set:0:v", "9,10 / 1,2"],
  [0x20000001, "set:0:d", "1,9 / 2,10"],
  [0xa0000001, "set:0:hd", "9,1 / 10,2"],
])("bakes the flips of %d", (gid, symbol, rows) => {
  const text = tmx(tileset() + layer(String(gid)), { width: 1 });
  expect([tiledMap(text).symbols, reds(text)]).toEqual([[".", symbol], rows]);
});

it.each([
  [
    "margin and spacing",
    tmx(tileset("", 'tilewidth="2" tileheight="2" margin="1" spacing="1"') + layer("2,0")),
    "13,14,0,0 / 21,22,0,0",
  ],
  [
    "a transparent colour",
    tmx(tileset().replace("<image", '<image trans="020000"') + layer("1,0")),
    "1,0,0,0 / 9,10,0,0",
  ],
  ["a tile offset", tmx(tileset('<tileoffset x="1" y="1"/>') + layer("1,0")), "0,0,0,0 / 0,1,2,0"],
  [
    "large tiles",
    tmx(tileset("", 'tilewidth="3" tileheight="3"') + layer("1,2")),
    "9,10,12,13 / 17,18,20,21",
  ],
  [
    "the render order",
    tmx(tileset("", 'tilewidth="3" tileheight="3"') + layer("1,2"), { renderorder: "left-up" }),
    "9,10,11,13 / 17,18,19,21",
  ],
  [
    "tiles fitted to the grid",
    tmx(tileset("", 'tilewidth="1" tileheight="1" tilerendersize="grid"') + layer("1,2")),
    "1,1,2,2 / 1,1,2,2",
  ],
  [
    "a collection",
    tmx(
      `<tileset firstgid="1"><tile id="7" x="6" y="3" width="2" height="1"><image source="sheet.png"/></tile></tileset>${layer("8,0")}`,
    ),
    "0,0,0,0 / 31,32,0,0",
  ],
  [
    "a group's offset and tint",
    tmx(`${tileset()}<group offsetx="-1" tintcolor="#800000">${layer("2,0")}</group>`),
    "2,2,0,0,0 / 6,6,0,0,0",
  ],
  ["a hidden group", tmx(`${tileset()}<group visible="0">${layer("2,0")}</group>`), "0,0,0,0 / 0,0,0,0"],
  [
    "an image layer",
    tmx('<imagelayer><image source="sheet.png"/></imagelayer>'),
    "1,2,3,4,5,6,7,8 / 9,10,11,12,13,14,15,16 / 17,18,19,20,21,22,23,24 / 25,26,27,28,29,30,31,32",
  ],
  ["isometric cells", tmx(tileset() + layer("1,2"), { orientation: "isometric" }), "1,2,0 / 9,3,4 / 0,11,12"],
])("draws %s", (_, text, rows) => {
  expect(reds(text)).toBe(rows);
});

it("multiplies the opacity of a layer and its group", () => {
  expect(
    pictureOf(tmx(`${tileset()}<group opacity="0.5">${layer("1,0", 'opacity="0.4"')}</group>`)).bytes[3],
  ).toBe(51);
});

it("cuts an infinite map to its chunks, and moves objects with it", () => {
  const chunk = '<chunk x="-2" y="17" width="2" height="1">0,1</chunk>';
  const map = tiledMap(
    tmx(`${tileset() + layer(chunk)}<objectgroup><object x="-2" y="34"/></objectgroup>`, { infinite: 1 }),
  );
  expect(map).toMatchObject({ width: 16, height: 16, objects: [{ x: 30, y: 2 }] });
  expect(map.layers[0].grid.cells.indexOf(1)).toBe(16 + 15);
});

it("gives objects top left corners, and what their templates and tiles have", () => {
  const template = `<template><tileset firstgid="5" source="a.tsx"/><object name="gem" gid="6"><properties><property name="worth" type="int" value="1"/><property name="note">a &amp;lt;\nb</property></properties></object></template>`;
  const objects = `<objectgroup name="things" offsetx="1">
    <object id="4" template="gem.tx" x="10" y="10"><properties><property name="worth" type="int" value="5"/></properties></object>
    <object class="door" x="10" y="10" width="4" height="2" rotation="90"/>
    <object x="10" y="10"><polygon points="0,0 -3,2 1,-1"/></object></objectgroup>`;
  const [gem, door, polygon] = tiledMap(tmx(objects), {
    "gem.tx": template,
    "a.tsx": tileset('<tile id="1" type="loot"/>'),
  }).objects;

  expect(gem).toMatchObject({
    id: 4,
    type: "loot",
    name: "gem",
    layer: "things",
    symbol: "set:1",
    x: 11,
    y: 8,
    width: 2,
  });
  expect(gem.properties).toEqual({ worth: 5, note: "a &lt;\nb" });
  expect(door).toMatchObject({ type: "door", x: 8, y: 11, rotation: Math.PI / 2 });
  expect(polygon).toMatchObject({ shape: "polygon", x: 8, y: 9, width: 4, height: 3 });
  expect(tiledMap(JSON_MAP).objects[0].properties).toEqual({ "loot.gold": 3 });
});

it("warns of what it leaves out", () => {
  const warnings = [];
  tiledMap(tmx(layer("0,0", 'name="sky" mode="add"')), {}, warnings);
  expect(warnings).toEqual([expect.stringMatching(/"sky" has the blend mode/)]);
});

it.each([
  [tmx("", { orientation: "oblique" }), /level.tmx:2:1: .*"oblique"/],
  [tmx("", { width: 1e6 }), /limit is 4096/],
  [tmx(layer("").repeat(5), { width: 4096, height: 4096 }), /cells over all its layers/],
  [tmx(layer("1")), /level.tmx:3:1: the layer "ground" has data for 1 cells/],
  [tmx(tileset() + layer("9,0")), /tile 8 of the tileset "set"/],
  [tmx(packed("zlib", deflateSync(Buffer.alloc(1e6)))), /more than the 8 bytes/],
  [tmx(packed("lzma", RAW)), /"lzma"/],
  [tmx(layer("0,0")).slice(0, -20), /level.tmx:3:.*cut short/],
  [JSON_MAP.slice(0, 50), /level.tmx:1:.*cut short/],
  ['<!DOCTYPE map [<!ENTITY a "b">]><map/>', /entities/],
  [tileset(), /holds a tileset/],
])("refuses bad file %#", (text, message) => {
  expect(() => tiledMap(text)).toThrow(message);
});

it("refuses a picture over the limit", () => {
  expect(() => pictureOf(tmx("", { tilewidth: 5000 }))).toThrow(/10000×2 pixels/);
});

it("reads a damaged file or names it, and never fails otherwise", () => {
  const animated = tileset('<tile id="1"><animation><frame tileid="2" duration="9"/></animation></tile>');
  const xml = tmx(
    `${animated}<group>${packed("gzip", gzipSync(RAW))}</group><objectgroup><object gid="1"/><object><polygon points="1,2"/></object></objectgroup>`,
  );
  const damage = fc.constantFrom("", "-", "9999", "0", '"', "<", "&", ".5", "null", "[]", "{}", "x");

  const property = fc.property(
    fc.constantFrom(xml, JSON_MAP),
    fc.nat(),
    fc.nat(6),
    damage,
    (text, place, length, put) => {
      const at = place % text.length;
      try {
        expect(tiledMap(text.slice(0, at) + put + text.slice(at + length)).layers.length).toBeGreaterThan(0);
      } catch (error) {
        expect(error).toBeInstanceOf(ProblemError);
        expect(error.message).toMatch(/^level.tmx/);
      }
    },
  );
  fc.assert(property, { seed: 11, numRuns: 2000 });
});
