// A map as one who walks on it from cell to cell sees it.
import type { Stagger } from "../../base/game-data";
import type { SlideOptions } from "../collision/tile-collision";

/** A place on a map's grid. Where one is given, fractions are dropped, so `map.cellAt(x, y)` serves. */
export interface Cell {
  /** Cells from the map's left edge. */
  readonly column: number;
  /** Cells from the map's top edge. */
  readonly row: number;
}

/** Where a path may go. Whatever stops `moveAndSlide` stops a path, and a path never leaves the map. */
export interface PathOptions extends SlideOptions {
  /**
   * Allows diagonal steps, which cost √2 times as much. A path never cuts the corner of a solid cell.
   * A hexagon has six neighbours either way.
   */
  diagonal?: boolean;
  /**
   * What it costs to step into a cell: 1 for ordinary ground, more for slow ground, and Infinity for a cell
   * to keep out of. It is asked at most once for each cell.
   *
   * @example
   * const cost = (column: number, row: number) => (level.hasFlag(column, row, "swamp") ? 5 : 1);
   * const path = level.findPath({ column, row }, level.cellAt(x, y), { cost });
   */
  cost?(column: number, row: number): number;
}

/** @internal In order of how much they stop. */
export const OPEN = 0;
/** @internal */
export const ONE_WAY = 1;
/** @internal */
export const SOLID = 2;

/** @internal */
export interface GroundLayer {
  readonly cells: ArrayLike<number>;
  /** By cell value: `OPEN`, `ONE_WAY` or `SOLID`. */
  readonly kinds: Uint8Array;
}

/** @internal A grid's size, and its cells' numbers, which count in reading order. */
export class CellNumbers {
  constructor(
    readonly width: number,
    readonly height: number,
  ) {}

  /** It is -1 for a cell outside. */
  numberOf(cell: Cell): number {
    if (typeof cell?.column !== "number" || typeof cell.row !== "number") {
      throw new TypeError("This takes a cell, { column, row }. For a point in pixels, use map.cellAt(x, y).");
    }
    const { column, row } = cell;
    const isInside = column >= 0 && column < this.width && row >= 0 && row < this.height;
    return isInside ? Math.floor(row) * this.width + Math.floor(column) : -1;
  }

  cellOf(number: number): Cell {
    const row = (number / this.width) | 0;
    return { column: number - row * this.width, row };
  }
}

/** @internal */
export class Ground {
  constructor(
    readonly grid: CellNumbers,
    private readonly layers: readonly GroundLayer[],
    readonly stagger?: Stagger,
  ) {}

  kindOf(cell: number): number {
    let kind = OPEN;
    for (let index = 0; index < this.layers.length; index++) {
      const { kinds, cells } = this.layers[index];
      kind = Math.max(kind, kinds[cells[cell]] | 0);
    }
    return kind;
  }
}
