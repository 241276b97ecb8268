import type { Grid } from "../../../engine/graphics/grid";
import { type Box, blankGrid, cellAt, clipBox, crop, gridOf, type Point, type Size } from "../grids/grids";

/** Chosen cells. The mask's top left corner is at `x`, `y`, and it may reach outside the grid. */
export interface Selection extends Point {
  mask: Grid;
  /** Present once the cells have been lifted, so that moving on uncovers what they hide. Both are the mask's size. */
  floating?: { content: Grid; beneath: Grid };
}

/** What the tools work on. */
export interface Drawing {
  grid: Grid;
  selection?: Selection;
}

export type SelectionMode = "replace" | "add" | "subtract";

export function boundsOf({ x, y, mask }: Selection): Box {
  return { x, y, width: mask.width, height: mask.height };
}

export function isSelected(selection: Selection, x: number, y: number): boolean {
  return cellAt(selection.mask, x - selection.x, y - selection.y) !== 0;
}

/** The part of a box that is on the grid. Undefined if none is. */
export function selectBox(box: Box, size: Size): Selection | undefined {
  const { x, y, width, height } = clipBox(box, size);
  if (width === 0 || height === 0) return undefined;

  const mask = blankGrid({ width, height });
  mask.cells.fill(1);
  return { x, y, mask };
}

/** The cells set in a mask as large as the grid. Undefined if none is. */
export function selectMask(mask: Grid): Selection | undefined {
  const { width, height, cells } = mask;
  const first = cells.indexOf(1);
  if (first < 0) return undefined;

  let [left, right] = [width, 0];
  for (let y = 0; y < height; y++) {
    const row = cells.subarray(y * width, (y + 1) * width);
    const start = row.indexOf(1);
    if (start >= 0) [left, right] = [Math.min(left, start), Math.max(right, row.lastIndexOf(1))];
  }

  const [top, bottom] = [Math.floor(first / width), Math.floor(cells.lastIndexOf(1) / width)];
  return {
    x: left,
    y: top,
    mask: crop(mask, { x: left, y: top, width: right - left + 1, height: bottom - top + 1 }),
  };
}

export function combine(
  size: Size,
  before: Selection | undefined,
  chosen: Selection | undefined,
  mode: SelectionMode,
): Selection | undefined {
  if (mode === "replace") return chosen;
  if (!before) return mode === "add" ? chosen : undefined;

  const isIn = (x: number, y: number): boolean =>
    chosen && isSelected(chosen, x, y) ? mode === "add" : isSelected(before, x, y);
  return selectMask(gridOf(size, (x, y) => Number(isIn(x, y))));
}

export function invert(size: Size, selection?: Selection): Selection | undefined {
  return combine(
    size,
    selectBox({ x: 0, y: 0, width: size.width, height: size.height }, size),
    selection,
    "subtract",
  );
}

/** The same cells, no longer lifted. */
export function anchored(selection?: Selection): Selection | undefined {
  return selection?.floating ? { x: selection.x, y: selection.y, mask: selection.mask } : selection;
}
