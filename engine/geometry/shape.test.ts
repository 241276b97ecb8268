import fc from "fast-check";
import { expect, test } from "vitest";
import { Vec } from "../math/vec";
import { Circle } from "./circle";
import { Rect } from "./rect";

test.each([
  [new Rect(0, 0, 10, 10), new Rect(10, 0, 5, 5), new Rect(9.9, 0, 5, 5)],
  [new Rect(0, 0, 10, 10), new Circle(13, 14, 5), new Circle(13, 13.9, 5)],
  [new Circle(0, 0, 2), new Circle(3, 4, 3), new Circle(3, 4, 3.1)],
])("touching is not overlapping, either way round (%#)", (shape, touching, overlapping) => {
  expect([shape.overlaps(touching), touching.overlaps(shape)]).toEqual([false, false]);
  expect([shape.overlaps(overlapping), overlapping.overlaps(shape)]).toEqual([true, true]);
});

test("a rectangle contains its own pixels, and rectangles within its edges", () => {
  const rect = new Rect(0, 0, 10, 10);
  const others = [new Vec(0, 0), new Vec(10, 5), rect.clone(), new Rect(1, 1, 10, 1)];
  expect(others.map((other) => rect.contains(other))).toEqual([true, false, true, false]);
});

test("a sweep gives the time and the side, and slides along edges", () => {
  const box = new Rect(0, 0, 10, 10);
  const floor = new Rect(5, 10, 50, 1);

  expect(box.sweep(new Vec(1000, 0), new Rect(260, 0, 1, 10))).toEqual({
    time: 0.25,
    normal: new Vec(-1, 0),
  });
  expect(box.sweep(new Vec(3, 3), floor)).toEqual({ time: 0, normal: new Vec(0, -1) });
  expect([box.sweep(new Vec(30, 0), floor), box.sweep(new Vec(0, -1), floor)]).toEqual([
    undefined,
    undefined,
  ]);
});

test("a sweep hits when tiny steps would", () => {
  const whole = (min, max) => fc.integer({ min, max });
  const rect = fc
    .tuple(whole(-9, 9), whole(-9, 9), whole(1, 9), whole(1, 9))
    .map((parts) => new Rect(...parts));

  const property = fc.property(rect, rect, whole(-30, 30), whole(-30, 30), (box, other, x, y) => {
    fc.pre(!box.overlaps(other));
    const overlapsAt = (time) =>
      new Rect(box.x + x * time, box.y + y * time, box.width, box.height).overlaps(other);
    const first = Array.from({ length: 2050 }, (_, step) => step / 2048).find(overlapsAt);

    const hit = box.sweep(new Vec(x, y), other);
    if (first === undefined) expect(hit).toBeUndefined();
    else expect(hit.time).toBeCloseTo(first, 2);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("angles turn clockwise on the screen", () => {
  expect(new Vec(2, 0).rotate(Math.PI / 2).distanceTo({ x: 0, y: 2 })).toBeCloseTo(0);
  expect(new Vec(0, 5).angle).toBe(Math.PI / 2);
  expect([new Vec(3, 4).normalize(), new Vec().normalize()]).toEqual([new Vec(0.6, 0.8), new Vec(0, 0)]);
});

test("a rectangle and a circle move by an offset", () => {
  const shapes = [new Rect(1, 2, 3, 4), new Circle(1, 2, 3)];
  for (const shape of shapes) shape.moveBy({ x: 10, y: -1 });
  expect(shapes).toMatchObject([
    { x: 11, y: 1 },
    { x: 11, y: 1 },
  ]);
});

test.each([
  [
    [12, 13, 4, 4],
    [12, 13],
  ],
  [
    [-5, 99, 4, 4],
    [10, 26],
  ],
  [
    [15, 15, 50, 4],
    [10, 15],
  ],
])("the rectangle %j kept inside a square from 10 to 30 is at %j", (sides, corner) => {
  const rect = new Rect(...sides);
  rect.keepInside(new Rect(10, 10, 20, 20));
  expect([rect.x, rect.y]).toEqual(corner);
});
