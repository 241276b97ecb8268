import { expect, test } from "vitest";
import { Console } from "../console/console";
import { MapThings } from "./map-things";

const settings = { title: "", width: 16, height: 16, scale: 1, tileSize: 8, color: "indexed" };
const at = (type, x, more = {}) => ({
  type,
  name: "",
  x,
  y: 0,
  width: 8,
  height: 8,
  properties: {},
  ...more,
});

function level(objects) {
  const { assets } = new Console({ data: { settings, assets: [] }, seed: 1 }).game;
  const place = (objects) =>
    assets.load({
      kind: "map",
      name: "level",
      data: { width: 1, height: 1, symbols: ["."], layers: [], objects },
    });
  const declare = (objectTypes) =>
    assets.load({ kind: "data", name: "object-types", data: { json: JSON.stringify({ objectTypes }) } });
  place(objects);
  return { map: assets.map("level"), place, declare };
}

test("a collected coin stays away while another is dragged, and the drag leaves no copies", () => {
  const { map, place } = level([at("coin", 0), at("coin", 8), at("coin", 16), at("bat", 0)]);
  const coins = new MapThings(map, ({ x }) => ({ x }), "coin");
  const [first, , last] = coins.all;
  coins.remove(first);

  for (const x of [9, 16, 0, 40, 8]) {
    place([at("coin", 0), at("coin", x), at("coin", 16)]);
    coins.update();
    expect(coins.all.map((coin) => coin.x)).toEqual([x, 16]);
    expect(coins.all).toContain(last);
  }
  expect(coins.update()).toBe(false);

  coins.reset();
  expect(coins.all).toEqual([{ x: 0 }, { x: 8 }, { x: 16 }]);
});

test("a changed default remakes only the things that rely on it", () => {
  const { map, declare } = level([at("raft", 0), at("raft", 8, { properties: { seconds: 9 } })]);
  declare({ raft: { properties: { seconds: 4 } } });
  const rafts = new MapThings(map, ({ properties }) => ({ ...properties }));
  const [, own] = rafts.all;

  declare({ raft: { properties: { seconds: 5 } } });
  expect(rafts.update()).toBe(true);
  expect(rafts.all).toEqual([{ seconds: 5 }, { seconds: 9 }]);
  expect(rafts.all[1]).toBe(own);
});

test("points are in the map's pixels, a link is an object, and a value that does not fit gives way to the default", () => {
  const properties = { route: "8 0, 8 -4", opens: "gate", speed: "fast" };
  const { map, declare } = level([at("lever", 16, { properties }), at("door", 40, { name: "gate" })]);
  const kinds = { route: { kind: "path" }, home: { kind: "point" }, opens: { kind: "object" } };
  declare({ lever: { properties: { ...kinds, speed: 2, side: { choices: ["left", "right"] } } } });

  map.objects("lever")[0].properties.route.pop();
  expect(map.objects("lever")[0].properties).toEqual({
    route: [
      { x: 24, y: 0 },
      { x: 24, y: -4 },
    ],
    home: { x: 16, y: 0 },
    opens: at("door", 40, { name: "gate" }),
    speed: 2,
    side: "left",
  });
});
