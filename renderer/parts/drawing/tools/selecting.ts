import { boxBetween, type Point } from "../../grids/grids";
import { moveSelected } from "../floating";
import { combine, invert, isSelected, type Selection, selectBox, selectMask } from "../selection";
import { floodMask, matchingMask, polygonMask } from "../shapes";
import { endsOf, type Stroke, type Tool } from "./tool";

/** With Shift held, along one axis only. */
function displacement(stroke: Stroke): Point {
  const [from, to] = endsOf(stroke);
  const [x, y] = [to.x - from.x, to.y - from.y];
  if (!stroke.constrained) return { x, y };
  return Math.abs(x) >= Math.abs(y) ? { x, y: 0 } : { x: 0, y };
}

/** Moves the selected cells, or with no selection all of them. With Ctrl it moves a copy. */
export const move: Tool = (stroke, start) => {
  const selection = start.selection ?? invert(start.grid);
  const by = displacement(stroke);
  if (!selection || (by.x === 0 && by.y === 0)) return start;

  return moveSelected(start.grid, selection, by, stroke.started.mod);
};

/** Whether a drag from here takes hold of the selection, rather than making another. */
export function grabs(selection: Selection | undefined, { x, y }: Point, keys: Stroke["started"]): boolean {
  return selection !== undefined && !keys.shift && !keys.alt && isSelected(selection, x, y);
}

/** Shift adds to the selection and Alt takes from it. A drag from inside it moves it. */
function selector(choose: (...input: Parameters<Tool>) => Selection | undefined): Tool {
  return (stroke, start, settings) => {
    const { points, started } = stroke;
    if (grabs(start.selection, points[0], started)) return move(stroke, start, settings);

    const mode = started.alt ? "subtract" : started.shift ? "add" : "replace";
    return {
      grid: start.grid,
      selection: combine(start.grid, start.selection, choose(stroke, start, settings), mode),
    };
  };
}

/** A plain click, with no drag, selects nothing. */
function isPlainClick({ points, started }: Stroke): boolean {
  return points.length === 1 && !started.shift && !started.alt;
}

export const marquee: Tool = selector((stroke, { grid }) =>
  isPlainClick(stroke) ? undefined : selectBox(boxBetween(...endsOf(stroke)), grid),
);

export const lasso: Tool = selector((stroke, { grid }) =>
  isPlainClick(stroke) ? undefined : selectMask(polygonMask(grid, stroke.points)),
);

export const wand: Tool = selector(({ points: [point] }, { grid }, { contiguous }) =>
  selectMask(contiguous ? floodMask(grid, point) : matchingMask(grid, point)),
);
