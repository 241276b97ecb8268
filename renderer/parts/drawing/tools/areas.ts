import type { Grid } from "../../../../engine/graphics/grid";
import { boxBetween, cellAt, clipBox, crop, type Point } from "../../grids/grids";
import { anchored, type Drawing, isSelected } from "../selection";
import { floodMask, matchingMask } from "../shapes";
import { brushInk, Painter } from "./painter";
import { endsOf, type Tool, type ToolSettings } from "./tool";

function paintMask(drawing: Drawing, mask: Grid, origin: Point, settings: ToolSettings): Drawing {
  const unmirrored = { ...settings, mirrorX: false, mirrorY: false };
  const whole = { x: 0, y: 0, width: mask.width, height: mask.height };
  const painter = new Painter(drawing, unmirrored, brushInk(settings, origin));
  return painter.fill(whole, (x, y) => cellAt(mask, x, y) !== 0).drawing;
}

function mirroredPoints(point: Point, { width, height }: Grid, { mirrorX, mirrorY }: ToolSettings): Point[] {
  const columns = mirrorX ? [point.x, width - 1 - point.x] : [point.x];
  const rows = mirrorY ? [point.y, height - 1 - point.y] : [point.y];
  return rows.flatMap((y) => columns.map((x) => ({ x, y })));
}

/** With a mirror on, it fills from each mirrored point, up to the edges that it finds there. */
export const fill: Tool = ({ points: [point] }, start, settings) => {
  const { grid, selection } = start;
  const allowed = selection && ((x: number, y: number) => isSelected(selection, x, y));
  return mirroredPoints(point, grid, settings).reduce<Drawing>(
    (drawing, seed) => paintMask(drawing, floodMask(grid, seed, allowed), point, settings),
    { grid, selection: anchored(selection) },
  );
};

export const replace: Tool = ({ points: [point] }, start, settings) =>
  paintMask(start, matchingMask(start.grid, point), point, settings);

/** Takes the cell under the pointer. */
export const picker: Tool = (stroke, start) => {
  const [, last] = endsOf(stroke);
  const box = clipBox(boxBetween(last, last), start.grid);
  return box.width * box.height > 0 ? { ...start, picked: crop(start.grid, box) } : start;
};

/** Takes the dragged box as a stamp. */
export const stampPicker: Tool = (stroke, start) => {
  const box = clipBox(boxBetween(...endsOf(stroke)), start.grid);
  return box.width * box.height > 0 ? { ...start, picked: crop(start.grid, box) } : start;
};
