import { afterEach, describe, expect, test } from "vitest";
import { setCurrentConsole } from "../base/current-console";
import { currentColors } from "./colors-in-use";
import { channels, Palette, rgb, Surface } from "./index";

const defaults = currentColors();
afterEach(() => setCurrentConsole(defaults));

const rowsOf = (surface) =>
  [...surface.toPicture().bytes]
    .map((index) => index.toString(16))
    .join("")
    .match(new RegExp(`.{${surface.width}}`, "g"));

describe("making a surface", () => {
  test.each([
    [0, 8],
    [8, -1],
    [1.5, 8],
    [8193, 1],
    [Number.NaN, 1],
    [undefined, 1],
  ])("%s by %s is refused", (width, height) => {
    expect(() => new Surface(width, height)).toThrow(`from 1 to 8192, not ${width} and ${height}`);
  });

  test("mistakes are named", () => {
    expect(() => new Surface(1, 1, "RGB")).toThrow('not "RGB"');
    expect(() => Surface.fromHex("12x4", 2)).toThrow('"x" at character 3');
    expect(() => Surface.fromHex("123", 2)).toThrow("3 hex digits do not make whole rows of 2");
    expect(() => new Surface(1, 1).clear("red")).toThrow('not "red"');
    expect(() => new Surface(1, 1).setPixel(0, 0, null)).toThrow("not null");
    expect(() => new Surface(1, 1).draw({}, 0, 0)).toThrow("takes a Surface");
    expect(() => new Surface(1, 1).drawMap("level")).toThrow("takes a map");
  });

  test("hex may be spaced and in capitals", () => {
    expect(rowsOf(Surface.fromHex("0A\n f1", 2))).toEqual(["0a", "f1"]);
  });

  test("a clone and a loaded picture share no pixels with their origin", () => {
    const bytes = Uint8Array.of(1, 2);
    const first = Surface.fromPicture({ width: 2, height: 1, format: "indexed", bytes });
    const second = first.clone();
    first.clear(5);
    expect([[...bytes], rowsOf(second)]).toEqual([[1, 2], ["12"]]);
  });

  test("loading another size changes the version and frees the clip", () => {
    const surface = Surface.fromHex("1", 1);
    const { version } = surface;
    surface.load(Surface.fromHex("2345", 2).toPicture());
    expect(surface.version).not.toBe(version);
    surface.setPixel(1, 1, 9);
    expect(rowsOf(surface)).toEqual(["23", "49"]);
  });
});

describe("camera and clip", () => {
  test("the camera moves drawing and reading but not the clip", () => {
    const surface = new Surface(4, 2);
    surface.camera = { x: 10.9, y: -1 };
    surface.clip(0, 0, 3, 2);
    surface.fillRect(11.2, 0, 9, 9, 7);
    expect(rowsOf(surface)).toEqual(["0000", "0770"]);
    expect([surface.getPixel(11, 0), surface.getPixel(14, -1), surface.getPixel(Number.NaN, 0)]).toEqual([
      7, 0, 0,
    ]);
  });

  test("clear keeps to the clip until it is reset", () => {
    const surface = new Surface(3, 1);
    surface.clip(1, 0, 1, 1);
    surface.clear(4);
    expect(rowsOf(surface)).toEqual(["040"]);
    surface.resetClip();
    surface.clear(2);
    expect(rowsOf(surface)).toEqual(["222"]);
  });
});

