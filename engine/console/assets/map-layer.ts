import type { MapLayerData } from "../../base/game-data";
import { splitPlaced } from "../../base/placed-symbol";
import type { Grid } from "../../graphics/grid";

export const EMPTY = ".";

/** Numbers every change to every layer, so that a number is not used twice after a snapshot is restored. */
let changes = 0;

/** One layer's cells as a cart sees them: the file's, with the cart's own changes on top. */
export class MapLayer {
  /** It has the file's own cells until the cart first sets one. */
  readonly grid: { -readonly [Key in keyof Grid]: Grid[Key] } & { changes: number };
  /** By cell value. It grows when the cart sets a symbol that the file does not use. */
  readonly symbols: string[];
  /** The same, each without its flips. */
  readonly bareSymbols: string[];
  private changed = false;

  constructor(
    readonly data: MapLayerData,
    private readonly fileSymbols: readonly string[],
  ) {
    this.grid = { ...data.grid, changes: 0 };
    this.symbols = [...fileSymbols];
    this.bareSymbols = fileSymbols.map((name) => splitPlaced(name).symbol);
  }

  get(column: number, row: number): string {
    const index = this.indexOf(column, row);
    return index < 0 ? EMPTY : (this.bareSymbols[this.grid.cells[index]] ?? EMPTY);
  }

  /** By cell value, a number that it shares with its symbol's other flips. Undefined if nothing is flipped. */
  bareValues(): number[] | undefined {
    if (this.symbols.every((name, value) => name === this.bareSymbols[value])) return undefined;

    const values = new Map(this.bareSymbols.map((symbol, value) => [symbol, value]));
    return this.bareSymbols.map((symbol) => values.get(symbol) ?? 0);
  }

  /** The cell's symbol with its flips. */
  placed(column: number, row: number): string {
    const index = this.indexOf(column, row);
    return index < 0 ? EMPTY : (this.symbols[this.grid.cells[index]] ?? EMPTY);
  }

  set(column: number, row: number, symbol: string): void {
    const index = this.indexOf(column, row);
    if (index < 0) return;

    if (!this.changed) this.grid.cells = new Uint16Array(this.grid.cells);
    this.changed = true;
    if (!this.symbols.includes(symbol)) {
      this.symbols.push(symbol);
      this.bareSymbols.push(splitPlaced(symbol).symbol);
    }
    this.grid.cells[index] = this.symbols.indexOf(symbol);
    this.grid.changes = ++changes;
  }

  /** Takes over what the cart changed in the layer before an edit, except where the edit changed it too. */
  inherit(previous: MapLayer): void {
    if (!previous.changed) return;

    const { width, cells } = previous.grid;
    const original = previous.data.grid.cells;

    for (let index = 0; index < cells.length; index++) {
      if (cells[index] === original[index]) continue;

      const column = index % width;
      const row = Math.floor(index / width);
      const untouched = this.placed(column, row) === previous.fileSymbols[original[index]];
      if (untouched) this.set(column, row, previous.placed(column, row));
    }
  }

  private indexOf(column: number, row: number): number {
    const { width, height } = this.grid;
    const inside = column >= 0 && column < width && row >= 0 && row < height;
    return inside ? Math.floor(row) * width + Math.floor(column) : -1;
  }
}
