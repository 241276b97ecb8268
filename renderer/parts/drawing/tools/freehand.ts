import type { Grid } from "../../../../engine/graphics/grid";
import { type Box, type Point, wrap } from "../../grids/grids";
import { joinPoints, withoutCorners } from "../shapes";
import { brushInk, isStamp, Painter } from "./painter";
import type { Stroke, Tool, ToolSettings } from "./tool";

/** The order in which a 4×4 block fills up so as to look even at every density. */
const DITHER_ORDER = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];

/** A click with Shift starts with a line from where the last stroke ended. */
function pathOf({ points, started, previous }: Stroke, { size, pixelPerfect }: ToolSettings): Point[] {
  const path = joinPoints(started.shift && previous ? [previous, ...points] : points);
  return pixelPerfect && size === 1 ? withoutCorners(path) : path;
}

/** Where a stamp lies when the pointer is at its middle. */
export function stampBox({ width, height }: Grid, { x, y }: Point): Box {
  return { x: x - Math.floor((width - 1) / 2), y: y - Math.floor((height - 1) / 2), width, height };
}

export const pencil: Tool = (stroke, start, settings) => {
  const { brush } = settings;
  const first = stampBox(brush, stroke.points[0]);
  const painter = new Painter(start, settings, brushInk(settings, first));
  if (!isStamp(brush) || settings.scatter) return painter.trace(pathOf(stroke, settings)).drawing;

  // Dragging lays whole stamps side by side, instead of smearing one.
  for (const { x, y } of joinPoints(stroke.points)) {
    painter.fill({ ...first, x: x - wrap(x - first.x, brush.width), y: y - wrap(y - first.y, brush.height) });
  }
  return painter.drawing;
};

export const eraser: Tool = (stroke, start, settings) =>
  new Painter(start, settings, () => 0).trace(pathOf(stroke, { ...settings, pixelPerfect: false })).drawing;

/** The pattern is fixed to the grid, so strokes that overlap join up. */
export const dither: Tool = (stroke, start, settings) => {
  const { brush, density } = settings;
  const ink = (x: number, y: number): number | undefined =>
    DITHER_ORDER[(y & 3) * 4 + (x & 3)] < density ? brush.cells[0] : undefined;
  return new Painter(start, settings, ink).trace(pathOf(stroke, { ...settings, pixelPerfect: false }))
    .drawing;
};
