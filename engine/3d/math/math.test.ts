import fc from "fast-check";
import { expect, test } from "vitest";
import { Bounds, Matrix4, type Point3, Quaternion, Vec3 } from "../index";

const number = fc.integer({ min: -4000, max: 4000 }).map((n) => n / 1000);
const vector = fc.tuple(number, number, number).map((numbers) => new Vec3(...numbers));
const direction = vector.filter(({ length }) => length > 0.01);
const rotation = fc.tuple(direction, number).map((parts) => Quaternion.fromAxisAngle(...parts));

function expectNear(actual: Point3, expected: Point3) {
  expect(Vec3.from(actual).distanceTo(expected)).toBeLessThan(1e-7);
}

test("a turn about an axis follows Rodrigues' formula", () => {
  fc.assert(
    fc.property(direction, number, vector, (axis, angle, point) => {
      const unit = axis.normalize();
      const expected = point
        .scale(Math.cos(angle))
        .add(unit.cross(point).scale(Math.sin(angle)))
        .add(unit.scale(unit.dot(point) * (1 - Math.cos(angle))));
      expectNear(Quaternion.fromAxisAngle(axis, angle).apply(point), expected);
    }),
  );
});

test("positive pitch looks up, and positive yaw looks left", () => {
  const turned = Quaternion.fromEuler(Math.PI / 6, Math.PI / 2, 1).apply(new Vec3(0, 0, -1));
  expectNear(turned, new Vec3(-Math.sqrt(3) / 2, 0.5, 0));
});

test("a product of rotations does the second first, and an inverse undoes", () => {
  fc.assert(
    fc.property(rotation, rotation, vector, (a, b, point) => {
      expectNear(a.multiply(b).apply(point), a.apply(b.apply(point)));
      expectNear(a.invert().apply(a.apply(point)), point);
    }),
  );
});

test("fromDirection faces that way with a level horizon, even straight up or down", () => {
  const upright = fc.constantFrom(new Vec3(0, 1, 0), new Vec3(0, -2, 0), new Vec3(0, 0, 1));
  fc.assert(
    fc.property(fc.oneof(direction, upright), (way) => {
      const turn = Quaternion.fromDirection(way);
      expectNear(turn.apply(new Vec3(0, 0, -1)), way.normalize());
      expect(turn.apply(new Vec3(1, 0, 0)).y).toBeCloseTo(0);
      expect(turn.apply(new Vec3(0, 1, 0)).y).toBeGreaterThan(-1e-9);
    }),
  );
});

test("slerp takes the short way round at an even speed", () => {
  const yaw = (angle: number) => Quaternion.fromEuler(0, angle, 0);
  const right = new Vec3(1, 0, 0);
  const quarter = yaw(0.5).slerp(yaw(2 * Math.PI - 1.5), 0.25);
  expectNear(quarter.apply(right), right);
  expectNear(yaw(0).slerp(yaw(0), 0.5).apply(right), right);
});

test("any matrix times its inverse is the identity", () => {
  fc.assert(
    fc.property(fc.array(number, { minLength: 16, maxLength: 16 }), (values) => {
      const matrix = new Matrix4(values);
      fc.pre(Math.abs(matrix.determinant) > 0.1);
      for (const [place, value] of matrix.multiply(matrix.invert()).elements.entries()) {
        expect(value).toBeCloseTo(place % 5 === 0 ? 1 : 0, 6);
      }
    }),
  );
});

test("compose scales, then turns, then moves", () => {
  const matrix = Matrix4.compose(
    new Vec3(10, 0, 0),
    Quaternion.fromEuler(0, 0, Math.PI / 2),
    new Vec3(2, 3, -4),
  );
  expectNear(matrix.apply(new Vec3(1, 1, 1)), new Vec3(7, 2, -4));
  expectNear(matrix.applyToDirection(new Vec3(1, 1, 1)), new Vec3(-3, 2, -4));
  expect(matrix.determinant).toBeCloseTo(-24);
  expect(() => Matrix4.compose(new Vec3(), new Quaternion(), new Vec3(1, 0, 1)).invert()).toThrow("scale");
});

test("bounds that touch do not overlap, and empty ones hold nothing", () => {
  const box = (x: number) => new Bounds([new Vec3(x, 0, 0), new Vec3(x + 1, 1, 1)]);
  expect([box(0).overlaps(box(0.5)), box(0).overlaps(box(1))]).toEqual([true, false]);
  expect(box(0).union(box(2)).union(new Bounds()).size).toEqual(new Vec3(3, 1, 1));
  expect(new Bounds().contains(new Vec3())).toBe(false);
  expect(new Bounds().transform(new Matrix4()).empty).toBe(true);
});
