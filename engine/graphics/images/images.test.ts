import { expect, test } from "vitest";
import { channels, Font, rgb, Surface } from "../index";

const hex = (surface) => {
  const rows = [];
  surface.readRows((pixels) => rows.push([...pixels].map((index) => index.toString(16)).join("")));
  return rows.join(" ");
};

test("a view shares its parent's pixels, in coordinates of its own, and reaches no others", () => {
  const parent = Surface.fromHex("1111 1231 1111", 4);
  const view = parent.view(1, 1, 2, 2);
  expect([hex(view), view.getPixel(1, 0), view.getPixel(-1, 0), view.getPixel(2, 0)]).toEqual([
    "23 11",
    3,
    0,
    0,
  ]);

  view.fillRect(-5, 1, 99, 99, 7);
  parent.setPixel(1, 1, 9);
  expect([hex(parent), hex(view)]).toEqual(["1111 1931 1771", "93 77"]);

  view.clip(1, 0, 9, 1);
  view.clear(4);
  view.resetClip();
  view.view(0, 1, 5, 5).draw(Surface.fromHex("abc", 3), 0, 0);
  expect(hex(parent)).toBe("1111 1941 1ab1");
});

test("the part of a view outside its parent is empty, and stays so", () => {
  const parent = Surface.fromHex("12 34", 2);
  const view = parent.view(-1, 1, 3, 2);
  expect(hex(view)).toBe("034 000");
  view.editRows((pixels) => pixels.fill(7));
  expect([hex(view), hex(parent), hex(parent.view(9, 9, 1, 1))]).toEqual(["077 000", "12 77", "0"]);
});

test("a view follows its parent through a reload and into WebAssembly memory", () => {
  const parent = new Surface(2, 1);
  const view = parent.view(1, 0, 2, 1);
  parent.load(Surface.fromHex("1234", 4).toPicture());
  expect(hex(view)).toBe("23");

  expect(parent.pixels.accelerate()).toBe(true);
  view.draw(Surface.fromHex("abc", 3), 0, 0);
  expect([hex(view), hex(parent)]).toEqual(["ab", "1ab4"]);
});

test("crop, resize and convert make surfaces of their own", () => {
  const source = Surface.fromHex("10 34", 2);
  const copies = [source.crop(1, 0, 2, 2), source.resize(4, 2), source.convert("rgba").convert("indexed")];
  expect([0, 1].map((x) => channels(source.convert("rgba").getPixel(x, 0)))).toEqual([
    channels(1),
    [0, 0, 0, 0],
  ]);

  source.clear(9);
  expect(copies.map(hex)).toEqual(["00 40", "1100 3344", "10 34"]);
  expect(() => source.resize(0, 1)).toThrow("from 1 to 8192");
});

test("dithering mixes the two colours that a shade lies between", () => {
  const shade = new Surface(4, 4, "rgba");
  shade.clear(rgb(...channels(6).map((value, channel) => (value + channels(7)[channel]) / 2)));
  const colorsOf = (dither) => new Set(shade.convert("indexed", { dither }).toPicture().bytes);
  expect([colorsOf(false).size, colorsOf(true).size > 1]).toEqual([1, true]);
});

const SHEET = Surface.fromHex("120 030 100 030", 6);
const FONT = new Font(SHEET, { characters: "AB", width: 3, height: 2, proportional: true });
function printed(width, height, text, x, options) {
  const surface = new Surface(width, height);
  surface.print(text, x, 0, 7, { font: FONT, ...options });
  return hex(surface);
}

test("a font of one's own prints in the ink or its own colours, and follows its sheet", () => {
  expect(printed(5, 2, "Ab", 0)).toBe("77070 70070");
  const sheet = SHEET.clone();
  const font = new Font(sheet, { characters: "AB", width: 3, height: 2, spacing: 0, colored: true });
  expect(printed(6, 1, "BA", 0, { font })).toBe("030120");
  sheet.setPixel(3, 0, 9);
  expect(printed(6, 1, "BA", 0, { font })).toBe("930120");
  expect(() => new Font(SHEET, { characters: "ABC", width: 3, height: 2 })).toThrow("only 2 cells");
});

test("text is aligned to its place or within its wrap, enlarged and outlined", () => {
  expect(printed(6, 1, "A", 4, { align: "right" })).toBe("007700");
  expect(printed(6, 1, "A", 0, { align: "center", wrap: 6 })).toBe("007700");
  expect(printed(4, 4, "A", 0, { scale: 2 })).toBe("7777 7777 7700 7700");
  expect(printed(4, 3, "B", 1, { outline: 2 })).toBe("2720 2720 2220");
});

test("text wraps between words, and inside one that is too long", () => {
  const surface = new Surface(1, 1);
  const { width } = surface.measureText("one two");
  expect(surface.measureText("one two  one two one", { wrap: width })).toEqual({ width, height: 33 });
  expect(surface.measureText("AAAAA", { font: FONT, wrap: 5 })).toEqual({ width: 5, height: 9 });
  expect(surface.measureText("AA\n\nA", { font: FONT, wrap: 0 }).height).toBe(12);
});
