import fc from "fast-check";
import { expect, test } from "vitest";
import {
  Bezier,
  Circle,
  crossings,
  encloses,
  Line,
  Polygon,
  penetration,
  Ray,
  Rect,
  Triangle,
  Vec,
} from "../../index";

const whole = (min, max) => fc.integer({ min, max });
const pointsOf = (...numbers) =>
  numbers.flatMap((x, index) => (index % 2 ? [] : [new Vec(x, numbers[index + 1])]));
const point = fc.tuple(whole(0, 12), whole(0, 12)).map(([x, y]) => new Vec(x, y));
const points = (minLength, maxLength) =>
  fc.uniqueArray(point, { minLength, maxLength, selector: ({ x, y }) => x * 99 + y });
const isSolid = ([a, b, c]) => b.subtract(a).cross(c.subtract(a)) !== 0;

/** Corners in order of their angle about a middle make a polygon that may be concave, and never crosses itself. */
const star = (middle, radii) =>
  new Polygon(
    radii.map((radius, index) => middle.add(Vec.fromAngle((2 * Math.PI * index) / radii.length, radius))),
  );

const KINDS = {
  rect: fc
    .tuple(point, whole(1, 8), whole(1, 8))
    .map(([{ x, y }, width, height]) => new Rect(x, y, width, height)),
  circle: fc.tuple(point, whole(1, 6)).map(([{ x, y }, radius]) => new Circle(x, y, radius)),
  line: points(2, 2).map(([a, b]) => new Line(a.x, a.y, b.x, b.y)),
  ray: points(2, 2).map(([a, b]) => new Ray(a, b.subtract(a))),
  triangle: points(3, 3)
    .filter(isSolid)
    .map(([a, b, c]) => new Triangle(a.x, a.y, b.x, b.y, c.x, c.y)),
  polygon: fc
    .tuple(point, fc.array(whole(1, 9), { minLength: 5, maxLength: 9 }))
    .map((parts) => star(...parts)),
  bezier: points(3, 3)
    .filter(isSolid)
    .map((corners) => new Bezier(corners)),
};
const PAIRS = Object.keys(KINDS).flatMap((kind, index, all) =>
  all.slice(index).map((other) => [kind, other]),
);

function moved(shape, { x, y }) {
  const copy = shape.clone();
  const anchors = copy.points ?? [copy.origin ?? copy];
  for (const anchor of anchors) Object.assign(anchor, { x: anchor.x + x, y: anchor.y + y });
  return copy;
}

/** Points all along a shape's outline, at most about 0.03 apart. */
function rim(shape, detail = 1) {
  const steps = (count, at) =>
    Array.from({ length: count * detail + 1 }, (_, step) => at(step / (count * detail)));
  if (shape instanceof Circle)
    return steps(1200, (t) => shape.center.add(Vec.fromAngle(2 * Math.PI * t, shape.radius)));
  if (shape instanceof Ray) return steps(1200, (t) => shape.pointAt(36 * t));
  if (!shape.fill) return steps(1200, (t) => shape.pointAt(t));

  const corners = shape.points ?? Polygon.fromRect(shape).points;
  return corners.flatMap((corner, index) => steps(500, (t) => corner.lerp(corners.at(index - 1), t)));
}

const covers = (shape, other, detail) =>
  !!shape.fill && rim(other, detail).some((each) => shape.contains(each));

test.each(PAIRS.filter(([kind, other]) => /rect|circle|triangle|polygon/.test(kind + other)))(
  "a %s overlaps a %s when points along either lie in the other",
  (kind, otherKind) => {
    const property = fc.property(KINDS[kind], KINDS[otherKind], (shape, unmoved) => {
      // An irrational offset keeps clear of touching, which points cannot tell from overlapping.
      const other = moved(unmoved, new Vec(Math.SQRT1_2, Math.PI / 10));
      const isFound = (detail) => covers(shape, other, detail) || covers(other, shape, detail);

      // A sharp tip can pass between the points, so a miss gets a closer look.
      const expected = isFound(1) || (shape.overlaps(other) && isFound(50));

      expect(other.overlaps(shape)).toBe(shape.overlaps(other));
      if (shape.overlaps(other) !== expected)
        expect(penetration(shape, other)?.depth ?? gapOf(shape, other)).toBeLessThan(0.05);
    });
    fc.assert(property, { seed: 1, numRuns: 80 });
  },
);

/** Only a curve, whose straight pieces stray from it, may miss what its points find. */
function gapOf(shape, other) {
  if (!(other instanceof Bezier)) return Infinity;
  const inside = rim(other).filter((each) => shape.contains(each));
  return Math.max(...inside.map((each) => penetration(new Circle(each.x, each.y, 1e-4), shape).depth));
}

