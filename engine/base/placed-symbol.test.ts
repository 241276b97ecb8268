import { expect, test } from "vitest";
import { combinedFlips, FLIP_DIAGONAL, FLIP_X, flippedPoint, joinPlaced, splitPlaced } from "./placed-symbol";

const ALL = [0, 1, 2, 3, 4, 5, 6, 7];

test.each(["#", "|", "cave:12", "a|b", "x|"])("%s keeps its name and its flips", (symbol) => {
  expect(ALL.map((flips) => splitPlaced(joinPlaced(symbol, flips)))).toEqual(
    ALL.map((flips) => ({ symbol, flips })),
  );
});

test("diagonal and x is a quarter turn clockwise", () => {
  expect(flippedPoint({ x: 1, y: 0 }, 8, FLIP_DIAGONAL | FLIP_X)).toEqual({ x: 8, y: 1 });
});

test("combined flips move a point as the one and then the other do", () => {
  const point = { x: 1, y: 3 };
  for (const first of ALL) {
    expect(ALL.map((second) => flippedPoint(point, 8, combinedFlips(first, second)))).toEqual(
      ALL.map((second) => flippedPoint(flippedPoint(point, 8, first), 8, second)),
    );
  }
});
