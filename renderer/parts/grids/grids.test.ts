import { expect, it } from "vitest";
import { grid, rowsOf } from "../../../tests/support/grids";
import { transformSelected } from "../drawing/floating";
import { resized } from "../drawing/resizing";
import { selectBox } from "../drawing/selection";
import {
  flipHorizontally,
  flipVertically,
  overlay,
  rotateAnticlockwise,
  rotateClockwise,
  shiftWrapping,
} from "./grids";

const picture = grid("123", "456");

it("flips, turns and shifts", () => {
  expect(rowsOf(flipHorizontally(picture))).toEqual(["321", "654"]);
  expect(rowsOf(flipVertically(picture))).toEqual(["456", "123"]);
  expect(rowsOf(rotateClockwise(picture))).toEqual(["41", "52", "63"]);
  expect(rowsOf(rotateAnticlockwise(picture))).toEqual(["36", "25", "14"]);
  expect(rowsOf(shiftWrapping(picture, { x: -1, y: 1 }))).toEqual(["564", "231"]);
});

it("resizes about an anchor, or stretches", () => {
  expect(rowsOf(resized(picture, { width: 5, height: 1, anchor: { x: 0.5, y: 1 } }))).toEqual([".456."]);
  expect(rowsOf(resized(picture, { width: 6, height: 2, anchor: "stretch" }))).toEqual(["112233", "445566"]);
});

it("merges layers, the upper over the lower", () => {
  expect(rowsOf(overlay(grid("..."), [grid("11."), grid(".2.")]))).toEqual(["12."]);
});

it("brings a selection back to its place after four quarter turns, with what fell outside", () => {
  const start = grid("12345", "6789a");
  let drawing = { grid: start, selection: selectBox({ x: 0, y: 0, width: 5, height: 2 }, start) };
  for (let turn = 0; turn < 4; turn++)
    drawing = transformSelected(drawing.grid, drawing.selection, rotateClockwise);
  expect(rowsOf(drawing.grid)).toEqual(rowsOf(start));
});
