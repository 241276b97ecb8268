import { expect, it } from "vitest";
import { layer, redsOf, tiledMap, tileset, tmx } from "../../../tests/support/tiled-files";
import { Rect } from "../../geometry/rect";
import { Surface } from "../../graphics/surface";
import { TileMemory } from "../../graphics/tile-memory";
import { Assets } from "./assets";

const property = (name, value, type = "string") =>
  `<properties><property name="${name}" type="${type}" value="${value}"/></properties>`;

function open(text) {
  const game = { time: 0, tileSize: 8 };
  const assets = new Assets(game, [{ kind: "map", name: "level", data: tiledMap(text) }]);
  return { game, assets, level: assets.map("level") };
}

function drawn(level, x = 0, y = 0, width = 4, height = 2) {
  const screen = new Surface(width, height, "rgba");
  screen.drawMap(level, x, y);
  return redsOf(screen.toPicture());
}

it("collides with flagged tiles and layers, in cells that are not square", () => {
  const tiles = tileset(`<tile id="0">${property("solid", true, "bool")}</tile>`);
  const { level } = open(
    tmx(tiles + layer("0,0,1,0") + layer("0,0,0,2", 'class="one-way" visible="0"'), {
      height: 2,
      tileheight: 10,
    }),
  );

  for (const x of [0, 2]) {
    const box = new Rect(x, 0, 2, 2);
    expect([level.moveAndSlide(box, { x: 0, y: 50 }).bottom, box.y]).toEqual([true, 8]);
  }
  expect(level.hasFlag(0, 0, "one-way")).toBe(false);
});

it("sets a named tile that is not placed, and reaches properties", () => {
  const { level } = open(
    tmx(
      property("gravity", 0.5, "float") +
        tileset(`<tile id="1">${property("symbol", "door")}</tile>`) +
        layer("1,0"),
    ),
  );
  level.set(1, 0, "door");
  expect(drawn(level)[0]).toEqual([1, 2, 3, 4]);
  expect([level.properties, level.tile("door")?.properties]).toEqual([{ gravity: 0.5 }, { symbol: "door" }]);
});

it("animates by the game's time", () => {
  const frames =
    '<animation><frame tileid="1" duration="100"/><frame tileid="2" duration="200"/></animation>';
  const { game, level } = open(tmx(tileset(`<tile id="0">${frames}</tile>`) + layer("1,0")));
  const shown = [0, 0.1, 0.25, 0.3].map((time) => {
    game.time = time;
    return drawn(level)[0][0];
  });
  expect(shown).toEqual([3, 5, 5, 3]);
});

it("keeps a cart's changes and its tiles through a reload", () => {
  const { assets, level } = open(tmx(tileset() + layer("1,0")));
  const tile = level.tile("set:0");
  level.set(1, 0, "set:0");
  assets.load({
    kind: "map",
    name: "level",
    data: tiledMap(tmx(tileset("", 'tilewidth="1" tileheight="2"') + layer("1,0"))),
  });
  expect([tile?.width, drawn(level)[0]]).toEqual([1, [1, 0, 1, 0]]);
});

it.each(["orthogonal", "isometric"])("shows overhanging tiles in every view of an %s map", (orientation) => {
  const tiles = tileset('<tileoffset x="-1" y="1"/>', 'tilewidth="4" tileheight="4"');
  const { level } = open(
    tmx(tiles + layer("1,2,0,2,0,1"), { orientation, width: 3, height: 2, tilewidth: 3 }),
  );
  const whole = drawn(level, 4, 4, 16, 12);
  expect(whole.map((row, y) => row.map((_, x) => drawn(level, 4 - x, 4 - y, 1, 1)[0][0]))).toEqual(whole);
});

it("goes between isometric cells and pixels", () => {
  const { level } = open(
    tmx(layer("0,0,0,0,0,0"), { orientation: "isometric", height: 3, tilewidth: 32, tileheight: 16 }),
  );
  expect([level.pointAt(0, 0), level.pointAt(1.5, 0.5)]).toEqual([
    { x: 48, y: 0 },
    { x: 64, y: 16 },
  ]);
  expect(level.cellAt(64, 16)).toEqual({ column: 1.5, row: 0.5 });
});

it("shows in tile memory, except in cells that were set", () => {
  const [memory, frame] = [new TileMemory(4, 2, 1, "rgba"), new Surface(4, 2, "rgba")];
  memory.load(open(tmx(tileset() + layer("1,2"))).level);
  memory.set(1, 0, undefined);
  memory.drawOn(frame);
  expect(redsOf(frame.toPicture()).join(" / ")).toBe("1,0,3,4 / 9,10,11,12");
});
