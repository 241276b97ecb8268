// Hexagons and staggered diamonds. Cells lie in lines, which are rows or columns, and every other line is
// shifted by half a cell. A cell's slot is its place in its line.
import type { MapLayout, Stagger } from "./game-data";

export type StaggeredCells = Pick<MapLayout, "tileWidth" | "tileHeight"> & { readonly stagger: Stagger };

export function isStaggered<Cells extends { stagger?: Stagger }>(
  cells: Cells | undefined,
): cells is Cells & { stagger: Stagger } {
  return cells?.stagger !== undefined;
}

/** 1 for a line that is shifted, and 0 for one that is not. */
export function shiftOf({ index }: Stagger, line: number): number {
  return (line & 1) ^ (index === "even" ? 1 : 0);
}

/** Pixels from one column to the next, and from one row to the next. Lines overlap at their points. */
export function stepsOf({ tileWidth, tileHeight, stagger }: StaggeredCells): { x: number; y: number } {
  return stagger.axis === "x"
    ? { x: (tileWidth + stagger.side) / 2, y: tileHeight }
    : { x: tileWidth, y: (tileHeight + stagger.side) / 2 };
}

export function staggeredSize(cells: StaggeredCells, columns: number, rows: number) {
  const { tileWidth, tileHeight, stagger } = cells;
  const step = stepsOf(cells);
  return {
    width: (columns - 1) * step.x + tileWidth * (stagger.axis === "y" && rows > 1 ? 1.5 : 1),
    height: (rows - 1) * step.y + tileHeight * (stagger.axis === "x" && columns > 1 ? 1.5 : 1),
  };
}

/** Whole numbers give the top left corner of the box around a cell, and fractions go across that box. */
export function staggeredPoint(cells: StaggeredCells, column: number, row: number): { x: number; y: number } {
  const { tileWidth, tileHeight, stagger } = cells;
  const step = stepsOf(cells);
  const [left, top] = [Math.floor(column), Math.floor(row)];
  const across = column - left + (stagger.axis === "y" ? shiftOf(stagger, top) / 2 : 0);
  const down = row - top + (stagger.axis === "x" ? shiftOf(stagger, left) / 2 : 0);
  return { x: left * step.x + across * tileWidth, y: top * step.y + down * tileHeight };
}

/** The cell whose outline holds a point. The fractions say where the point is in the box around it. */
export function staggeredCell(cells: StaggeredCells, x: number, y: number): { column: number; row: number } {
  const { tileWidth, tileHeight, stagger } = cells;
  const [depth, along, thickness, length] =
    stagger.axis === "x" ? [x, y, tileWidth, tileHeight] : [y, x, tileHeight, tileWidth];
  const step = (thickness + stagger.side) / 2;
  const slotIn = (line: number): number => along / length - shiftOf(stagger, line) / 2;

  // The corners of a cell's box, beside its point, belong to the line before.
  let line = Math.floor(depth / step);
  const fromMiddle = Math.abs(2 * (slotIn(line) - Math.floor(slotIn(line))) - 1);
  if (depth - line * step < (thickness - step) * fromMiddle) line--;

  const place = line + (depth - line * step) / thickness;
  return stagger.axis === "x" ? { column: place, row: slotIn(line) } : { column: slotIn(line), row: place };
}
