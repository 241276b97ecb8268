import fc from "fast-check";
import { expect, test } from "vitest";
import { channels, Palette, rgb } from "./index";
import { blend } from "./word";

const byte = fc.integer({ min: 0, max: 255 });
const triple = fc.tuple(byte, byte, byte);

test("rgb rounds and clamps, and keeps its channels even when transparent", () => {
  expect(channels(rgb(-5, 300, 1.6))).toEqual([0, 255, 2, 255]);
  expect(channels(rgb(7, 0, 0, 0))).toEqual([7, 0, 0, 0]);
  expect(channels(7)).toEqual([255, 241, 233, 255]);
});

test("nearest finds the least distance, before and after a change", () => {
  const property = fc.property(
    fc.array(triple, { minLength: 1, maxLength: 40 }),
    triple,
    (colors, wanted) => {
      const palette = Palette.fromData({ colors });
      const distances = colors.map((color) =>
        color.reduce((sum, value, n) => sum + (value - wanted[n]) ** 2, 0),
      );
      expect(palette.nearest(rgb(...wanted))).toBe(distances.indexOf(Math.min(...distances)));

      palette.set(0, rgb(...wanted));
      expect(palette.nearest(rgb(...wanted))).toBe(0);
    },
  );
  fc.assert(property, { seed: 1 });
});

test("indices wrap, and setting one past the end makes the palette longer", () => {
  const palette = new Palette([rgb(1, 1, 1), rgb(2, 2, 2)]);
  expect(palette.get(5)).toBe(rgb(2, 2, 2));
  palette.set(2, rgb(3, 3, 3, 9));
  expect([palette.size, palette.get(5)]).toEqual([3, rgb(3, 3, 3)]);
});

test("mistakes are named", () => {
  expect(() => new Palette([])).toThrow("1 to 256 colours, not 0");
  expect(() => new Palette([0xff0000])).toThrow("colour 0 is 16711680");
  expect(() => new Palette([rgb(0, 0, 0)]).set(256, 0)).toThrow("not 256");
});

test("blending on an opaque pixel rounds each channel to the nearest", () => {
  const property = fc.property(triple, triple, fc.integer({ min: 1, max: 255 }), (over, under, alpha) => {
    const expected = over.map((value, n) => Math.round((value * alpha + under[n] * (255 - alpha)) / 255));
    expect(blend(rgb(...over) | 0, alpha, rgb(...under) | 0)).toBe(rgb(...expected) | 0);
  });
  fc.assert(property, { seed: 2, numRuns: 2000 });
});
