import fc from "fast-check";
import { expect, test } from "vitest";
import { Assets } from "../../console/assets/assets";
import { parseDocument } from "../../formats/assets/asset-formats";
import { compileAsset } from "../../formats/assets/compile";
import { Circle, Line, moveAndSlide, Polygon, Ray, Rect, sweepAgainst, Vec } from "../../index";

const SOLID = { solid: "#", oneWay: "=" };
const whole = (min, max) => fc.integer({ min, max });
const sides = (contacts) => Object.keys(contacts).filter((side) => contacts[side]);
const wallsOf = (map) => map.find("#").map(({ x, y }) => new Rect(x, y, 10, 10));

function mapOf(...rows) {
  const entry = compileAsset("level", parseDocument("map", rows.join("\n"), "level").document);
  return new Assets({ time: 0, tileSize: 10 }, [entry]).map("level");
}

/** Seven cells square, and open from 30, 30 to 40, 40. */
const maze = fc
  .array(fc.constantFrom(".", ".", ".", "#"), { minLength: 49, maxLength: 49 })
  .map((symbols) => mapOf(...symbols.with(24, ".").join("").match(/.{7}/g)));
const speed = (offset) => whole(-60, 60).map((pixels) => pixels + offset);
const velocities = fc.tuple(speed(Math.SQRT2), speed(Math.PI)).map(([x, y]) => new Vec(x, y));

