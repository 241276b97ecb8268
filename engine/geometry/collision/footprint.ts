import type { Rect } from "../rect";

/** An area that covers more cells than this is cheaper to test against everything. */
const MOST_CELLS = 1024;
/** Beyond this, adding one to a column might not change it. */
const FURTHEST_CELL = 1e15;

/** @internal Cells 32,768 apart share a key, which costs a test of bounds and keeps keys small integers. */
function cellKey(column: number, row: number): number {
  return ((column & 0x7fff) << 15) | (row & 0x7fff);
}

/** @internal An area, and the cells of a spatial hash that it covers. */
export class Footprint {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly firstColumn: number;
  readonly firstRow: number;
  readonly lastColumn: number;
  readonly lastRow: number;

  constructor({ x, y, width, height }: Rect, cellSize: number) {
    this.left = x;
    this.top = y;
    this.right = x + width;
    this.bottom = y + height;
    this.firstColumn = Math.floor(x / cellSize);
    this.firstRow = Math.floor(y / cellSize);
    this.lastColumn = Math.floor(this.right / cellSize);
    this.lastRow = Math.floor(this.bottom / cellSize);
  }

  /** False for what is huge, inside out or not finite. */
  get fitsCells(): boolean {
    const columns = this.lastColumn - this.firstColumn + 1;
    const rows = this.lastRow - this.firstRow + 1;
    const isNear = Math.abs(this.firstColumn) + Math.abs(this.firstRow) < FURTHEST_CELL;
    return isNear && columns > 0 && rows > 0 && columns * rows <= MOST_CELLS;
  }

  overlaps(other: Footprint): boolean {
    return (
      this.left < other.right && other.left < this.right && this.top < other.bottom && other.top < this.bottom
    );
  }

  /** Two areas may share many cells. They are said to meet only in the first, so that they are found once. */
  meetsIn(key: number, other: Footprint): boolean {
    if (!this.overlaps(other)) return false;
    return (
      key === cellKey(Math.max(this.firstColumn, other.firstColumn), Math.max(this.firstRow, other.firstRow))
    );
  }

  hasSameCells(other: Footprint): boolean {
    const sameFirst = this.firstColumn === other.firstColumn && this.firstRow === other.firstRow;
    return sameFirst && this.lastColumn === other.lastColumn && this.lastRow === other.lastRow;
  }

  forEachCell(visit: (key: number) => void): void {
    for (let row = this.firstRow; row <= this.lastRow; row++) {
      for (let column = this.firstColumn; column <= this.lastColumn; column++) visit(cellKey(column, row));
    }
  }
}
