// Ellipses, arcs and rounded rectangles. With equal radii they have exactly the pixels of a circle.
import { cos, sin } from "../../math/trigonometry";
import type { Pen, Spans } from "./pen";

/** A box from its top left pixel to its bottom right one, with quarter ellipses round it. */
interface Rounded {
  left: number;
  top: number;
  right: number;
  bottom: number;
  radiusX: number;
  radiusY: number;
}

/** How far a quarter ellipse reaches to the side, `rise` rows from its centre. */
function reach(radiusX: number, radiusY: number, rise: number): number {
  if (rise === 0) return radiusX;
  const [across, down] = [radiusX * radiusX + radiusX, radiusY * radiusY + radiusY];
  return Math.max(Math.ceil(Math.sqrt((across * (down - rise * rise)) / down)) - 1, 0);
}

/** How far a row of the shape, made smaller by `inset` all round, reaches beyond its box. NaN if it has no such row. */
function reachOfRow({ top, bottom, radiusX, radiusY }: Rounded, row: number, inset: number): number {
  const rise = Math.max(top - row, row - bottom);
  if (rise > radiusY - inset) return Number.NaN;
  return Math.min(radiusX, radiusY) < inset
    ? radiusX - inset
    : reach(radiusX - inset, radiusY - inset, Math.max(rise, 0));
}

/** An outline grows inwards, so an infinite `thickness` fills it. */
function drawRounded(spans: Spans, shape: Rounded, thickness: number): void {
  const { left, top, right, bottom, radiusX, radiusY } = shape;
  if (
    !Number.isFinite(left + top + right + bottom + radiusX + radiusY) ||
    radiusX < 0 ||
    radiusY < 0 ||
    !(thickness >= 1)
  )
    return;

  const end = Math.min(bottom + radiusY + 1, spans.bottom);
  for (let row = Math.max(top - radiusY, spans.top); row < end; row++) {
    const outer = reachOfRow(shape, row, 0);
    const besideOutside = Math.min(reachOfRow(shape, row - 1, 0), reachOfRow(shape, row + 1, 0), outer - 1);
    const hollow =
      thickness < 2 ? besideOutside : Math.min(reachOfRow(shape, row, Math.floor(thickness)), besideOutside);

    if (left - hollow <= right + hollow) {
      spans.span(row, left - outer, left - hollow);
      spans.span(row, right + hollow + 1, right + outer + 1);
    } else {
      spans.span(row, left - outer, right + outer + 1);
    }
  }
}

export function drawEllipse(
  spans: Spans,
  x: number,
  y: number,
  radiusX: number,
  radiusY: number,
  thickness: number,
): void {
  drawRounded(spans, { left: x, top: y, right: x, bottom: y, radiusX, radiusY }, thickness);
}

export function drawRoundedRect(
  pen: Pen,
  x: number,
  y: number,
  width: number,
  height: number,
  wanted: number,
  thickness: number,
): void {
  if (!(width >= 1 && height >= 1)) return;

  const radius = Math.max(Math.min(wanted, (width - 1) >> 1, (height - 1) >> 1), 0);
  const box = {
    left: x + radius,
    top: y + radius,
    right: x + width - 1 - radius,
    bottom: y + height - 1 - radius,
  };
  drawRounded(pen, { ...box, radiusX: radius, radiusY: radius }, thickness);
}

/** The part of a circle clockwise from one angle to the other, both included. */
export function drawArc(
  pen: Pen,
  x: number,
  y: number,
  radius: number,
  from: number,
  to: number,
  thickness: number,
): void {
  const turn = 2 * Math.PI;
  const sweep = to >= from ? to - from : turn - ((from - to) % turn);
  if (!(sweep > 0 && Number.isFinite(from + to))) return;

  const [startX, startY, endX, endY] = [cos(from), sin(from), cos(to), sin(to)];
  function isWithin(across: number, down: number): boolean {
    const isPastStart = startX * down - startY * across > -1e-9;
    const isBeforeEnd = endX * down - endY * across < 1e-9;
    return sweep >= turn || (sweep > Math.PI ? isPastStart || isBeforeEnd : isPastStart && isBeforeEnd);
  }

  function span(row: number, left: number, right: number): void {
    for (let column = Math.max(left, pen.left); column < Math.min(right, pen.right); column++) {
      if (isWithin(column - x, row - y)) pen.plot(column, row);
    }
  }
  drawEllipse({ top: pen.top, bottom: pen.bottom, span }, x, y, radius, radius, thickness);
}
