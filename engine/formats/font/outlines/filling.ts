// Turns contours into dots. It uses only arithmetic that is the same on every machine.
import type { GlyphBox } from "../../../graphics/text/font-data";
import { checkBox, glyphBox } from "../../foreign/fonts/font-file";
import { type Axis, type Contour, eachLine, extentOf } from "./contours";

/** Less ink than this across, in pixels, is the tip of a stroke and not worth a dot. */
const THINNEST = 0.25;

/** Visits each stretch of ink along the axis, through the middle of each row or column of pixels. */
function eachSpan(
  contours: readonly Contour[],
  axis: Axis,
  visit: (line: number, start: number, end: number) => void,
): void {
  const crossings = new Map<number, { at: number; turn: number }[]>();
  eachLine(contours, (from, to) => {
    const [first, last] = [from[1 - axis], to[1 - axis]];
    for (let line = Math.ceil(Math.min(first, last) - 0.5); line + 0.5 < Math.max(first, last); line++) {
      const at = from[axis] + ((to[axis] - from[axis]) * (line + 0.5 - first)) / (last - first);
      if (!crossings.has(line)) crossings.set(line, []);
      crossings.get(line)?.push({ at, turn: last > first ? 1 : -1 });
    }
  });

  for (const [line, along] of crossings) {
    let [winding, start] = [0, 0];
    for (const { at, turn } of along.sort((first, second) => first.at - second.at)) {
      if (winding === 0) start = at;
      winding += turn;
      if (winding === 0) visit(line, start, at);
    }
  }
}

/** A dot is ink if its middle is. With `keepsThinStrokes`, a stroke that passes between middles gets the nearest. */
export function fill(contours: readonly Contour[], advance: number, keepsThinStrokes: boolean): GlyphBox {
  const nothing = (): GlyphBox => glyphBox({ advance, left: 0, top: 0, width: 0, height: 0 }, () => false);
  if (contours.length === 0) return nothing();

  const [[left, right], [bottom, top]] = [extentOf(contours, 0), extentOf(contours, 1)];
  checkBox({ advance, left, top, width: right - left, height: top - bottom });
  const [firstX, firstY] = [Math.floor(left) - 1, Math.floor(bottom) - 1];
  const stride = Math.ceil(right) - firstX + 2;
  const ink = new Uint8Array(stride * (Math.ceil(top) - firstY + 2));
  const placeOf = (x: number, y: number): number => (y - firstY) * stride + x - firstX;

  const inked = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity };
  function plot(x: number, y: number): void {
    ink[placeOf(x, y)] = 1;
    inked.left = Math.min(inked.left, x);
    inked.right = Math.max(inked.right, x);
    inked.bottom = Math.min(inked.bottom, y);
    inked.top = Math.max(inked.top, y);
  }

  eachSpan(contours, 0, (y, start, end) => {
    for (let x = Math.ceil(start - 0.5); x + 0.5 < end; x++) plot(x, y);
  });

  for (const axis of keepsThinStrokes ? ([0, 1] as const) : []) {
    eachSpan(contours, axis, (line, start, end) => {
      const dotAt = (along: number): [number, number] => (axis === 0 ? [along, line] : [line, along]);
      const after = Math.ceil(start - 0.5);
      if (after + 0.5 < end || end - start < THINNEST) return;
      if (!ink[placeOf(...dotAt(after))] && !ink[placeOf(...dotAt(after - 1))])
        plot(...dotAt(Math.floor((start + end) / 2)));
    });
  }

  if (inked.left > inked.right) return nothing();
  const [width, height] = [inked.right - inked.left + 1, inked.top - inked.bottom + 1];
  return glyphBox(
    { advance, left: inked.left, top: -inked.top - 1, width, height },
    (x, y) => ink[placeOf(inked.left + x, inked.top - y)] > 0,
  );
}
