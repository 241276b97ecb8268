import type { Rect } from "../rect";
import { Footprint } from "./footprint";

/** Anything with bounds: a shape, an `Actor`, or an object of your own. */
export interface Bounded {
  /** The upright rectangle around it. */
  readonly bounds: Rect;
}

interface Entry<Item> {
  readonly item: Item;
  footprint: Footprint;
}

/**
 * Finds which of many things are close together, in time proportional to their number. It compares only
 * bounds, so follow it with an exact test.
 *
 * @example
 * for (const ball of balls) hash.add(ball); // again after each move
 * for (const [one, other] of hash.pairs()) one.bounce(other);
 */
export class SpatialHash<Item extends Bounded> {
  /** The side of a cell, in pixels. */
  readonly cellSize: number;

  private readonly entries = new Map<Item, Entry<Item>>();
  private readonly cells = new Map<number, Entry<Item>[]>();
  private readonly oversized = new Set<Entry<Item>>();

  /** @param cellSize In pixels. Two to four times the width of a usual item is fastest. */
  constructor(cellSize = 32) {
    if (!(cellSize > 0 && cellSize < Infinity)) {
      throw new RangeError(`A spatial hash's cell size is a number of pixels above 0, not ${cellSize}.`);
    }
    this.cellSize = cellSize;
  }

  /** How many items it holds. */
  get size(): number {
    return this.entries.size;
  }

  /** Files an item under its present bounds. Add it again whenever it has moved: it is held only once. */
  add(item: Item): void {
    const footprint = this.footprintOf(item);
    const known = this.entries.get(item);
    if (known?.footprint.hasSameCells(footprint)) {
      known.footprint = footprint;
      return;
    }

    if (known) this.unfile(known);
    const entry = known ?? { item, footprint };
    entry.footprint = footprint;
    this.entries.set(item, entry);
    this.file(entry);
  }

  /** Takes an item out, if it is there. */
  remove(item: Item): void {
    const entry = this.entries.get(item);
    if (entry) this.unfile(entry);
    this.entries.delete(item);
  }

  /** Takes everything out. */
  clear(): void {
    this.entries.clear();
    this.cells.clear();
    this.oversized.clear();
  }

  /** The items whose bounds overlap those of a shape or an item, other than that item itself. */
  query(area: Bounded): Item[] {
    const footprint = this.footprintOf(area);
    const found: Item[] = [];

    for (const entry of footprint.fitsCells ? this.oversized : this.entries.values()) {
      if (footprint.overlaps(entry.footprint)) found.push(entry.item);
    }

    if (footprint.fitsCells) {
      footprint.forEachCell((key) => {
        for (const entry of this.cells.get(key) ?? []) {
          if (footprint.meetsIn(key, entry.footprint)) found.push(entry.item);
        }
      });
    }
    return found.filter((item) => item !== area);
  }

  /** Every two items whose bounds overlap, once each. The order is the same in every run. */
  pairs(): [Item, Item][] {
    const pairs: [Item, Item][] = [];

    this.cells.forEach((cell, key) => {
      for (let second = 1; second < cell.length; second++) {
        const { item, footprint } = cell[second];
        for (let first = 0; first < second; first++) {
          if (footprint.meetsIn(key, cell[first].footprint)) pairs.push([cell[first].item, item]);
        }
      }
    });

    const done = new Set<Entry<Item>>();
    for (const large of this.oversized) {
      done.add(large);
      for (const entry of this.entries.values()) {
        if (large.footprint.overlaps(entry.footprint) && !done.has(entry))
          pairs.push([large.item, entry.item]);
      }
    }
    return pairs;
  }

  private footprintOf(item: Bounded): Footprint {
    const bounds = item?.bounds;
    if (!bounds) throw new TypeError("A spatial hash takes things with `bounds`, such as shapes and actors.");
    return new Footprint(bounds, this.cellSize);
  }

  private file(entry: Entry<Item>): void {
    if (!entry.footprint.fitsCells) {
      this.oversized.add(entry);
      return;
    }

    entry.footprint.forEachCell((key) => {
      const cell = this.cells.get(key);
      if (cell) cell.push(entry);
      else this.cells.set(key, [entry]);
    });
  }

  private unfile(entry: Entry<Item>): void {
    if (this.oversized.delete(entry)) return;

    entry.footprint.forEachCell((key) => {
      const cell = this.cells.get(key) ?? [];
      cell[cell.indexOf(entry)] = cell[cell.length - 1];
      cell.pop();
      if (cell.length === 0) this.cells.delete(key);
    });
  }
}
