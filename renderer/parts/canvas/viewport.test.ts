import { expect, it } from "vitest";
import { cellsInView, fitted, opened, panned, toCells, zoomedAt } from "./viewport";

const CANVAS = { width: 800, height: 600 };
const SPRITE = { width: 16, height: 16 };

it("fits a picture in the middle, at a whole zoom", () => {
  expect(fitted(SPRITE, 1, CANVAS)).toEqual({ zoom: 35, x: 120, y: 20 });
});

it("fits a map that is far larger than the canvas", () => {
  const map = { width: 1024, height: 1024 };
  expect(cellsInView(fitted(map, 8, CANVAS), CANVAS, map)).toEqual({ x: 0, y: 0, ...map });
});

it("keeps the cell under the pointer while zooming", () => {
  const [start, pointer] = [
    { zoom: 16, x: 100, y: 50 },
    { x: 180, y: 82 },
  ];
  const zoomed = zoomedAt(start, pointer, 1, SPRITE, 1);
  expect([zoomed.zoom, toCells(zoomed, pointer)]).toEqual([24, { x: 5, y: 2 }]);
});

it("never pans the picture out of sight", () => {
  expect(panned({ zoom: 16, x: 0, y: 0 }, { x: 9999, y: -9999 }, SPRITE, CANVAS)).toEqual({
    zoom: 16,
    x: 752,
    y: -208,
  });
});

it("counts only the cells in view", () => {
  expect(cellsInView({ zoom: 16, x: -8008, y: 40 }, CANVAS, { width: 1024, height: 1024 })).toEqual({
    x: 500,
    y: 0,
    width: 51,
    height: 35,
  });
});

it("opens a long level at its start with legible tiles, and any other map whole", () => {
  const level = { width: 200, height: 15 };
  const start = opened(level, 16, CANVAS);
  expect(start).toMatchObject({ zoom: 32, x: 32 });
  expect(cellsInView(start, CANVAS, level)).toMatchObject({ x: 0, y: 0, height: 15 });

  expect(opened(level, 16, { width: 240, height: 400 }).zoom).toBeGreaterThanOrEqual(8);

  for (const map of [
    { width: 40, height: 15 },
    { width: 1024, height: 1024 },
  ]) {
    expect(cellsInView(opened(map, 16, CANVAS), CANVAS, map)).toEqual({ x: 0, y: 0, ...map });
  }
});
