// Moving selected cells about. The grid always holds what is seen, lifted cells included, so the
// game shows a move as it happens, and there is nothing to commit or to lose.
import type { Grid } from "../../../engine/graphics/grid";
import { cellAt, clipBox, copyGrid, crop, gridOf, type Point } from "../grids/grids";
import { boundsOf, type Drawing, type Selection } from "./selection";

/** Cells taken out of a grid. `content` is empty wherever `mask` is. */
export interface Piece extends Point {
  mask: Grid;
  content: Grid;
}

/** Calls back for each selected cell on the grid, with its index there and in the mask. */
function eachSelected(grid: Grid, selection: Selection, visit: (at: number, inMask: number) => void): void {
  const box = clipBox(boundsOf(selection), grid);
  for (let y = box.y; y < box.y + box.height; y++) {
    for (let x = box.x; x < box.x + box.width; x++) {
      const inMask = (y - selection.y) * selection.mask.width + x - selection.x;
      if (selection.mask.cells[inMask]) visit(y * grid.width + x, inMask);
    }
  }
}

/** What was lifted, unless something else has since changed the cells there. */
function stillFloating(grid: Grid, selection: Selection): Selection["floating"] {
  const { floating } = selection;
  let intact = true;
  if (floating) {
    eachSelected(grid, selection, (at, inMask) => {
      intact &&= grid.cells[at] === (floating.content.cells[inMask] || floating.beneath.cells[inMask]);
    });
  }
  return intact ? floating : undefined;
}

export function selectedPiece(grid: Grid, selection: Selection): Piece {
  const { x, y, mask } = selection;
  const valueAt = (column: number, row: number): number =>
    cellAt(mask, column, row) && cellAt(grid, x + column, y + row);
  return { x, y, mask, content: stillFloating(grid, selection)?.content ?? gridOf(mask, valueAt, grid) };
}

/** The grid with the selected cells taken away. */
export function withoutSelected(grid: Grid, selection: Selection): Grid {
  const beneath = stillFloating(grid, selection)?.beneath;
  const result = copyGrid(grid);
  eachSelected(grid, selection, (at, inMask) => {
    result.cells[at] = beneath?.cells[inMask] ?? 0;
  });
  return result;
}

/** Lays a piece over the grid, selected and still lifted. Its empty cells hide nothing. */
export function place(grid: Grid, { x, y, mask, content }: Piece): Drawing {
  const result = copyGrid(grid);
  const selection = { x, y, mask };
  eachSelected(grid, selection, (at, inMask) => {
    result.cells[at] = content.cells[inMask] || grid.cells[at];
  });
  return {
    grid: result,
    selection: { ...selection, floating: { content, beneath: crop(grid, boundsOf(selection)) } },
  };
}

/** Moves the selected cells, or with `copy` leaves them and moves a copy. */
export function moveSelected(grid: Grid, selection: Selection, by: Point, copy = false): Drawing {
  const piece = selectedPiece(grid, selection);
  return place(copy ? grid : withoutSelected(grid, selection), {
    ...piece,
    x: piece.x + by.x,
    y: piece.y + by.y,
  });
}

/** Flips, turns or shifts the selected cells about their centre. */
export function transformSelected(
  grid: Grid,
  selection: Selection,
  transform: (grid: Grid) => Grid,
  transformContent = transform,
): Drawing {
  const piece = selectedPiece(grid, selection);
  const mask = transform(piece.mask);

  // Rounding toward zero brings a piece back to where it was after a full turn.
  const x = piece.x + Math.trunc((piece.mask.width - mask.width) / 2);
  const y = piece.y + Math.trunc((piece.mask.height - mask.height) / 2);
  return place(withoutSelected(grid, selection), { x, y, mask, content: transformContent(piece.content) });
}
