import { type Box, boxBetween, type Point } from "../../grids/grids";
import { boxRegion, ellipseRegion, linePoints, outlineOf, type Region } from "../shapes";
import { brushInk, Painter } from "./painter";
import { endsOf, type Stroke, type Tool } from "./tool";

/** The slopes that look clean in pixel art, as cells across and down. */
const CLEAN_SLOPES = [
  [1, 0],
  [2, 1],
  [1, 1],
  [1, 2],
  [0, 1],
];

function straightened(from: Point, to: Point): Point {
  const [across, down] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
  const error = ([x, y]: number[]): number => Math.abs(Math.atan2(y, x) - Math.atan2(down, across));
  const [runX, runY] = CLEAN_SLOPES.reduce((best, slope) => (error(slope) < error(best) ? slope : best));

  // Whole runs only, so that the line's steps are all alike.
  const runs = Math.max(1, Math.round((Math.max(across, down) + 1) / Math.max(runX, runY)));
  const reach = (run: number): number => Math.max(0, run * runs - 1);
  return {
    x: from.x + (to.x < from.x ? -1 : 1) * reach(runX),
    y: from.y + (to.y < from.y ? -1 : 1) * reach(runY),
  };
}

/** The box dragged out, made square while Shift is held. */
function draggedBox(stroke: Stroke): Box {
  const [from, to] = endsOf(stroke);
  if (!stroke.constrained) return boxBetween(from, to);

  const side = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
  return boxBetween(from, {
    x: from.x + (to.x < from.x ? -side : side),
    y: from.y + (to.y < from.y ? -side : side),
  });
}

export const line: Tool = (stroke, start, settings) => {
  const [from, to] = endsOf(stroke);
  const path = linePoints(from, stroke.constrained ? straightened(from, to) : to);
  return new Painter(start, settings, brushInk(settings, from)).trace(path).drawing;
};

function figure(regionIn: (box: Box) => Region): Tool {
  return (stroke, start, settings) => {
    const box = draggedBox(stroke);
    const region = settings.filled ? regionIn(box) : outlineOf(regionIn(box), settings.size);
    return new Painter(start, settings, brushInk(settings, box)).fill(box, region).drawing;
  };
}

export const rectangle: Tool = figure(boxRegion);
export const ellipse: Tool = figure(ellipseRegion);
