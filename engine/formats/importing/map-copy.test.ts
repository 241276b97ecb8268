import { expect, it } from "vitest";
import { layer, tiledMap, tileset, tmx } from "../../../tests/support/tiled-files";
import { parseDocument, printDocument } from "../assets/asset-formats";
import { planMapCopy } from "./map-copy";

const OPTIONS = { palette: "own", dithering: "none", colors: [[0, 0, 0]], taken: new Set(["#"]) };
const copy = (text) => planMapCopy(tiledMap(text), OPTIONS);
const reds = (plan, symbol) =>
  [...plan.tiles.get(symbol).frames[0].cels[0].cells].map((index) => plan.colors[index][0]);

it("copies the tiles in use, under symbols that are free", () => {
  const plan = copy(tmx(tileset() + layer("2,5")));

  expect(plan.main.symbols).toEqual([".", "=", "%"]);
  expect([...plan.main.layers[0].grid.cells]).toEqual([1, 2]);
  expect(reds(plan, "=")).toEqual([3, 4, 11, 12]);
  expect(reds(plan, "%")).toEqual([17, 18, 25, 26]);
});

it("gives a layer's flags to its tiles, and makes a map that can be saved", () => {
  const solid =
    '<layer name="a"><properties><property name="solid" type="bool" value="true"/></properties><data encoding="csv">0,1</data></layer>';
  const objects = '<objectgroup><object id="1" type="coin" x="1.5" y="2"><point/></object></objectgroup>';
  const plan = copy(tmx(tileset() + layer("1,0", 'name="a"') + solid + objects));

  expect([...plan.tiles.values()].map(({ flags }) => flags)).toEqual([[], ["solid"]]);
  const saved = parseDocument("map", printDocument(plan.main), "copy.map").document;
  expect(saved.layers).toHaveLength(2);
  expect(saved.objects).toEqual([
    { type: "coin", name: "", x: 1.5, y: 2, width: 0, height: 0, properties: {} },
  ]);
});

it("keeps the bottom left of a tile that is larger than its cell, and says so", () => {
  const plan = copy(tmx(tileset("", 'tilewidth="4" tileheight="4"') + layer("1,0")));

  expect(reds(plan, "=")).toEqual([17, 18, 25, 26]);
  expect(plan.losses).toContain("the parts of tiles that lie outside their cells");
});

it.each([
  [{ orientation: "isometric" }, "isometric"],
  [{ tileheight: 4 }, "2 × 4"],
])("refuses %j", (changes, reason) => {
  expect(() => copy(tmx(tileset() + layer("1,0"), changes))).toThrow(reason);
});
