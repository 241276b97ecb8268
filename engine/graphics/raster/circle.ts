import type { Pen } from "./pen";

/** How far the disc reaches to each side, `rise` rows from its centre; -1 past its top or bottom. */
function reach(radius: number, rise: number): number {
  if (rise > radius) return -1;

  // The disc holds the pixels with x² + y² < r² + r. Factored, a huge radius keeps its precision.
  const square = (radius - rise) * (radius + rise) + Math.max(radius - 1, 0);
  return Math.min(Math.floor(Math.sqrt(square)), radius);
}

/** Draws a disc, or only those of its pixels that have a side on the outside. Only visible rows cost time. */
function drawCircle(pen: Pen, x: number, y: number, radius: number, filled: boolean): void {
  if (!Number.isFinite(x) || !Number.isFinite(radius) || x + radius < pen.left || x - radius >= pen.right)
    return;

  const end = Math.min(y + radius + 1, pen.bottom);
  for (let row = Math.max(y - radius, pen.top); row < end; row++) {
    const rise = Math.abs(row - y);
    const outer = reach(radius, rise);
    const hollow = filled ? -1 : Math.min(reach(radius, rise + 1), outer - 1);

    if (hollow < 0) {
      pen.span(row, x - outer, x + outer + 1);
    } else {
      pen.span(row, x - outer, x - hollow);
      pen.span(row, x + hollow + 1, x + outer + 1);
    }
  }
}

export function fillCircle(pen: Pen, x: number, y: number, radius: number): void {
  drawCircle(pen, x, y, radius, true);
}

export function outlineCircle(pen: Pen, x: number, y: number, radius: number): void {
  drawCircle(pen, x, y, radius, false);
}