test("a sweep against a map, or its walls, hits when tiny steps would", () => {
  const property = fc.property(maze, velocities, (map, velocity) => {
    const walls = wallsOf(map);
    const boxAt = (time) => new Rect(31.37 + velocity.x * time, 32.11 + velocity.y * time, 6.5, 7.2);
    const times = Array.from({ length: 2001 }, (_, step) => step / 2000);
    const first = times.find((time) => walls.some((wall) => wall.overlaps(boxAt(time))));

    const hits = [sweepAgainst(boxAt(0), velocity, walls), sweepAgainst(boxAt(0), velocity, map, SOLID)];
    expect(hits.map((hit) => hit?.time)).toEqual(hits.map(() => first && expect.closeTo(first, 2.9)));
    expect(hits[0]?.normal).toEqual(hits[1]?.normal);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test("a box slides among rectangles as it does on a map, exact corners included", () => {
  const exact = fc.tuple(whole(-8, 8), whole(-8, 8)).map(([x, y]) => new Vec(x * 5, y * 5));
  const property = fc.property(
    maze,
    fc.oneof(velocities, exact),
    fc.constantFrom(5, 10),
    (map, start, side) => {
      const [box, expected] = [new Rect(30, 30, side, side), new Rect(30, 30, side, side)];
      const [velocity, expectedVelocity] = [start.clone(), start.clone()];
      const contacts = map.moveAndSlide(expected, expectedVelocity, SOLID);

      expect(moveAndSlide(box, velocity, wallsOf(map))).toEqual(contacts);
      expect(velocity).toEqual(expectedVelocity);
      expect(box.center.distanceTo(expected.center)).toBeLessThan(1e-9);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1500 });
});

test.each([
  ["bottom", new Vec(0.5, 3), (index) => new Rect(index * 2.5, 5, 2.5, 1)],
  ["right", new Vec(3, 0.5), (index) => new Rect(5, index * 2.5, 1, 2.5)],
])("a box pressed by its %s side passes every seam", (side, velocity, blockAt) => {
  const blocks = Array.from({ length: 50 }, (_, index) => blockAt(49 - index));
  const box = new Rect(0, 0, 5, 5);

  for (let tick = 0; tick < 200; tick++)
    expect(sides(moveAndSlide(box, velocity.clone(), blocks))).toEqual([side]);
  expect(box.x + box.y).toBeCloseTo(100);
});

test("no speed tunnels, and a wild one is refused", () => {
  const box = new Rect(0, 0, 4, 4);
  expect(sweepAgainst(box, new Vec(1e15, 0), mapOf("...#"), SOLID).target).toEqual({
    column: 3,
    row: 0,
    x: 30,
    y: 0,
  });
  expect(sweepAgainst(box, new Vec(26, 0), mapOf("...#"), SOLID).time).toBe(1);

  moveAndSlide(box, new Vec(1e15, 0), [new Rect(90, 0, 9, 9), new Rect(50.3, 0, 0.001, 9)]);
  expect(box.right).toBeCloseTo(50.3, 9);
  expect(() => moveAndSlide(box, new Vec(NaN, 0), [])).toThrow("finite");
});

test("a ray hits a map, or shapes, where tiny steps would first be inside", () => {
  const others = [new Circle(12, 50, 9), Polygon.regular(55, 15, 12, 5)];
  const property = fc.property(maze, velocities, (map, direction) => {
    const ray = new Ray(new Vec(34.3, 35.9), direction);
    const path = Array.from({ length: 5000 }, (_, step) => step / 100);
    const stepped = (shapes) => path.find((way) => shapes.some((shape) => shape.contains(ray.pointAt(way))));

    for (const [targets, shapes] of [[map, wallsOf(map)], [wallsOf(map)], [others]]) {
      const hit = ray.cast(targets, { ...SOLID, maxDistance: 50 });
      const first = stepped(shapes ?? targets);
      expect(hit?.distance).toEqual(first && expect.closeTo(first, 1.6));
      if (hit) expect(hit.normal.dot(direction)).toBeLessThan(0);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test("a ray tells what it hit, where, and which way that faces", () => {
  const ray = new Ray(new Vec(0, 3), new Vec(7, 0));
  const circle = new Circle(20, 0, 5);

  const hit = ray.cast([new Rect(40, 0, 5, 5), circle]);
  expect(hit.target).toBe(circle);
  expect([hit.distance, hit.point.x, hit.normal.x, hit.normal.y]).toEqual(
    [16, 16, -0.8, 0.6].map((n) => expect.closeTo(n, 8)),
  );
  expect(ray.cast(new Line(9, 0, 9, 9))).toMatchObject({ distance: 9, normal: new Vec(-1, 0) });
  expect([ray.cast(circle, { maxDistance: 15 }), new Ray(new Vec(), new Vec()).cast(circle)]).toEqual([
    undefined,
    undefined,
  ]);
});

test("a ray leaves what it starts in or on, and finds no gap or edge at a seam", () => {
  const right = new Ray(new Vec(5, 5), new Vec(1, 0));
  expect(
    right.cast([new Rect(0, 0, 9, 9), new Circle(5, 5, 2), new Rect(0, 0, 5, 9), new Line(5, 0, 5, 9)]),
  ).toBeUndefined();
  expect(right.cast(mapOf("#.#"), SOLID).distance).toBe(15);

  const map = mapOf(".#", ".#");
  for (const ray of [new Ray(new Vec(0, 10), new Vec(1, 0)), new Ray(new Vec(0, 0), new Vec(1, 1))]) {
    const hits = [ray.cast(wallsOf(map)), ray.cast(wallsOf(map).reverse()), ray.cast(map, SOLID)];
    expect(hits.map((hit) => hit.normal)).toEqual(hits.map(() => new Vec(-1, 0)));
  }
});

test("a ray does not slip between two tiles that meet at a corner, nor catch on the floor that it leaves", () => {
  const cast = (x, y, direction, map) => new Ray(new Vec(x, y), direction).cast(map, SOLID)?.point;
  const corner = { x: expect.closeTo(10), y: expect.closeTo(10) };

  expect(cast(5, 5, new Vec(1, 1), mapOf(".#", "#."))).toEqual(corner);
  expect(cast(15, 15, new Vec(-1, -1), mapOf(".#", "#."))).toEqual(corner);
  expect(cast(10, 10, new Vec(1, -1), mapOf("..", "##"))).toBeUndefined();
});

test("a one-way tile stops only a ray from above", () => {
  const cast = (y, way) =>
    new Ray(new Vec(5, y), new Vec(0, way)).cast(mapOf(".", "=", "."), SOLID)?.distance;
  expect([cast(0, 1), cast(25, -1)]).toEqual([10, undefined]);
});
