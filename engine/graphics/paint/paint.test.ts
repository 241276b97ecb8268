import fc from "fast-check";
import { expect, test } from "vitest";
import { consoleOf } from "../../../tests/support/sound";
import { ColorMatrix, channels, rgb, Surface } from "../index";

const hex = (surface) => {
  const rows = [];
  surface.readRows((pixels) => rows.push([...pixels].map((index) => index.toString(16)).join("")));
  return rows.join(" ");
};
function drawn(width, height, draw) {
  const surface = new Surface(width, height);
  draw(surface);
  return hex(surface);
}
function patch(...color) {
  const surface = new Surface(1, 1, "rgba");
  surface.clear(rgb(...color));
  return surface;
}
const FOUR = Surface.fromHex("12 34", 2);

test("it grows from its corner, turns about its centre, and does both about a pivot", () => {
  expect(drawn(5, 2, (surface) => surface.draw(FOUR, 1, 0, { scale: { x: 2, y: 1 }, flipX: true }))).toBe(
    "02211 04433",
  );
  expect(drawn(2, 2, (surface) => surface.draw(FOUR, 0, 0, { rotation: Math.PI / 2 }))).toBe("31 42");
  expect(
    drawn(4, 2, (surface) => surface.draw(FOUR, 2, 0, { rotation: Math.PI / 2, pivot: { x: 0, y: 0 } })),
  ).toBe("3100 4200");
  expect(drawn(4, 4, (surface) => surface.draw(FOUR, 1, 1, { scale: 2, pivot: { x: 1, y: 1 } }))).toBe(
    "1122 1122 3344 3344",
  );
  expect(
    drawn(2, 2, (surface) => surface.draw(FOUR, 0, 0, { matrix: { a: 0, b: 1, c: 1, d: 0, e: 0, f: 0 } })),
  ).toBe("13 24");
  expect(
    drawn(4, 2, (surface) =>
      surface.draw(FOUR, 0, 0, { scale: 2, region: { x: 1, y: 1, width: 2, height: 1 } }),
    ),
  ).toBe("4400 4400");
});

test("quarter turns and flips lose no pixel, at any size", () => {
  const side = fc.integer({ min: 1, max: 5 });
  const property = fc.property(
    side,
    side,
    fc.integer({ min: -8, max: 8 }),
    fc.boolean(),
    (width, height, quarters, flipX) => {
      const source = new Surface(width, height);
      source.editRows((pixels, y) => pixels.set(pixels.map((_, x) => 1 + y * width + x)));
      const target = new Surface(12, 12);
      target.draw(source, 4, 4, { rotation: (quarters * Math.PI) / 2, flipX });
      expect(target.toPicture().bytes.filter(Boolean).sort()).toEqual(source.toPicture().bytes);
    },
  );
  fc.assert(property, { seed: 3, numRuns: 300 });
});

test("each pixel shows the part of the source that its centre maps back to, in either format", () => {
  const source = Surface.fromHex("12345 60789 abcde", 5);
  const property = fc.property(
    fc.integer({ min: 1, max: 628 }),
    fc.integer({ min: 3, max: 40 }),
    fc.integer({ min: -9, max: 14 }),
    (angle, tenths, x) => {
      const [rotation, scale] = [angle / 100, tenths / 10];
      const [indexed, full] = [new Surface(16, 16), new Surface(16, 16, "rgba")];
      for (const target of [indexed, full]) target.draw(source, x, 3, { rotation, scale });

      const expected = new Surface(16, 16);
      for (let cell = 0; cell < 256; cell++) {
        const [across, down] = [
          (cell % 16) + 0.5000001 - x - 2.5 * scale,
          (cell >> 4) + 0.50000007 - 3 - 1.5 * scale,
        ];
        const u = (across * Math.cos(rotation) + down * Math.sin(rotation)) / scale + 2.5;
        const v = (down * Math.cos(rotation) - across * Math.sin(rotation)) / scale + 1.5;
        expected.setPixel(cell % 16, cell >> 4, source.getPixel(u, v));
      }
      expect([hex(indexed), hex(full.convert("indexed"))]).toEqual([hex(expected), hex(expected)]);
    },
  );
  fc.assert(property, { seed: 4, numRuns: 300 });
});

