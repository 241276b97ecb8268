import fc from "fast-check";
import { expect, test } from "vitest";
import { rgb, Surface } from "../index";

const SIZE = 24;
const OPTIONS = { seed: 3, numRuns: 500 };
/** Each shape, and how many numbers it takes. */
const SHAPES = {
  setPixel: 2,
  line: 4,
  rect: 4,
  fillRect: 4,
  circle: 3,
  fillCircle: 3,
  triangle: 6,
  fillTriangle: 6,
};

const near = fc.integer({ min: -20, max: 44 });
const wild = fc.oneof(
  { weight: 4, arbitrary: near },
  { weight: 1, arbitrary: fc.constantFrom(1e12, -1e12, 1e15, -1e15, 2 ** 32, 1.7e308, -1.7e308, 0.5) },
);
const numbers = (each, count) => fc.array(each, { minLength: count, maxLength: count });
const shapeOf = (each) => fc.tuple(fc.constantFrom(...Object.keys(SHAPES)), numbers(each, 6));

function drawn(name, values, prepare = () => {}) {
  const surface = new Surface(SIZE, SIZE);
  prepare(surface);
  surface[name](...values.slice(0, SHAPES[name]), 1);
  return surface.toPicture().bytes.join("");
}

const where = (inside) =>
  Array.from({ length: SIZE * SIZE }, (_, n) => (inside(n % SIZE, Math.floor(n / SIZE)) ? 1 : 0)).join("");
const edgeOf = (inside) => (x, y) =>
  inside(x, y) && !(inside(x - 1, y) && inside(x + 1, y) && inside(x, y - 1) && inside(x, y + 1));

test("a rectangle covers width × height pixels, and its outline is their edge", () => {
  const property = fc.property(numbers(near, 4), ([left, top, width, height]) => {
    const inside = (x, y) => x >= left && x < left + width && y >= top && y < top + height;
    expect(drawn("fillRect", [left + 0.7, top, width, height])).toBe(where(inside));
    expect(drawn("rect", [left, top + 0.7, width, height])).toBe(where(edgeOf(inside)));
  });
  fc.assert(property, OPTIONS);
});

test("a circle is a disc, and its outline is the disc's edge", () => {
  const property = fc.property(numbers(near, 3), ([cx, cy, r]) => {
    const inside = (x, y) => r >= 0 && (x - cx) ** 2 + (y - cy) ** 2 < Math.max(r * r + r, 1);
    expect(drawn("fillCircle", [cx, cy, r])).toBe(where(inside));
    expect(drawn("circle", [cx, cy, r])).toBe(where(edgeOf(inside)));
  });
  fc.assert(property, OPTIONS);
});

test("a line has the nearest pixel at each step, whichever end it starts from", () => {
  const property = fc.property(numbers(near, 4), ([x0, y0, x1, y1]) => {
    const steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
    const at = (from, to, step) => Math.round(from + ((to - from) * step) / (steps || 1));
    const pixels = new Set(Array.from({ length: steps + 1 }, (_, n) => `${at(x0, x1, n)},${at(y0, y1, n)}`));
    const expected = where((x, y) => pixels.has(`${x},${y}`));
    expect([drawn("line", [x0, y0, x1, y1]), drawn("line", [x1, y1, x0, y0])]).toEqual([expected, expected]);
  });
  fc.assert(property, OPTIONS);
});

test("a triangle fills by pixel centres and the top-left rule", () => {
  const property = fc.property(numbers(near, 6), (values) => {
    const corners = [values.slice(0, 2), values.slice(2, 4), values.slice(4)];
    // Nudging a centre to the right settles ties in favour of left edges.
    const sides = (x, y) =>
      corners.map(([ax, ay], n) => {
        const [bx, by] = corners[(n + 1) % 3];
        return Math.sign((bx - ax) * (y + 0.5 - ay) - (by - ay) * (x + 0.500001 - ax));
      });
    const inside = (x, y) => Math.abs(sides(x, y).reduce((sum, side) => sum + side)) === 3;
    expect(drawn("fillTriangle", values)).toBe(where(inside));
  });
  fc.assert(property, OPTIONS);
});

test("a clip never changes which pixels are drawn, however far the shape reaches", () => {
  const property = fc.property(
    shapeOf(wild),
    numbers(near, 4),
    ([name, values], [left, top, width, height]) => {
      const whole = drawn(name, values);
      const inClip = (x, y) => x >= left && x < left + width && y >= top && y < top + height;
      const clipped = drawn(name, values, (surface) => surface.clip(left, top, width, height));
      expect(clipped).toBe(where((x, y) => inClip(x, y) && whole[y * SIZE + x] === "1"));
    },
  );
  fc.assert(property, { ...OPTIONS, numRuns: 3000 });
});

test("translucent ink reaches each pixel of a shape once", () => {
  const property = fc.property(shapeOf(near), ([name, values]) => {
    const surface = new Surface(SIZE, SIZE, "rgba");
    surface[name](...values.slice(0, SHAPES[name]), rgb(9, 9, 9, 100));
    expect(where((x, y) => surface.getPixel(x, y) === rgb(9, 9, 9, 100))).toBe(drawn(name, values));
  });
  fc.assert(property, OPTIONS);
});

test("NaN or infinity in any place draws nothing", () => {
  for (const [name, count] of Object.entries(SHAPES)) {
    for (let place = 0; place < count; place++) {
      for (const bad of [Number.NaN, Infinity, -Infinity]) {
        expect(drawn(name, [2, 3, 15, 9, 4, 20].with(place, bad)), `${name} ${place} ${bad}`).not.toContain(
          "1",
        );
      }
    }
  }
});

test.each([1e9, 1e15, 1e300])("shapes that reach %s away are exact where they cross the surface", (far) => {
  expect(drawn("line", [-far, 5, far, 5])).toBe(where((_, y) => y === 5));
  expect(drawn("line", [-far, -far, far, far])).toBe(where((x, y) => x === y));
  expect(drawn("line", [far, far, 3, 3])).toBe(where((x, y) => x === y && x >= 3));
  expect(drawn("fillTriangle", [-far, -far, far, far, far, -far])).toBe(where((x, y) => x >= y));
  expect(drawn("fillRect", [0, 4, far, 2])).toBe(where((_, y) => y === 4 || y === 5));
  expect(drawn("fillCircle", [5, 5, far])).not.toContain("0");
  expect(drawn("circle", [5, 5, far])).not.toContain("1");
});
