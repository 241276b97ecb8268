import fc from "fast-check";
import { expect, test } from "vitest";
import { Assets } from "../../console/assets/assets";
import { parseDocument } from "../../formats/assets/asset-formats";
import { compileAsset } from "../../formats/assets/compile";
import { Rect, Vec } from "../../index";

const asset = (kind, name, text) => compileAsset(name, parseDocument(kind, text, name).document);

function mapOf(...rows) {
  const tile = (symbol, flag) => asset("tile", symbol, `format: 1\nsize: 1\nflags: [${flag}]\npixels: 1`);
  const entries = [tile("#", "solid"), tile("=", "one-way"), asset("map", "level", rows.join("\n"))];
  return new Assets({ time: 0, tileSize: 10 }, entries).map("level");
}

const sides = (contacts) => Object.keys(contacts).filter((side) => contacts[side]);

test("a box of awkward size runs along a floor without snagging", () => {
  const map = mapOf(".".repeat(40), "#".repeat(40));
  const box = new Rect(0, 0, 7.3, 3.3 + 0.1);

  for (let tick = 0; tick < 500; tick++) {
    expect(sides(map.moveAndSlide(box, new Vec(0.7, 9)))).toEqual(["bottom"]);
  }
  expect(box.x).toBeCloseTo(350);
  expect(box.bottom).toBeCloseTo(10);
});

test("no speed tunnels, and only the stopped part of the velocity is zeroed", () => {
  const box = new Rect(-1e6, 2, 4, 4);
  const velocity = new Vec(1e15, 1);

  expect(sides(mapOf("...#").moveAndSlide(box, velocity))).toEqual(["right"]);
  expect([box.right, box.y, velocity]).toEqual([30, 3, new Vec(0, 1)]);
});

test("a corner that is met exactly is not slipped through", () => {
  const box = new Rect(0, 0, 10, 10);
  expect(sides(mapOf(".#", "#.").moveAndSlide(box, new Vec(10, 10)))).toEqual(["right", "bottom"]);
  expect(sides(mapOf("..", ".#").moveAndSlide(box, new Vec(10, 10)))).toEqual(["bottom"]);
});

test("a one-way tile stops only a fall from above", () => {
  const map = mapOf("...", ".=.", "...");
  const hit = (x, y, velocity, options) => sides(map.moveAndSlide(new Rect(x, y, 5, 5), velocity, options));

  expect(hit(12, 0, new Vec(0, 30))).toEqual(["bottom"]);
  expect(hit(12, 5, new Vec(0, 30), { dropThrough: true })).toEqual([]);
  expect(hit(12, 6, new Vec(0, 30))).toEqual([]);
  expect(hit(12, 25, new Vec(0, -30))).toEqual([]);
  expect(hit(0, 12, new Vec(30, 0))).toEqual([]);
});

test("a cart can name solid symbols that have no flag", () => {
  const move = (options) => sides(mapOf("$..").moveAndSlide(new Rect(20, 0, 5, 5), new Vec(-30, 0), options));
  expect([move({}), move({ solid: "%$" })]).toEqual([[], ["left"]]);
});

test("a box ends where tiny steps would take it", () => {
  // Irrational offsets keep clear of exact ties, where the order of tiny steps decides.
  const speed = (offset) => fc.integer({ min: -60, max: 60 }).map((whole) => whole + offset);
  const cells = fc.array(fc.constantFrom(".", ".", ".", "#"), { minLength: 49, maxLength: 49 });

  const property = fc.property(cells, speed(Math.SQRT2), speed(Math.PI), (symbols, x, y) => {
    const map = mapOf(...symbols.with(24, ".").join("").match(/.{7}/g));
    const walls = map.find("#").map((cell) => new Rect(cell.x, cell.y, 10, 10));
    const box = new Rect(31.37, 32.11, 6.5, 7.2);
    const expected = box.clone();

    const step = { x: x / 3000, y: y / 3000 };
    for (let count = 0; count < 3000; count++) {
      for (const axis of ["x", "y"]) {
        expected[axis] += step[axis];
        if (!walls.some((wall) => wall.overlaps(expected))) continue;
        expected[axis] -= step[axis];
        step[axis] = 0;
      }
    }

    map.moveAndSlide(box, new Vec(x, y));
    expect(box.center.distanceTo(expected.center)).toBeLessThan(0.03);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});