test("wild or flat transforms draw nothing, and a vast one costs only what is seen", () => {
  for (const options of [
    { rotation: Number.NaN },
    { scale: 0 },
    { scale: Infinity },
    { rotation: 1, pivot: { x: Infinity, y: 0 } },
  ]) {
    expect(drawn(2, 2, (surface) => surface.draw(FOUR, 0, 0, options))).toBe("00 00");
  }
  expect(drawn(2, 2, (surface) => surface.draw(FOUR, 0, 0, { scale: 1e9 }))).toBe("11 11");
});

test("smooth mixes neighbours, and what is transparent leaves no dark fringe", () => {
  const source = new Surface(2, 1, "rgba");
  source.setPixel(0, 0, rgb(200, 100, 0));
  const wide = source.resize(4, 1, { smooth: true });
  expect([0, 1, 2, 3].map((x) => channels(wide.getPixel(x, 0)))).toEqual([
    [200, 100, 0, 255],
    [200, 100, 0, 191],
    [200, 100, 0, 64],
    [0, 0, 0, 0],
  ]);
});

test("a surface drawn on itself is read as it was", () => {
  const surface = Surface.fromHex("1234", 4);
  surface.draw(surface, 0, 0, { scale: { x: 2, y: 1 } });
  surface.view(1, 0, 3, 1).draw(surface.view(0, 0, 3, 1), 0, 0);
  expect(hex(surface)).toBe("1112");
});

test("colours are swapped for one draw, or for the frame with no pixel changed", () => {
  expect(drawn(2, 2, (surface) => surface.draw(FOUR, 0, 0, { swap: { 1: 2, 2: 9, 4: 0 } }))).toBe("29 30");

  const console = consoleOf((game) => {
    game.tiles.set(0, 0, FOUR);
    game.paletteSwap = { 1: 9 };
  });
  expect([...console.picture().bytes.subarray(0, 4)]).toEqual(channels(9));
  console.game.paletteSwap = undefined;
  expect([...console.picture().bytes.subarray(0, 4)]).toEqual(channels(1));
});

test("a nine-patch keeps its corners, and stretches or repeats the rest", () => {
  const [source, center] = [Surface.fromHex("1234 5678 9abc", 4), { x: 1, y: 1, width: 2, height: 1 }];
  expect(drawn(6, 4, (surface) => surface.drawNinePatch(source, 0, 0, 6, 4, { center }))).toBe(
    "122334 566778 566778 9aabbc",
  );
  expect(drawn(7, 3, (surface) => surface.drawNinePatch(source, 0, 0, 7, 3, { repeat: true }))).toBe(
    "1232324 5676768 9ababac",
  );
  expect(drawn(2, 2, (surface) => surface.drawNinePatch(source, 0, 0, 2, 2))).toBe("14 9c");
  expect(drawn(3, 1, (surface) => surface.drawNinePatch(source, 0, 0, 1e12, 3, { repeat: true }))).toBe(
    "123",
  );
});

test("triangles stretch a source, which is clamped or repeated beyond its edges", () => {
  const quad = [
    [0, 0],
    [4, 0],
    [4, 2],
    [0, 2],
  ].map(([x, y]) => ({ x, y, u: x - 1, v: y }));
  const through = (wrap) =>
    drawn(4, 2, (surface) =>
      surface.drawTriangles(quad, { source: FOUR, indices: [0, 1, 2, 0, 2, 3], wrap }),
    );
  expect([through("clamp"), through("repeat")]).toEqual(["1122 3344", "2121 4343"]);
  expect(() => FOUR.clone().drawTriangles(quad)).toThrow("three vertices each, and there are 4");
  expect(() => FOUR.clone().drawTriangles(quad, { indices: [0, 1, 4] })).toThrow("no vertex 4");
});

test("the corners' colours blend across a triangle", () => {
  const surface = new Surface(10, 10, "rgba");
  surface.drawTriangles([
    { x: 0, y: 0, color: rgb(200, 0, 0) },
    { x: 10, y: 0, color: rgb(0, 200, 0) },
    { x: 0, y: 10, color: rgb(0, 0, 200) },
  ]);
  expect(channels(surface.getPixel(2, 4))).toEqual([60, 50, 90, 255]);
});

