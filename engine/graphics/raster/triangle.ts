import { Segment } from "./line";
import type { Pen, Spans } from "./pen";
import { isFinitePoint, Slope } from "./slope";

type DrawTriangle<Target> = (
  pen: Target,
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  x2: number,
  y2: number,
) => void;

const longEdge = new Slope();
const shortEdge = new Slope();
const sides = [new Segment(), new Segment(), new Segment()];

/** Fills the pixels whose centres lie between the two edges. A centre on the left one is inside. */
function fillRows(pen: Spans, top: number, bottom: number): void {
  const end = Math.min(bottom, pen.bottom);

  for (let row = Math.max(top, pen.top); row < end; row++) {
    const one = Math.ceil(longEdge.at(row + 0.5) - 0.5);
    const other = Math.ceil(shortEdge.at(row + 0.5) - 0.5);
    pen.span(row, Math.min(one, other), Math.max(one, other));
  }
}

export const fillTriangle: DrawTriangle<Spans> = (pen, x0, y0, x1, y1, x2, y2) => {
  if (!isFinitePoint(x0, y0) || !isFinitePoint(x1, y1) || !isFinitePoint(x2, y2)) return;

  // The corners are put in order from the top down.
  if (y0 > y1) return fillTriangle(pen, x1, y1, x0, y0, x2, y2);
  if (y1 > y2) return fillTriangle(pen, x0, y0, x2, y2, x1, y1);

  longEdge.aim(y0, x0, y2, x2);
  shortEdge.aim(y0, x0, y1, x1);
  fillRows(pen, y0, y1);
  shortEdge.aim(y1, x1, y2, x2);
  fillRows(pen, y1, y2);
};

export const outlineTriangle: DrawTriangle<Pen> = (pen, x0, y0, x1, y1, x2, y2) => {
  if (!isFinitePoint(x0, y0) || !isFinitePoint(x1, y1) || !isFinitePoint(x2, y2)) return;

  sides[0].aim(x0, y0, x1, y1).draw(pen);
  sides[1].aim(x1, y1, x2, y2).draw(pen, sides[0]);
  sides[2].aim(x2, y2, x0, y0).draw(pen, sides[0], sides[1]);
};
