import { converter, differenceCiede2000, interpolate } from "culori";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { channels, Palette, rgb, Surface } from "../index";
import {
  colorDifference,
  Gradient,
  hsl,
  hsv,
  lab,
  listPalettes,
  mix,
  namedPalette,
  nearestColor,
  toHsl,
  toHsv,
  toLab,
} from "./index";

const byte = fc.integer({ min: 0, max: 255 });
const colors = fc.tuple(byte, byte, byte).map(([red, green, blue]) => rgb(red, green, blue));
const [BLACK, WHITE, RED, BLUE] = [rgb(0, 0, 0), rgb(255, 255, 255), rgb(255, 0, 0), rgb(0, 0, 255)];
const culoriDifference = differenceCiede2000();

function forCulori(color: number) {
  const [red, green, blue] = channels(color);
  return { mode: "rgb" as const, r: red / 255, g: green / 255, b: blue / 255 };
}

function expectClose(actual: number[], expected: number[], digits = 5) {
  for (const [index, value] of expected.entries()) expect(actual[index]).toBeCloseTo(value, digits);
}

function rowOf(surface: Surface, y = 0) {
  return Array.from({ length: surface.width }, (_, x) => surface.getPixel(x, y));
}

describe("colour spaces", () => {
  it("agree with culori", () => {
    fc.assert(
      fc.property(colors, (color) => {
        const asHsl = converter("hsl")(forCulori(color));
        const asHsv = converter("hsv")(forCulori(color));
        const asLab = converter("lab65")(forCulori(color));
        expectClose(toHsl(color), [asHsl.h ?? 0, asHsl.s, asHsl.l]);
        expectClose(toHsv(color), [asHsv.h ?? 0, asHsv.s, asHsv.v]);
        expectClose(toLab(color), [asLab.l, asLab.a, asLab.b]);
      }),
    );
  });

  it("give back exactly the colour that was taken apart, with its opacity", () => {
    fc.assert(
      fc.property(byte, byte, byte, byte, (red, green, blue, alpha) => {
        const color = rgb(red, green, blue, alpha);
        expect([hsl(...toHsl(color)), hsv(...toHsv(color)), lab(...toLab(color))]).toEqual([
          color,
          color,
          color,
        ]);
      }),
      { numRuns: 1000 },
    );
  });

  it("wrap hues and clamp the rest", () => {
    expect([hsl(-120, 1, 0.5), hsv(720, 9, 9), hsl(NaN, 1, 0.5), lab(500, 0, 0)]).toEqual([
      BLUE,
      RED,
      RED,
      WHITE,
    ]);
  });
});

describe("mix", () => {
  it.each([
    ["rgb", "rgb"],
    ["hsl", "hsl"],
    ["hsv", "hsv"],
    ["lab", "lab65"],
  ] as const)("agrees with culori in %s", (space, mode) => {
    for (const [from, to] of [
      [rgb(250, 20, 90), rgb(240, 200, 10)],
      [WHITE, rgb(20, 60, 200)],
    ]) {
      const { r, g, b } = converter("rgb")(interpolate([forCulori(from), forCulori(to)], mode)(0.31));
      expect(mix(from, to, 0.31, space)).toBe(rgb(r * 255, g * 255, b * 255));
    }
  });

  it("keeps the tint in a fade to transparent", () => {
    expect(mix(RED, rgb(0, 0, 0, 0), 0.5)).toBe(rgb(255, 0, 0, 128));
  });

  it("names a space that it does not know", () => {
    expect(() => mix(RED, BLUE, 0.5, "lap" as never)).toThrow('Did you mean "lab"?');
  });
});

describe("likeness", () => {
  it("is CIEDE2000, and the nearest colour has the least of it", () => {
    const palette = namedPalette("Endesga 32");
    fc.assert(
      fc.property(colors, (color) => {
        const all = Array.from({ length: 32 }, (_, index) => palette.get(index));
        const expected = all.map((other) => culoriDifference(forCulori(color), forCulori(other)));
        expectClose(
          all.map((other) => colorDifference(color, other)),
          expected,
          3,
        );
        expect(expected[nearestColor(color, palette)]).toBeCloseTo(Math.min(...expected), 3);
      }),
      { seed: 1 },
    );
  });

  it("follows a change to the palette", () => {
    const palette = new Palette([RED, BLUE]);
    expect(nearestColor(RED, palette)).toBe(0);
    palette.set(0, WHITE);
    palette.set(1, RED);
    expect(nearestColor(RED, palette)).toBe(1);
  });
});

describe("a gradient", () => {
  it("takes stops in any order, and holds its ends", () => {
    const gradient = new Gradient([
      { at: 0.75, color: WHITE },
      { at: 0.25, color: BLACK },
    ]);
    expect([-1, 0.35, 2, NaN].map((amount) => gradient.at(amount))).toEqual([
      BLACK,
      rgb(51, 51, 51),
      WHITE,
      BLACK,
    ]);
  });

  it("gives equal bands when stepped", () => {
    const surface = new Surface(6, 1);
    new Gradient([4, 5, 6], { stepped: true }).fillLinear(surface, { x: 0, y: 0 }, { x: 6, y: 0 });
    expect(rowOf(surface)).toEqual([4, 4, 5, 5, 6, 6]);
  });

  it("fills an area by pixel centres", () => {
    const surface = new Surface(4, 1, "rgba");
    surface.clear(BLUE);
    const area = { x: 0, y: 0, width: 3, height: 1 };
    new Gradient([BLACK, rgb(80, 0, 0)]).fillRadial(surface, { x: 0, y: 0.5 }, 4, { area });
    expect(rowOf(surface)).toEqual([rgb(10, 0, 0), rgb(30, 0, 0), rgb(50, 0, 0), BLUE]);
  });

  it("dithers its stops in proportion", () => {
    const surface = new Surface(4, 4);
    new Gradient([1, 2]).fillLinear(surface, { x: -1000, y: 0 }, { x: 3000, y: 0 }, { dither: true });
    const pixels = [0, 1, 2, 3].flatMap((y) => rowOf(surface, y));
    expect(pixels.sort().join("")).toBe("1111111111112222");
  });

  it("refuses no stops, and a stop out of range", () => {
    expect(() => new Gradient([])).toThrow("at least one colour");
    expect(() => new Gradient([RED, { at: 50, color: BLUE }])).toThrow("Stop 1");
  });
});

describe("named palettes", () => {
  it("are copies, with their authors", () => {
    namedPalette("CGA").set(0, RED);
    expect(namedPalette("CGA").get(0)).toBe(BLACK);
    expect(listPalettes()).toContainEqual({ name: "AAP-64", author: "Adigun Polack", size: 64 });
  });

  it("offer the nearest name", () => {
    expect(() => namedPalette("pico8")).toThrow('Did you mean "PICO-8"?');
  });
});
