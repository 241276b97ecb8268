import { expect, it } from "vitest";
import { layer, redsOf, tiledMap, tileset, tmx } from "../../../tests/support/tiled-files";
import { Surface } from "../../graphics/surface";
import { Assets } from "./assets";

const mapOf = (inside, changes = {}) =>
  new Assets({ time: 0, tileSize: 8 }, [
    { kind: "map", name: "map", data: tiledMap(tmx(tileset() + inside, changes)) },
  ]).map("map");

function drawn(map, options, camera = 0) {
  const surface = new Surface(4, 2, "rgba");
  surface.camera.x = camera;
  surface.drawMap(map, 0, 0, options);
  return surface.toPicture();
}
const reds = (map, options, camera = 0) => redsOf(drawn(map, options, camera)).join(" / ");
const things = (objects, attributes = "") =>
  `<objectgroup name="things" ${attributes}>${objects}</objectgroup>`;

it("draws tile objects only when asked, between the layers around theirs", () => {
  const map = mapOf(layer("1,1") + things('<object gid="2" x="1" y="2"/>') + layer("0,3", 'name="top"'));
  expect(reds(map, {})).toBe("1,2,5,6 / 9,10,13,14");
  expect(reds(map, { objects: true })).toBe("1,3,5,6 / 9,11,13,14");
  expect(reds(map, { layer: "things" })).toBe("0,3,4,0 / 0,11,12,0");
  expect(map.layers).toEqual(["ground", "top"]);
});

it.each([
  ["stretched", '<object gid="1" y="2" width="4" height="2"/>', "", "1,1,2,2 / 9,9,10,10"],
  ["flipped", '<object gid="2147483649" y="2"/>', "", "2,1,0,0 / 10,9,0,0"],
  ["turned about the anchor", '<object gid="1" rotation="90"/>', "", "9,1,0,0 / 10,2,0,0"],
  ["hidden", '<object gid="1" y="2" visible="0"/>', "", "0,0,0,0 / 0,0,0,0"],
  ["tinted", '<object gid="2" y="2"/>', 'tintcolor="#800000"', "2,2,0,0 / 6,6,0,0"],
  ["from the top down", '<object gid="1" y="2"/><object gid="2" y="1"/>', "", "1,2,0,0 / 9,10,0,0"],
  ["in order", '<object gid="1" y="2"/><object gid="2" y="1"/>', 'draworder="index"', "11,12,0,0 / 9,10,0,0"],
])("draws tile objects %s", (_, objects, attributes, rows) => {
  expect(reds(mapOf(things(objects, attributes)), { objects: true })).toBe(rows);
});

it("multiplies an object's opacity by its layer's, and gives the layer's properties", () => {
  const properties = '<properties><property name="speed" type="int" value="3"/></properties>';
  const map = mapOf(things(`${properties}<object gid="1" y="2" opacity="0.4"/>`, 'opacity="0.5"'));
  expect(drawn(map, { objects: true }).bytes[3]).toBe(51);
  expect([map.objects()[0].opacity, map.layerProperties("things")]).toEqual([0.4, { speed: 3 }]);
});

it("moves a layer by its own and its group's parallax, from the origin, when asked", () => {
  const map = mapOf(`<group parallaxx="0.5">${layer("1,2", 'parallaxx="0.5"')}</group>`, {
    parallaxoriginx: 2,
  });
  expect(reds(map, { parallax: true })).toBe("1,2,3,4 / 9,10,11,12");
  expect(reds(map, { parallax: true }, 4)).toBe("2,3,4,0 / 10,11,12,0");
  expect(reds(map, {}, 4)).toBe("0,0,0,0 / 0,0,0,0");
});