describe("colours", () => {
  test("each kind of colour goes on each kind of surface", () => {
    const indexed = new Surface(1, 1);
    const rgba = new Surface(1, 1, "rgba");
    indexed.setPixel(0, 0, rgb(240, 30, 80));
    rgba.setPixel(0, 0, 3);
    expect([indexed.getPixel(0, 0), rgba.getPixel(0, 0)]).toEqual([8, rgb(0, 135, 81)]);
  });

  test("translucent ink blends source-over with straight alpha, and clear replaces", () => {
    const surface = new Surface(1, 1, "rgba");
    surface.clear(rgb(0, 0, 255, 102));
    surface.setPixel(0, 0, rgb(255, 0, 0, 51));
    // 0.2 over 0.4 covers 0.52, of which red has 0.2 and blue 0.32.
    expect(channels(surface.getPixel(0, 0))).toEqual([98, 0, 157, 133]);
    surface.clear();
    expect(surface.getPixel(0, 0)).toBe(rgb(0, 0, 0, 0));
  });

  test("an indexed source goes through the palette in use, less its transparent colour", () => {
    setCurrentConsole({ palette: new Palette([rgb(1, 2, 3), rgb(4, 5, 6)]), transparentColor: rgb(4, 5, 6) });
    const surface = new Surface(2, 1, "rgba");
    surface.draw(Surface.fromHex("01", 2), 0, 0);
    expect([...surface.toPicture().bytes]).toEqual([1, 2, 3, 255, 0, 0, 0, 0]);
  });

  test("an RGBA source takes the nearest colours, black included", () => {
    setCurrentConsole({
      palette: new Palette([rgb(0, 0, 0), rgb(120, 120, 120), rgb(255, 255, 255)]),
      transparentColor: 0,
    });
    const source = new Surface(3, 1, "rgba");
    source.setPixel(0, 0, rgb(9, 9, 9));
    source.setPixel(1, 0, rgb(0, 0, 0, 128));
    const target = Surface.fromHex("222", 3);
    target.draw(source, 0, 0);
    expect(rowsOf(target)).toEqual(["012"]);
  });

  test("an rgb transparent colour is left out of an RGBA source, and alpha fades the rest", () => {
    setCurrentConsole({ ...defaults, transparentColor: rgb(255, 0, 255) });
    const source = new Surface(2, 1, "rgba");
    source.clear(rgb(255, 0, 255));
    source.setPixel(1, 0, rgb(200, 100, 0));
    const target = new Surface(2, 1, "rgba");
    target.clear(0);
    target.draw(source, 0, 0, { alpha: 0.2 });
    expect([...target.toPicture().bytes]).toEqual([0, 0, 0, 255, 40, 20, 0, 255]);
  });
});

describe("maps", () => {
  function mapOf(side, pictures) {
    const layers = [
      { grid: { width: side, height: side, cells: new Uint16Array(side * side).fill(1) }, pictures },
    ];
    return {
      width: side,
      height: side,
      tileSize: 2,
      layersToDraw: (name) => (name === "none" ? [] : layers),
    };
  }

  test("only the cells in view are visited", () => {
    const visited = [];
    const terrain = (column, row) => {
      visited.push(`${column},${row}`);
      return Surface.fromHex("1234", 2);
    };
    const surface = new Surface(3, 2);
    surface.camera = { x: 1001, y: 600 };
    surface.drawMap(mapOf(1000, [undefined, terrain]));
    expect(visited).toEqual(["500,300", "501,300"]);
    expect(rowsOf(surface)).toEqual(["212", "434"]);
  });

  test("a large tile is cut to its cell, and other layers and wild places draw nothing", () => {
    const map = mapOf(1, [undefined, Surface.fromHex("123456789", 3)]);
    const surface = new Surface(4, 3);
    surface.drawMap(map, 1, 0);
    surface.drawMap(map, 0, 1, { layer: "none" });
    for (const wild of [Number.NaN, Infinity, -Infinity, 2 ** 32]) surface.drawMap(map, wild, 0);
    expect(rowsOf(surface)).toEqual(["0120", "0450", "0000"]);
  });
});

test.each([
  [{ anchor: { x: 0.5, y: 1 } }, [8, 8]],
  [{ anchor: { x: 1, y: 0.5 }, scale: 2 }, [2, 8]],
  [{ anchor: { x: 1, y: 1 }, scale: 2, pivot: { x: 2, y: 1 } }, [2, 6]],
  [{ anchor: { x: 1, y: 1 }, region: { x: 0, y: 0, width: 1, height: 1 } }, [9, 9]],
])("a 4×2 source drawn at 10, 10 with %j has its corner at %j", (options, corner) => {
  const surface = new Surface(20, 20);
  surface.draw(Surface.fromHex("77777777", 4), 10, 10, options);
  const first = surface.toPicture().bytes.indexOf(7);
  expect([first % 20, Math.floor(first / 20)]).toEqual(corner);
});

test("text that is being typed out has each letter where it will stay", () => {
  const [typed, expected] = [new Surface(40, 30), new Surface(40, 30)];
  typed.print("a b mmmmm", 0, 0, 7, { wrap: 36, letters: 4 });
  expected.print("a b\nm", 0, 0, 7);
  expect(typed.toPicture().bytes).toEqual(expected.toPicture().bytes);
});
