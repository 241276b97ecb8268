import type { Cells, Grid } from "../../../engine/graphics/grid";
import { noteChange } from "../../model/documents/cell-scan";
import { copyGrid } from "../grids/grids";

/** Below this many cells, fresh memory costs too little to matter. */
const SMALLEST_REUSED = 256 * 256;
/** The grid that is shown and the one before it are compared by those who follow the document. */
const KEPT_INTACT = 2;

/**
 * Lets one gesture on a vast grid use the memory of its earlier moves again, since fresh memory is slow to touch.
 * Whoever keeps the cells of an unfinished gesture for longer than the next move must copy them.
 */
export class SpareCells {
  private readonly lent = new WeakSet<Cells>();
  private readonly shown: Cells[] = [];
  private spare?: Cells;

  copyOf(grid: Grid): Grid {
    const { spare } = this;
    this.spare = undefined;
    spare?.set(grid.cells);

    // A new view keeps the new cells from being taken for those that the memory held.
    const copy = spare ? { ...grid, cells: spare.subarray() } : copyGrid(grid);
    if (grid.cells.length >= SMALLEST_REUSED) this.lent.add(copy.cells);
    return copy;
  }

  /** Call it with each grid that the document is about to be given. */
  noteShown({ cells }: Grid): void {
    if (!this.lent.has(cells)) return;

    const previous = this.shown.at(-1);
    if (previous) noteChange(previous, cells);
    this.shown.push(cells);
    if (this.shown.length > KEPT_INTACT) this.spare = this.shown.shift();
  }
}
