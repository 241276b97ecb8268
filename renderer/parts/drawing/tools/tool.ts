import type { Grid } from "../../../../engine/graphics/grid";
import type { HeldKeys } from "../../canvas/gesture";
import type { Point } from "../../grids/grids";
import type { Drawing } from "../selection";
import type { SpareCells } from "../spare-cells";

/** A gesture so far. */
export interface Stroke {
  /** The cells that the pointer was seen in, at least one. They may lie outside the grid. */
  points: readonly Point[];
  /** Whether Shift is held now, which straightens a shape or a move. */
  constrained: boolean;
  /** The keys held when the button went down. */
  started: HeldKeys;
  /** Where the stroke before this one ended. */
  previous?: Point;
}

export interface ToolOptions {
  size: number;
  pixelPerfect: boolean;
  filled: boolean;
  /** How many of every 16 cells the dither brush paints. */
  density: number;
  /** Whether the wand takes only cells that touch. */
  contiguous: boolean;
  mirrorX: boolean;
  mirrorY: boolean;
}

export interface ToolSettings extends ToolOptions {
  /** What is painted: one colour or tile, or a stamp of several. */
  brush: Grid;
  /** Whether painting off one edge comes in at the other. */
  wraps: boolean;
  /** Where a tool gets its copy of the grid. */
  spares?: SpareCells;
  /** Paints a `share` of the cells, each with one of the brush's. The seed and the place decide which. */
  scatter?: { share: number; seed: number };
}

export interface Outcome extends Drawing {
  /** Cells to take as the brush. */
  picked?: Grid;
}

/**
 * What a gesture makes of the drawing as it was when the gesture began. It is asked afresh at each
 * move, so a tool keeps no state, and cancelling is just going back to the start.
 */
export type Tool = (stroke: Stroke, start: Drawing, settings: ToolSettings) => Outcome;

export function endsOf({ points }: Stroke): [first: Point, last: Point] {
  return [points[0], points[points.length - 1]];
}
