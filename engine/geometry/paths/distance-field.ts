import { withNotes } from "./find-path";
import type { Cell, CellNumbers, Ground, PathOptions } from "./ground";
import { Search } from "./search";

/** How a distance field spreads. */
export interface DistanceOptions extends PathOptions {
  /** The greatest distance to look. What lies further has no way, which saves time on a large map. */
  limit?: number;
}

/**
 * The way from every cell of a map to a target, worked out once for any number of chasers. It shows the map
 * as it was when the field was made.
 *
 * @example
 * const toHero = level.distanceField(level.cellAt(x, y));
 * const step = toHero.next({ column, row });
 */
export class DistanceField {
  private readonly grid: CellNumbers;
  private readonly distances: Float64Array;
  private readonly links: Int32Array;

  /** @internal */
  constructor(ground: Ground, targets: readonly Cell[], options: DistanceOptions) {
    const { grid } = ground;
    const size = grid.width * grid.height;
    const inside = targets.map((target) => grid.numberOf(target)).filter((cell) => cell >= 0);

    this.grid = grid;
    this.distances = new Float64Array(size).fill(Infinity);
    this.links = new Int32Array(size).fill(-1);

    withNotes(size, (notes) => {
      new Search(ground, options, notes).towards(inside, options.limit ?? Infinity);
      for (let cell = 0; cell < size; cell++) {
        if (!notes.isSettled(cell)) continue;
        this.distances[cell] = notes.distances[cell];
        this.links[cell] = notes.links[cell];
      }
    });
  }

  /** What the way from a cell to the nearest target costs: its steps, unless costs were given. With no way it is Infinity. */
  distance(from: Cell): number {
    return this.distances[this.grid.numberOf(from)] ?? Infinity;
  }

  /** The cell to step to from this one. There is none at a target, or where there is no way. */
  next(from: Cell): Cell | undefined {
    const cell = this.links[this.grid.numberOf(from)] ?? -1;
    return cell < 0 ? undefined : this.grid.cellOf(cell);
  }
}
