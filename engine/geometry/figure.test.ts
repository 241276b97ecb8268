import fc from "fast-check";
import { expect, test } from "vitest";
import {
  Bezier,
  Circle,
  clamp,
  crossings,
  ease,
  Line,
  lerp,
  Matrix,
  Polygon,
  Ray,
  Rect,
  remap,
  Surface,
  Triangle,
  Vec,
} from "../index";

const whole = (min, max) => fc.integer({ min, max });
const pointsOf = (...numbers) =>
  numbers.flatMap((x, index) => (index % 2 ? [] : [new Vec(x, numbers[index + 1])]));
const near = (x, y) => ({ x: expect.closeTo(x, 6), y: expect.closeTo(y, 6) });
const square = (x, y, side) => Polygon.fromRect(new Rect(x, y, side, side));

test("numbers are clamped, mixed and carried between ranges", () => {
  expect([clamp(-1, 0, 5), clamp(3, 0, 5), clamp(9, 0, 5)]).toEqual([0, 3, 5]);
  expect([lerp(10, 20, 0.25), lerp(10, 20, 2), lerp(0.7, 0.1, 1)]).toEqual([12.5, 30, 0.1]);
  expect([remap(75, 50, 100, 8, 0), remap(0, 1, 2, 0, 10), remap(3, 1, 1, 5, 9)]).toEqual([4, -10, 5]);
});

test.each([
  ["linear", 0.3, 0.3],
  ["inQuad", 0.5, 0.25],
  ["outCubic", 0.5, 0.875],
  ["inOutQuart", 0.25, 1 / 32],
  ["inOutQuint", 0.75, 63 / 64],
  ["outSine", 1 / 3, 0.5],
  ["inExpo", 0.9, 0.5],
  ["inCirc", 0.6, 0.2],
  ["inBack", 0.42, -0.1],
  ["outElastic", 0.15, 1 + 2 ** -1.5],
  ["outBounce", 0.2, 7.5625 * 0.04],
  ["outBounce", 1.5 / 2.75, 0.75],
  ["outBounce", 2.25 / 2.75, 0.9375],
])("%s at %f is %f, and runs from 0 to 1", (easing, progress, expected) => {
  expect(ease(easing, progress)).toBeCloseTo(expected, 4);
  expect([-1, 0, 1, 2].map((end) => ease(easing, end))).toEqual([0, 0, 1, 1]);
});

test("a matrix takes its steps in the order written, and its inverse undoes them", () => {
  const matrix = new Matrix()
    .translate(1, 0)
    .scale(2, 3)
    .rotate(Math.PI / 2)
    .translate(10, 20);
  expect(matrix.apply(new Vec(1, 1))).toEqual(near(7, 24));
  expect(matrix.invert().apply(new Vec(7, 24))).toEqual(near(1, 1));
  expect(matrix.determinant).toBeCloseTo(6);
  expect(new Matrix().skew(Math.PI / 4).apply(new Vec(0, 5))).toEqual(near(5, 5));
  expect(new Matrix().scale(0, 1).invert()).toBeUndefined();
});

test("rectangles have an intersection and a union, and every shape has bounds", () => {
  const rect = new Rect(0, 0, 10, 10);
  expect(rect.intersection(new Rect(6, -2, 10, 5))).toEqual(new Rect(6, 0, 4, 3));
  expect(rect.intersection(new Rect(10, 0, 5, 5))).toBeUndefined();
  expect(rect.union(new Rect(6, -2, 10, 5))).toEqual(new Rect(0, -2, 16, 12));

  const shapes = [rect, new Circle(5, 5, 5), new Line(10, 0, 0, 10), new Triangle(0, 0, 10, 4, 3, 10)];
  for (const shape of shapes) expect(shape.bounds).toEqual(rect);
  expect(new Bezier(pointsOf(0, 0, 5, 20, 10, 0)).bounds.height).toBeCloseTo(10, 1);
});

test("a concave polygon has its area, its length and its centre, either way round", () => {
  const corners = pointsOf(0, 0, 4, 0, 4, 2, 2, 2, 2, 4, 0, 4);
  for (const polygon of [new Polygon(corners), new Polygon(corners.toReversed())]) {
    expect([polygon.area, polygon.length, polygon.center]).toEqual([12, 16, near(5 / 3, 5 / 3)]);
  }
  expect(Polygon.regular(5, 5, 2, 4).points).toEqual([near(5, 3), near(7, 5), near(5, 7), near(3, 5)]);
});

test("a transformed copy keeps its kind, and shares nothing", () => {
  const line = new Line(0, 0, 4, 0);
  const moved = line.transform(new Matrix().translate(1, 2));
  line.clone().moveBy(new Vec(9, 9));
  expect([line, moved]).toStrictEqual([new Line(0, 0, 4, 0), new Line(1, 2, 5, 2)]);
  expect(moved.nearestPoint(new Vec(3, 9))).toEqual(new Vec(3, 2));
});

const polygon = fc
  .array(fc.record({ x: whole(0, 10), y: whole(0, 10) }), { minLength: 3, maxLength: 7 })
  .map((points) => new Polygon(points));
