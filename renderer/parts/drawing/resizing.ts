import type { Frame } from "../../../engine/formats/document/documents";
import type { Grid } from "../../../engine/graphics/grid";
import { anchoredBox, crop, stretch } from "../grids/grids";
import type { Resizing } from "./ResizeDialog";

export function resized(grid: Grid, resizing: Resizing): Grid {
  const { anchor } = resizing;
  return anchor === "stretch" ? stretch(grid, resizing) : crop(grid, anchoredBox(grid, resizing, anchor));
}

/** The frames with every cel changed. */
export function mapCels(frames: readonly Frame[], change: (cel: Grid) => Grid): Frame[] {
  return frames.map((frame) => ({ ...frame, cels: frame.cels.map(change) }));
}
