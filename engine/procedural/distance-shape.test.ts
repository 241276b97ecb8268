import fc from "fast-check";
import { expect, it } from "vitest";
import { Surface, Vec } from "../index";
import { DistanceShape, paint } from "./index";

const { box, circle, polygon, regularPolygon, rhombus, segment, star, triangle } = DistanceShape;
const pair = [circle(5), circle(5).translate(6, 0)] as const;

it.each([
  ["a circle", circle(2), 3, 4, 3],
  ["a box's corner", box(4, 2), 5, 5, 5],
  ["the inside of a box", box(10, 4), 1, 0, -2],
  ["a rounded box", box(8, 8, 2), 5, 6, 3],
  ["a segment's end", segment(new Vec(), new Vec(10, 0), 2), 13, 4, 4],
  ["a segment of no length", segment(new Vec(), new Vec(), 2), 3, 4, 4],
  ["a triangle's tip", triangle(4, 6), 0, -5, 2],
  ["a rhombus", rhombus(6, 8), 0, 0, -2.4],
  ["a hexagon", regularPolygon(6, 2), 0, 0, -Math.sqrt(3)],
  ["a star's notch", star(5, 10, 3), 0, 0, -3],
  ["a union", pair[0].union(pair[1]), 13, 0, 2],
  ["a smooth union", pair[0].union(pair[1], 4), 3, 4, -1],
  ["an intersection", pair[0].intersection(pair[1]), 0, 0, 1],
  ["a smooth intersection", pair[0].intersection(pair[1], 4), 3, 4, 1],
  ["a cut", pair[0].difference(pair[1]), 4, 0, 3],
  ["a smooth cut", pair[0].difference(pair[1], 4), 3, 4, 1],
  ["an outline", circle(5).round(1).outline(2), 0, 0, 5],
  [
    "a clockwise turn",
    circle(1)
      .translate(5, 0)
      .rotate(Math.PI / 2),
    0,
    5,
    -1,
  ],
  ["a scaled shape", circle(1).scale(3), 5, 0, 2],
  ["a mirror image", circle(1).translate(5, 2).mirror("x"), -5, 2, -1],
  ["a far copy", circle(1).translate(4, 0).repeat(10, 0), -34, 0, 1],
])("measures the distance to %s", (_, shape, x, y, expected) => {
  expect(shape.distance(x, y)).toBeCloseTo(expected, 9);
});

it("fills just the pixels that testing each centre finds", () => {
  const place = fc.integer({ min: -300, max: 300 }).map((tenths) => tenths / 10);
  const corners = fc.array(fc.record({ x: place, y: place }), { minLength: 3, maxLength: 7 });

  fc.assert(
    fc.property(corners, place, place, (points, angle, offset) => {
      const melted = polygon(points)
        .rotate(angle)
        .union(circle(8).translate(offset, 0), 9)
        .difference(box(9, 30), 3);
      const own = new DistanceShape((x, y) => x * x + y * y - 200);

      for (const shape of [melted, melted.outline(3).mirror("y"), melted.repeat(21), melted.union(own)]) {
        const [filled, tested] = [new Surface(40, 30), new Surface(40, 30)];
        filled.camera = tested.camera = { x: -20, y: -15 };
        shape.fill(filled, 1);
        paint(tested, (x, y) => (shape.contains({ x: x + 0.5, y: y + 0.5 }) ? 1 : undefined));
        expect(filled.toPicture().bytes.join("")).toBe(tested.toPicture().bytes.join(""));
      }
    }),
    { numRuns: 40 },
  );
});

it("covers the same pixels as a rectangle, and none when a number is not finite", () => {
  const surface = new Surface(4, 3);
  box(2, 1).translate(2, 1.5).fill(surface, 1);
  circle(NaN).fill(surface, 2);
  circle(9).translate(Infinity, 0).fill(surface, 2);
  paint(surface, () => 2, { x: 0, y: 0, width: Infinity, height: 9 });
  expect(surface.toPicture().bytes.join("")).toBe("000001100000");
});
