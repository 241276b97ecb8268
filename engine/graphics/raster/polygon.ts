import type { Point } from "../../math/vec";
import type { FillRule } from "../draw-options";
import type { Pen } from "./pen";

/** A closed outline. Its corners may lie between pixels. */
export type Contour = readonly Point[];

/**
 * Fills the pixels whose centres are inside, each once however the contours overlap. A centre on a left or a
 * top edge is inside, as with triangles.
 */
export function fillContours(pen: Pen, contours: readonly Contour[], rule: FillRule = "nonzero"): void {
  if (rule !== "nonzero" && rule !== "evenodd")
    throw new TypeError(`A fill rule is "nonzero" or "evenodd", not "${rule}".`);
  if (!contours.every((contour) => contour.every(({ x, y }) => Number.isFinite(x) && Number.isFinite(y))))
    return;

  // For each row, its crossings: twice the first column after each, and one more if the edge goes down.
  const rows: number[][] = [];
  for (const contour of contours) {
    for (const [index, from] of contour.entries())
      cross(pen, rows, from, contour[(index + 1) % contour.length]);
  }

  const counted = rule === "evenodd" ? 1 : -1;
  rows.forEach((crossings, row) => {
    let [winding, start] = [0, 0];
    for (const crossing of crossings.sort((first, second) => first - second)) {
      if ((winding & counted) !== 0) pen.span(row + pen.top, start, crossing >> 1);
      start = crossing >> 1;
      winding += crossing & 1 ? 1 : -1;
    }
  });
}

function cross(pen: Pen, rows: number[][], from: Point, to: Point): void {
  const [upper, lower] = from.y < to.y ? [from, to] : [to, from];
  const end = Math.min(Math.ceil(lower.y - 0.5), pen.bottom);

  for (let row = Math.max(Math.ceil(upper.y - 0.5), pen.top); row < end; row++) {
    const x = upper.x + ((lower.x - upper.x) * (row + 0.5 - upper.y)) / (lower.y - upper.y);
    const column = Math.min(Math.max(Math.ceil(x - 0.5), pen.left), pen.right) || 0;
    rows[row - pen.top] ??= [];
    rows[row - pen.top].push(2 * column + Number(upper === from));
  }
}
