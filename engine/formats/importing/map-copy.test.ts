import { expect, it } from "vitest";
import { layer, tiledContent, tileset, tmx } from "../../../tests/support/tiled-files";
import { tileOfId } from "../../console/assets/sheet-tiles";
import { parseDocument, printDocument } from "../assets/asset-formats";
import { compileAsset } from "../assets/compile";
import { planMapCopy } from "./map-copy";

const OPTIONS = { palette: "own", dithering: "none", colors: [[0, 0, 0]], taken: new Set(["#"]) };

function copy(text) {
  const { map, sheets } = tiledContent(text);
  return planMapCopy(map, OPTIONS, sheets);
}

function tileOf(plan, symbol) {
  const [name, id] = symbol.split(":");
  const saved = parseDocument("tileset", printDocument(plan.tilesets.get(name)), "a.tileset").document;
  return tileOfId(compileAsset(name, saved).data, id);
}

const reds = (plan, symbol, frame = 0) =>
  [...tileOf(plan, symbol).frames[frame].variants[0].bytes].map((index) => plan.colors[index][0]);

it("copies the whole sheet, and keeps its tiles' numbers and flips", () => {
  const plan = copy(tmx(tileset() + layer(`2,${0xa0000005}`)));

  expect(plan.main.symbols).toEqual([".", "set:1", "set:4|dx"]);
  expect([...plan.main.layers[0].grid.cells]).toEqual([1, 2]);
  expect(plan.tilesets.get("set").columns).toBe(4);
  expect(reds(plan, "set:1")).toEqual([3, 4, 11, 12]);
  expect(reds(plan, "set:7")).toEqual([23, 24, 31, 32]);
});

it("keeps flags, shapes and animations, even of tiles that are not placed", () => {
  const shape =
    '<objectgroup><object id="1" x="0" y="2"><polygon points="0,0 2,-2 2,0"/></object></objectgroup>';
  const frames =
    '<animation><frame tileid="2" duration="100"/><frame tileid="1" duration="250"/></animation>';
  const plan = copy(tmx(tileset(`<tile id="2" type="solid">${shape}${frames}</tile>`) + layer("1,0")));

  expect(tileOf(plan, "set:2")).toMatchObject({
    flags: ["solid"],
    shape: [
      [
        { x: 0, y: 2 },
        { x: 2, y: 0 },
        { x: 2, y: 2 },
      ],
    ],
    frames: [{ duration: 0.1 }, { duration: 0.25 }],
  });
  expect(reds(plan, "set:2", 1)).toEqual([3, 4, 11, 12]);
});

it("gives a layer's flags to its tiles, and makes a map that can be saved", () => {
  const solid =
    '<layer name="a"><properties><property name="solid" type="bool" value="true"/></properties><data encoding="csv">0,1</data></layer>';
  const objects = '<objectgroup><object id="1" type="coin" x="1.5" y="2"><point/></object></objectgroup>';
  const plan = copy(tmx(tileset() + layer("1,0", 'name="a"') + solid + objects));

  expect(plan.main.symbols.slice(1).map((symbol) => tileOf(plan, symbol).flags)).toEqual([[], ["solid"]]);
  const saved = parseDocument("map", printDocument(plan.main), "copy.map").document;
  expect(saved.layers).toHaveLength(2);
  expect(saved.objects).toEqual([
    { type: "coin", name: "", x: 1.5, y: 2, width: 0, height: 0, properties: {} },
  ]);
});

it("keeps the bottom left of a tile that is larger than its cell, and says so", () => {
  const plan = copy(tmx(tileset("", 'tilewidth="4" tileheight="4"') + layer("1,0")));

  expect(reds(plan, "loose:0")).toEqual([17, 18, 25, 26]);
  expect(plan.losses).toContain("the parts of tiles that lie outside their cells");
});

it.each([
  [{ orientation: "isometric" }, "isometric"],
  [{ tileheight: 4 }, "2 × 4"],
])("refuses %j", (changes, reason) => {
  expect(() => copy(tmx(tileset() + layer("1,0"), changes))).toThrow(reason);
});