test("lines overlap when the ends of each lie on both sides of the other", () => {
  const straddles = ({ start, end }, other) =>
    end.subtract(start).cross(other.start.subtract(start)) *
      end.subtract(start).cross(other.end.subtract(start)) <
    0;
  const property = fc.property(KINDS.line, KINDS.line, (one, other) => {
    expect(one.overlaps(other)).toBe(straddles(one, other) && straddles(other, one));
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test.each(PAIRS)(
  "the penetration of a %s and a %s parts them, and no shorter move does",
  (kind, otherKind) => {
    const ways = Array.from({ length: 48 }, (_, step) => Vec.fromAngle((2 * Math.PI * (step + 0.37)) / 48));
    let overlapping = 0;

    const property = fc.property(KINDS[kind], KINDS[otherKind], (shape, other) => {
      const hit = penetration(shape, other);
      expect(!!hit).toBe(shape.overlaps(other));
      if (!hit) return;

      overlapping++;
      const partedBy = (way, distance) => !moved(shape, way.scale(distance)).overlaps(other);
      expect(partedBy(hit.normal, hit.depth + 1e-12)).toBe(true);
      expect(penetration(other, shape).depth).toBeCloseTo(hit.depth, 6);
      for (const part of [0.4, 0.8, 0.99])
        expect(ways.filter((way) => partedBy(way, hit.depth * part))).toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
    expect(overlapping).toBeGreaterThan(9);
  },
);

const cup = new Polygon(pointsOf(0, 0, 10, 0, 10, 20, 20, 20, 20, 0, 30, 0, 30, 30, 0, 30));
const arch = new Bezier(pointsOf(0, 0, 10, 20, 20, 0));

test.each([
  [cup, new Rect(10, 0, 10, 20), new Rect(10, 0, 10, 20.01)],
  [cup, new Circle(15, 15, 5), new Circle(15, 15, 5.01)],
  [cup, new Line(10, 20, 20, 20), new Line(0, 20, 10, 20)],
  [cup, new Triangle(10, 0, 20, 0, 15, 20), cup.clone()],
  [new Triangle(0, 0, 7, 0, 0, 3), new Triangle(7, 0, 7, 3, 0, 3), new Triangle(7, 0, 7, 3, 0, 2.99)],
  [new Rect(0, 0, 4, 4), new Ray(new Vec(-9, 0), new Vec(1, 0)), new Ray(new Vec(-9, -9), new Vec(1, 1))],
  [new Circle(0, 0, 5), new Line(-9, 5, 9, 5), new Line(0, 0, 1, 1)],
  [new Line(0, 0, 8, 0), new Line(2, 0, 12, 0), new Line(4, -0.01, 4, 4)],
  [
    new Ray(new Vec(), new Vec(1, 0)),
    new Ray(new Vec(9, 0), new Vec(0, 1)),
    new Ray(new Vec(0, 9), new Vec(99, -1)),
  ],
  [arch, new Line(0, 10, 20, 10), new Line(10, 0, 10, 20)],
])("touching is not overlapping, either way round (%#)", (shape, touching, overlapping) => {
  expect([shape.overlaps(touching), touching.overlaps(shape)]).toEqual([false, false]);
  expect([shape.overlaps(overlapping), overlapping.overlaps(shape)]).toEqual([true, true]);
});

test("the normal says which way to move the first shape, out of a hollow too", () => {
  const floor = new Rect(0, 10, 50, 9);
  expect(penetration(new Rect(20, 3, 9, 9), floor)).toEqual({ depth: 2, normal: new Vec(0, -1) });
  expect(penetration(floor, new Circle(20, 8, 5))).toEqual({ depth: 3, normal: new Vec(0, 1) });
  expect(penetration(new Circle(1, 1, 2), new Circle(1, 1, 3))).toEqual({ depth: 5, normal: new Vec(0, -1) });
  expect(penetration(new Rect(7, 16, 8, 8), cup)).toEqual({ depth: 5, normal: new Vec(0.6, -0.8) });
});

test.each(Object.keys(KINDS))("a closed shape encloses a %s when it contains all of its points", (kind) => {
  const outer = fc.oneof(
    fc.array(whole(3, 18), { minLength: 5, maxLength: 9 }).map((radii) => star(new Vec(6.123, 6.456), radii)),
    whole(4, 14).map((radius) => new Circle(6.123, 6.456, radius)),
  );
  const property = fc.property(outer, KINDS[kind], (around, inner) => {
    expect(encloses(around, inner)).toBe(rim(inner).every((each) => around.contains(each)));
  });
  fc.assert(property, { seed: 1, numRuns: 80 });
});

test("an enclosed shape may touch the edge, and may not cover a hole", () => {
  const [frame] = Polygon.fromRect(new Rect(0, 0, 9, 9)).difference(new Rect(4, 4, 1, 1));
  expect([encloses(cup, cup), encloses(new Rect(0, 0, 4, 4), new Circle(2, 2, 2))]).toEqual([true, true]);
  expect([encloses(cup, new Rect(10, 0, 10, 20)), encloses(frame, new Rect(1, 1, 7, 7))]).toEqual([
    false,
    false,
  ]);
  expect([encloses(frame, new Circle(2, 4, 1.5)), encloses(arch, arch)]).toEqual([true, false]);
});

test.each([NaN, Infinity, -Infinity])(
  "shapes with %f in them get an answer, and never a wild one",
  (wild) => {
    const odd = [
      new Line(0, 0, wild, 5),
      new Triangle(0, 0, wild, 1, 3, wild),
      new Bezier(pointsOf(0, 0, wild, 1, 9, 9)),
    ];
    for (const shape of [...odd, new Circle(wild, 0, 3), new Ray(new Vec(), new Vec(wild, 1))]) {
      expect(penetration(shape, cup)?.depth ?? 0).toBeLessThan(Infinity);
      expect(encloses(cup, shape)).toBe(false);
      expect(crossings(shape, cup).filter(({ length }) => !Number.isFinite(length))).toEqual([]);
    }
  },
);
