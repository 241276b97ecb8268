// Whole-grid operations. Each gives a new grid with cells as wide as the old one's.
import type { Cells, Grid } from "../../../engine/graphics/grid";

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Box extends Point, Size {}

/** The smallest box with both cells in it. */
export function boxBetween(a: Point, b: Point): Box {
  return {
    x: Math.min(a.x, b.x),
    y: Math.min(a.y, b.y),
    width: Math.abs(a.x - b.x) + 1,
    height: Math.abs(a.y - b.y) + 1,
  };
}

/** The part of a box that lies on the grid. It may have no width or height. */
export function clipBox(box: Box, { width, height }: Size): Box {
  const [x, y] = [Math.max(0, box.x), Math.max(0, box.y)];
  const [right, bottom] = [Math.min(width, box.x + box.width), Math.min(height, box.y + box.height)];
  return { x, y, width: Math.max(0, right - x), height: Math.max(0, bottom - y) };
}

/** The part that two boxes share. It may have no width or height. */
export function overlap(box: Box, other: Box): Box {
  const inside = clipBox({ ...box, x: box.x - other.x, y: box.y - other.y }, other);
  return { ...inside, x: inside.x + other.x, y: inside.y + other.y };
}

/** The box with a margin on every side. */
export function grown({ x, y, width, height }: Box, margin: number): Box {
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
}

/** The remainder that is never negative. */
export function wrap(value: number, size: number): number {
  return ((value % size) + size) % size;
}

export function contains({ width, height }: Size, x: number, y: number): boolean {
  return x >= 0 && y >= 0 && x < width && y < height;
}

/** Zero outside the grid. */
export function cellAt(grid: Grid, x: number, y: number): number {
  return contains(grid, x, y) ? grid.cells[y * grid.width + x] : 0;
}

export function blankGrid({ width, height }: Size, like?: Grid): Grid {
  const cells: Cells =
    like?.cells instanceof Uint16Array ? new Uint16Array(width * height) : new Uint8Array(width * height);
  return { width, height, cells };
}

export function gridOf(size: Size, valueAt: (x: number, y: number) => number, like?: Grid): Grid {
  const grid = blankGrid(size, like);
  for (let y = 0; y < size.height; y++) {
    for (let x = 0; x < size.width; x++) grid.cells[y * size.width + x] = valueAt(x, y);
  }
  return grid;
}

export function copyGrid({ width, height, cells }: Grid): Grid {
  return { width, height, cells: cells.slice() };
}

export function mapGrid({ width, height, cells }: Grid, change: (value: number) => number): Grid {
  return { width, height, cells: cells.map(change) };
}

/** The cells under a box, which may reach outside. */
export function crop(grid: Grid, box: Box): Grid {
  return gridOf(box, (x, y) => cellAt(grid, box.x + x, box.y + y), grid);
}

export function flipHorizontally(grid: Grid): Grid {
  return gridOf(grid, (x, y) => cellAt(grid, grid.width - 1 - x, y), grid);
}

export function flipVertically(grid: Grid): Grid {
  return gridOf(grid, (x, y) => cellAt(grid, x, grid.height - 1 - y), grid);
}

export function rotateClockwise(grid: Grid): Grid {
  return gridOf(
    { width: grid.height, height: grid.width },
    (x, y) => cellAt(grid, y, grid.height - 1 - x),
    grid,
  );
}

export function rotateAnticlockwise(grid: Grid): Grid {
  return gridOf(
    { width: grid.height, height: grid.width },
    (x, y) => cellAt(grid, grid.width - 1 - y, x),
    grid,
  );
}

/** What leaves by one edge comes in by the other. */
export function shiftWrapping(grid: Grid, by: Point): Grid {
  return gridOf(grid, (x, y) => cellAt(grid, wrap(x - by.x, grid.width), wrap(y - by.y, grid.height)), grid);
}

/** Stretches the picture to a size, with hard edges. */
export function stretch(grid: Grid, size: Size): Grid {
  const source = (at: number, from: number, to: number): number => Math.floor(((at + 0.5) * from) / to);
  const valueAt = (x: number, y: number): number =>
    cellAt(grid, source(x, grid.width, size.width), source(y, grid.height, size.height));
  return gridOf(size, valueAt, grid);
}

/** The box to `crop` to for a new size. The anchor's parts are 0, 0.5 or 1: where the old picture stays. */
export function anchoredBox(from: Size, to: Size, anchor: Point): Box {
  return {
    x: Math.trunc((from.width - to.width) * anchor.x),
    y: Math.trunc((from.height - to.height) * anchor.y),
    width: to.width,
    height: to.height,
  };
}

/** The grids, bottom first, as one. Empty cells let those below show. */
export function overlay(blank: Grid, grids: readonly Grid[]): Grid {
  if (grids.length === 1) return grids[0];
  return gridOf(blank, (x, y) => grids.reduce((below, grid) => cellAt(grid, x, y) || below, 0), blank);
}

export function cellOf({ x, y }: Point): Point {
  return { x: Math.floor(x), y: Math.floor(y) };
}