const cells = Array.from({ length: 100 }, (_, index) => new Vec(index % 10, Math.floor(index / 10)));

test("a polygon contains the centres of the pixels that it fills", () => {
  const property = fc.property(polygon, (shape) => {
    const surface = new Surface(10, 10);
    shape.fill(surface, 1);
    const inside = cells.filter((cell) => shape.contains(cell.add(new Vec(0.5, 0.5))));
    expect(cells.filter(({ x, y }) => surface.getPixel(x, y))).toEqual(inside);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test.each([
  ["intersection", (one, other) => one && other],
  ["union", (one, other) => one || other],
  ["difference", (one, other) => one && !other],
])("the %s of two polygons covers the right points, each once", (operation, expected) => {
  const samples = cells.map((cell) => cell.add(new Vec(Math.SQRT1_2, Math.PI / 10)));
  const property = fc.property(polygon, polygon, (one, other) => {
    const parts = one[operation](other);
    const counts = samples.map((point) => parts.filter((part) => part.contains(point)).length);
    expect(counts).toEqual(samples.map((point) => +expected(one.contains(point), other.contains(point))));
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});

test("a union drops shared edges, and a difference can leave holes", () => {
  expect(square(0, 0, 4).union(new Rect(4, 0, 4, 4))).toEqual([Polygon.fromRect(new Rect(0, 0, 8, 4))]);
  expect(square(0, 0, 4).union(square(4, 4, 4))).toHaveLength(2);

  const [frame] = square(0, 0, 10)
    .difference(square(6, 2, 2))[0]
    .difference(square(2, 1, 2));
  expect([frame.area, frame.contains(new Vec(7, 3)), frame.overlaps(square(6, 2, 2))]).toEqual([
    92,
    false,
    false,
  ]);
});

test("a Bézier curve follows its polynomial, and its flat form stays within tolerance", () => {
  const point = fc.record({ x: whole(-200, 200), y: whole(-200, 200) });
  const property = fc.property(fc.tuple(point, point, point, point), whole(0, 100), (points, percent) => {
    const [t, s] = [percent / 100, 1 - percent / 100];
    const weights = [s ** 3, 3 * s * s * t, 3 * s * t * t, t ** 3];
    const sum = (axis) => points.reduce((total, each, index) => total + each[axis] * weights[index], 0);
    const expected = new Vec(sum("x"), sum("y"));

    const curve = new Bezier(points);
    expect(curve.pointAt(t)).toEqual(near(expected.x, expected.y));
    expect(curve.nearestPoint(expected).distanceTo(expected)).toBeLessThan(0.0501);
    expect(curve.split(0.5)[+(t > 0.5)].pointAt(t > 0.5 ? 2 * t - 1 : 2 * t)).toEqual(
      near(expected.x, expected.y),
    );
  });
  fc.assert(property, { seed: 1 });
});

test("a curve can be followed at a steady speed, and has a direction at a doubled end", () => {
  const curve = new Bezier(pointsOf(0, 0, 0, 0, 30, 40));
  expect([20, -1, 99].map((way) => curve.pointAtDistance(way))).toEqual([
    near(12, 16),
    near(0, 0),
    near(30, 40),
  ]);
  expect(new Bezier(pointsOf(0, 0, 0, 0, 0, 9, 9, 9)).directionAt(0)).toEqual(near(0, 1));
});

test("outlines cross at points, each given once", () => {
  expect(crossings(new Line(0, 0, 4, 4), new Line(0, 4, 4, 0))).toEqual([near(2, 2)]);
  expect(crossings(new Line(-9, 3, 9, 3), new Circle(0, 0, 5))).toEqual([near(-4, 3), near(4, 3)]);
  expect(crossings(new Circle(0, 0, 5), new Circle(8, 0, 5))).toEqual([near(4, 3), near(4, -3)]);
  expect(crossings(new Ray(new Vec(2, 2), new Vec(1, 1)), new Rect(0, 0, 4, 4))).toEqual([near(4, 4)]);
});

test.each([
  [new Line(0, 1, 3, 1), "0000111100000000"],
  [new Ray(new Vec(1, 1), new Vec(0, 5)), "0000010001000100"],
  [new Bezier(pointsOf(0, 0, 1.5, 1.5, 3, 3)), "1000010000100001"],
  [new Triangle(0, 0, 3, 0, 0, 3), "1111101011001000"],
])("a shape draws its outline (%#)", (shape, hex) => {
  const surface = new Surface(4, 4);
  shape.draw(surface, 1);
  expect(surface.toPicture().bytes.join("")).toBe(hex);
});

test("mistakes are explained", () => {
  expect(() => new Polygon([0, 0, 4, 0, 4, 4])).toThrow("3 or more points");
  expect(() => Polygon.regular(0, 0, 5, Infinity)).toThrow("not Infinity");
  expect(() => new Ray(0, 0, 1, 0)).toThrow("two points");
  expect(() => square(0, 0, 4).union(new Circle(0, 0, 1))).toThrow("Polygon.regular");
  expect(() => ease("easeIn", 0)).toThrow('no easing "easeIn"');
});
