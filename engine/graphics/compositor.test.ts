import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { setCurrentConsole } from "../base/current-console";
import { currentColors } from "./colors-in-use";
import { Compositor } from "./compositor";
import { Palette, Pipeline, rgb, Surface, Texture, TileMemory } from "./index";
import { copyPicture, expandPicture } from "./picture";

const defaults = currentColors();
const GREYS = Array.from({ length: 16 }, (_, index) => rgb(index * 10, index * 10, index * 10));
const NO_OVERLAYS = { pipeline: false, palette: false };

beforeEach(() => void setCurrentConsole({ palette: new Palette(GREYS), transparentColor: 0 }));
afterEach(() => setCurrentConsole(defaults));

function scene(format, width = 5, height = 2) {
  const screen = new Surface(width, height, format);
  const tiles = new TileMemory(width, height, 2, format);
  const pipeline = new Pipeline();
  const compositor = new Compositor();
  screen.clear(3);

  const compose = (overlays = NO_OVERLAYS) => compositor.compose(screen, tiles, pipeline, overlays);
  /** The frame's rows, with each grey as its index. */
  const look = (overlays) => {
    const words = new Uint32Array(width * height);
    expandPicture(compose(overlays), words);
    const digits = [...words].map((word) => (word >>> 24 === 255 ? ((word & 255) / 10).toString(16) : "?"));
    return digits.join("").match(new RegExp(`.{${width}}`, "g"));
  };
  return { screen, tiles, pipeline, compose, look };
}

function texture(color, x, format) {
  const made = Object.assign(new Texture(2, 1, format), { x });
  made.clear(color);
  return made;
}

describe.each(["indexed", "rgba"])("on an %s screen", (format) => {
  test("tiles lie over the screen and textures over them, in order, and the screen is untouched", () => {
    const { screen, tiles, pipeline, compose, look } = scene(format);
    const before = screen.toPicture();
    const [lower, upper] = [texture(8, 1), texture(9, 2.5)];
    tiles.set(0, 0, Surface.fromHex("1204", 2));
    tiles.set(2, 0, Surface.fromHex("5678", 2));
    tiles.set(-1, 1, Surface.fromHex("ffff", 2));
    for (const added of [lower, upper, lower]) pipeline.add(added);

    expect(look()).toEqual(["18995", "34337"]);
    expect([compose().format, screen.toPicture()]).toEqual([format, before]);
    pipeline.remove(upper);
    tiles.clear();
    expect(look()).toEqual(["38833", "33333"]);
  });

  test("only the cells that changed are redrawn", () => {
    const { tiles, look } = scene(format);
    const [first, second] = [Surface.fromHex("1111", 2), Surface.fromHex("2222", 2)];
    tiles.set(0, 0, first);
    tiles.set(1, 0, second);
    look();
    tiles.redraws = 0;

    tiles.set(0, 0, first);
    second.setPixel(0, 0, 0);
    expect([look(), look(), tiles.redraws]).toEqual([["11323", "11223"], ["11323", "11223"], 1]);
  });

  test("a loaded map is followed as its cells and animations change, under the cells that are set", () => {
    const { tiles, look } = scene(format);
    const layer = (cells, hex) => ({
      grid: { width: 2, height: 1, cells: Uint16Array.from(cells) },
      pictures: [undefined, Surface.fromHex(hex, 2)],
    });
    const layers = [layer([1, 1], "1111"), layer([0, 1], "2000")];
    tiles.load({ width: 2, height: 1, tileSize: 2, layersToDraw: () => layers });
    expect(look()).toEqual(["11213", "11113"]);
    expect(tiles.get(1, 0)).toBe(layers[1].pictures[1]);

    layers[0].grid.cells[1] = 0;
    layers[1].pictures[1] = Surface.fromHex("0009", 2);
    tiles.set(0, 0, undefined);
    expect([look(), tiles.get(0, 0)]).toEqual([["33333", "33393"], undefined]);
  });

  test("tiles follow the transparent colour and the palette", () => {
    const { tiles, look } = scene(format);
    tiles.set(0, 0, Surface.fromHex("0101", 2));
    tiles.set(1, 0, Surface.fromHex("5", 1));
    expect(look()).toEqual(["31533", "31333"]);

    currentColors().transparentColor = 1;
    expect(look()).toEqual(["03533", "03333"]);
    currentColors().transparentColor = undefined;
    expect(look()).toEqual(["01533", "01333"]);
    currentColors().palette.set(1, GREYS[12]);
    expect(look()).toEqual(["0c533", "0c333"]);
  });

  test("an RGBA tile keeps its black and its translucency", () => {
    const { tiles, look } = scene(format);
    const tile = new Surface(2, 2, "rgba");
    tile.setPixel(0, 0, GREYS[0]);
    tile.setPixel(1, 0, rgb(130, 130, 130, 51));
    tiles.set(0, 0, tile);
    expect(look()).toEqual(["05333", "33333"]);
  });

  test("a translucent texture blends in true colour", () => {
    const { pipeline, compose } = scene(format);
    pipeline.add(Object.assign(texture(4, 0), { alpha: 0.5 }));
    expect([...compose().bytes.subarray(0, 4)]).toEqual([35, 35, 35, 255]);
  });
});

test("an emptied RGBA screen shows colour 0", () => {
  const { screen, look } = scene("rgba");
  currentColors().palette.set(0, GREYS[6]);
  screen.clear();
  expect(look()).toEqual(["66666", "66666"]);
});

test("an invisible texture leaves the picture indexed, and a copy outlives the next frame", () => {
  const { screen, pipeline, compose } = scene("indexed");
  pipeline.add(Object.assign(texture(4, 0, "rgba"), { alpha: 0 }));
  const copy = copyPicture(compose());
  screen.clear(1);
  compose();
  expect([copy.format, copy.bytes]).toEqual(["indexed", new Uint8Array(10).fill(3)]);
});

test("the overlays show the rate, the textures' edges and the palette", () => {
  const { pipeline, look } = scene("indexed", 64, 48);
  pipeline.add(Object.assign(texture(9, 50), { y: 20 }));
  const rows = look({ fps: 59.7, pipeline: true, palette: true });

  expect(rows[2].slice(0, 8)).toBe("000fff00");
  expect(rows[20].slice(48, 54)).toBe("3f99f3");
  expect(rows[47]).toBe([..."89abcdef"].map((digit) => digit.repeat(8)).join(""));
});

test("the wrong kind of thing is refused", () => {
  const { tiles, pipeline } = scene("indexed");
  expect(() => pipeline.add(new Surface(1, 1))).toThrow("takes a Texture");
  expect(() => tiles.set(0, 0, "bbbb")).toThrow("A tile is a Surface");
  expect(() => tiles.load("level")).toThrow("takes a map");
});
