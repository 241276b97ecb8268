import type { Grid } from "../../../engine/graphics/grid";
import type { Box, Point } from "../grids/grids";
import { place, selectedPiece, withoutSelected } from "./floating";
import { assetOf, desks, drawingOf, editDrawing, type Paper, type Stamp } from "./paper";
import { anchored, invert } from "./selection";
import { type Family, toolEntry } from "./tools/toolbox";

interface Clip extends Point {
  stamp: Stamp;
  mask: Grid;
}

/** Shared by every open file, so cells paste between frames and files. */
const clips: Partial<Record<Family, Clip>> = {};

/** For when the cells' values come to mean something else. What a selection has lifted is put down. */
export function translateHeld(family: Family, translate: (stamp: Stamp) => Stamp): void {
  const clip = clips[family];
  if (clip) clips[family] = { ...clip, stamp: translate(clip.stamp) };
  desks.setAll(({ selection }) => ({ selection: anchored(selection) }));
}

export function canPaste({ family }: Paper): boolean {
  return clips[family] !== undefined;
}

/** Copies the selection, or with none the whole grid. */
export function copy(paper: Paper): void {
  const drawing = drawingOf(paper);
  const selection = drawing.selection ?? invert(drawing.grid);
  if (!selection) return;

  const { content, ...piece } = selectedPiece(drawing.grid, selection);
  clips[paper.family] = { ...piece, stamp: paper.release(assetOf(paper), content) };
}

/** Empties the selection, or with none the whole grid. */
export function erase(paper: Paper, label = "Delete"): void {
  editDrawing(paper, label, ({ grid, selection = invert(grid) }) => ({
    grid: selection ? withoutSelected(grid, selection) : grid,
  }));
}

export function cut(paper: Paper): void {
  copy(paper);
  erase(paper, "Cut");
}

/** Where it was copied from if that is in view, else in the middle of the view. */
function landing({ x, y, mask }: Clip, view: Box): Point {
  const along = (start: number, length: number, viewStart: number, viewLength: number): number => {
    const shows = start < viewStart + viewLength && start + length > viewStart;
    return shows ? start : viewStart + Math.max(0, Math.floor((viewLength - length) / 2));
  };
  return { x: along(x, mask.width, view.x, view.width), y: along(y, mask.height, view.y, view.height) };
}

/** Pastes as a selection, with a tool in hand that can drag it. `view` is the cells on screen. */
export function paste(paper: Paper, view: Box): void {
  const clip = clips[paper.family];
  if (!clip) return;

  const { asset, grid: content } = paper.adopt(assetOf(paper), clip.stamp);
  editDrawing(
    paper,
    "Paste",
    ({ grid }) => place(grid, { ...landing(clip, view), mask: clip.mask, content }),
    asset,
  );
  if (toolEntry(desks.get(paper.path).tool).role !== "select") desks.set(paper.path, { tool: "move" });
}
