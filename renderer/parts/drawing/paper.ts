import type { AssetDocument } from "../../../engine/formats/document/documents";
import type { Grid } from "../../../engine/graphics/grid";
import { finishEdit, showEdit } from "../../model/documents/editing";
import { same } from "../../model/documents/patch";
import { getDocument } from "../../model/documents/store";
import type { Button } from "../canvas/gesture";
import { viewState } from "../canvas/view-state";
import type { Point } from "../grids/grids";
import { anchored, type Drawing, type Selection } from "./selection";
import type { Family, ToolId } from "./tools/toolbox";

/** Cells that mean the same in any document: palette indices, or indices into their own `symbols`. */
export interface Stamp {
  grid: Grid;
  symbols?: readonly string[];
}

/** The one grid of a document that the tools draw on now: a sprite's cel, a tile's variant or a map's layer. */
export interface Paper<Asset extends AssetDocument = AssetDocument> {
  path: string;
  family: Family;
  /** Changes when another grid is chosen. */
  key: string;
  wraps?: boolean;
  /** Why it cannot be changed now, if it cannot. */
  refusal?: string;
  read(asset: Asset): Grid;
  write(asset: Asset, grid: Grid): Asset;
  /** Brings this grid back into view, so that undo never works unseen. */
  reveal(): void;
  /** Turns the whole document, for a grid that is not square and so cannot turn by itself. */
  turnAll?(label: string, turn: (grid: Grid) => Grid): void;
  brush(button: Button): Stamp;
  /** The share of cells, from 0 to 1, that get one of the brush's at random. Without it the brush is laid whole. */
  scatter?: number;
  /** Flips what each cell holds, where that has a direction of its own, as a tile does. */
  flipCells?(stamp: Stamp, flips: number): Stamp;
  pick(stamp: Stamp, button: Button, at: Point): void;
  /** The stamp in this document's values, and the document with whatever that needs. */
  adopt(asset: Asset, stamp: Stamp): { asset: Asset; grid: Grid };
  release(asset: Asset, grid: Grid): Stamp;
}

interface Desk {
  tool: ToolId;
  selection?: Selection;
  /** The key of the paper that the selection was last used on. */
  selectedOn?: string;
  /** Where the last stroke ended, which may be on a repeat of a tile. */
  previous?: Point;
}

/** The tool in hand and the selection, for each file. */
export const desks = viewState<Desk>({ tool: "pencil" });

export function assetOf(paper: Paper): AssetDocument {
  const asset = getDocument(paper.path)?.settled;
  if (!asset) throw new Error(`${paper.path} is not open.`);
  return asset;
}

/** A selection carries over to another frame or layer, but what it had lifted does not. */
export function drawingOf(paper: Paper, asset = assetOf(paper)): Drawing {
  const { selection, selectedOn } = desks.get(paper.path);
  return { grid: paper.read(asset), selection: selectedOn === paper.key ? selection : anchored(selection) };
}

export function select(paper: Paper, selection: Selection | undefined): void {
  const isNews = selection !== undefined || desks.get(paper.path).selection !== undefined;
  if (isNews) desks.set(paper.path, { selection, selectedOn: paper.key });
}

/** Shows a drawing in the editor and the game, and says whether its cells differ from the last step's. */
export function showDrawing(paper: Paper, asset: AssetDocument, { grid, selection }: Drawing): boolean {
  const changed = !same(grid, paper.read(asset));
  showEdit(paper.path, changed ? paper.write(asset, grid) : assetOf(paper));
  select(paper, selection);
  return changed;
}

/** Makes what is shown one step. Undoing it also puts back the selection, and shows the grid that it changed. */
export function finishDrawing(paper: Paper, label: string, before: Selection | undefined): void {
  const after = desks.get(paper.path).selection;
  const restore = (selection?: Selection): void => {
    paper.reveal();
    select(paper, selection);
  };
  finishEdit(paper.path, label, { undo: () => restore(before), redo: () => restore(after) });
}

/** An edit of the drawing that is one step. */
export function editDrawing(
  paper: Paper,
  label: string,
  edit: (drawing: Drawing) => Drawing,
  asset = assetOf(paper),
): void {
  if (paper.refusal) throw new Error(paper.refusal);

  const before = drawingOf(paper, asset);
  if (showDrawing(paper, asset, edit(before))) finishDrawing(paper, label, before.selection);
}