test.each([
  ["normal", [150, 100, 100, 255]],
  ["copy", [200, 100, 0, 128]],
  ["add", [200, 150, 200, 255]],
  ["multiply", [89, 70, 100, 255]],
  ["screen", [161, 131, 200, 255]],
  ["lighten", [150, 100, 200, 255]],
  ["darken", [100, 100, 100, 255]],
  ["erase", [100, 100, 200, 127]],
  ["mask", [100, 100, 200, 128]],
])("the blend mode %s follows its formula", (blend, expected) => {
  const target = patch(100, 100, 200);
  target.draw(patch(200, 100, 0, 128), 0, 0, { blend });
  expect(
    Math.max(...channels(target.getPixel(0, 0)).map((value, channel) => Math.abs(value - expected[channel]))),
  ).toBeLessThanOrEqual(1);
});

test("multiplying opaque colours rounds every product to the nearest", () => {
  const [over, target] = [new Surface(256, 256, "rgba"), new Surface(256, 256, "rgba")];
  for (let value = 0; value < 256; value++) {
    over.fillRect(value, 0, 1, 256, rgb(value, 255 - value, value));
    target.fillRect(0, value, 256, 1, rgb(value, value, 255 - value));
  }
  target.draw(over, 0, 0, { blend: "multiply" });

  const times = (one, other) => Math.round((one * other) / 255);
  const wrong = [];
  for (let x = 0; x < 256; x++) {
    for (let y = 0; y < 256; y++) {
      if (target.getPixel(x, y) !== rgb(times(x, y), times(255 - x, y), times(x, 255 - y)))
        wrong.push([x, y]);
    }
  }
  expect(wrong).toEqual([]);
});

test("on indices, copy, erase and mask leave the transparent colour", () => {
  const after = (blend) => {
    const target = Surface.fromHex("99", 2);
    target.draw(Surface.fromHex("30", 2), 0, 0, { blend });
    return hex(target);
  };
  expect(["copy", "erase", "mask"].map(after)).toEqual(["30", "09", "90"]);
  expect(() => after("multiplie")).toThrow('Did you mean "multiply"?');
});

test("a colour matrix works on straight alpha, in the order of its steps", () => {
  const target = new Surface(1, 1, "rgba");
  target.draw(patch(200, 100, 0, 100), 0, 0, {
    colorMatrix: new ColorMatrix().scale(0.5, 1, 1, 2).translate(0.2, 0, 1, 0),
  });
  expect(channels(target.getPixel(0, 0))).toEqual([151, 100, 255, 200]);
});

test.each([
  [new ColorMatrix().negative(), [55, 155, 235]],
  [new ColorMatrix().grayscale(), [121, 121, 121]],
  [new ColorMatrix().contrast(0.5), [164, 114, 74]],
  [new ColorMatrix().brightness(0.2), [251, 151, 71]],
  [new ColorMatrix().changeHsv(0, 1, 0.5), [100, 50, 10]],
  [new ColorMatrix().rotateHue(Math.PI), [42, 142, 222]],
  [new ColorMatrix().rotateHue(1).rotateHue(-1), [200, 100, 20]],
  [
    new ColorMatrix()
      .set(0, 1, 1)
      .set(0, 0, 0)
      .concat(new ColorMatrix().tint(rgb(51, 255, 0))),
    [20, 100, 0],
  ],
])("colour matrix %#", (matrix, expected) =>
  expect(channels(matrix.apply(rgb(200, 100, 20)))).toEqual([...expected, 255]),
);

test("hue turns from red towards green, and a matrix is undone by its inverse if it has one", () => {
  const [red, green, blue] = channels(new ColorMatrix().rotateHue((2 * Math.PI) / 3).apply(rgb(200, 0, 0)));
  expect(green).toBeGreaterThan(Math.max(red, blue));

  const matrix = new ColorMatrix().changeHsv(1, 0.5, 2).translate(0.1, 0.2, 0.3, 0.4);
  const both = matrix.clone().concat(matrix.clone().invert());
  expect([...both.elements]).toEqual(
    [...new ColorMatrix().elements].map((value) => expect.closeTo(value, 9)),
  );
  expect(new ColorMatrix().grayscale().invertible).toBe(false);
  expect(() => new ColorMatrix().scale(0, 1, 1).invert()).toThrow("nothing undoes it");
  expect(() => matrix.get(4, 0)).toThrow("rows 0 to 3");
});
