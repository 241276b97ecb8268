// Symmetric shadowcasting. Each quarter of the view is swept in rows that move away from the eye.
import type { SlideOptions } from "../collision/tile-collision";
import { type Cell, type CellNumbers, type Ground, SOLID } from "./ground";

/** What blocks the view. Unless `opaque` is given, it is whatever is solid to `moveAndSlide`. */
export interface SightOptions extends Pick<SlideOptions, "solid" | "layer"> {
  /** Says which cells block the view, in place of the solid ones, so that water can be seen across. */
  opaque?(column: number, row: number): boolean;
}

/** Sideways over forwards. As a fraction of whole numbers, it is compared exactly. */
interface Slope {
  readonly side: number;
  readonly depth: number;
}

/** The part of a row, so many cells from the eye, that light still reaches. */
interface Beam {
  readonly depth: number;
  readonly low: Slope;
  readonly high: Slope;
}

const QUARTERS = [
  { x: 1, y: 0 },
  { x: 0, y: 1 },
  { x: -1, y: 0 },
  { x: 0, y: -1 },
];

/**
 * The cells that can be seen from one, walls included. If one open cell sees another, that one sees it too.
 *
 * @example
 * const sight = level.fieldOfView(level.cellAt(x, y), 6);
 * const isLit = sight.has({ column, row });
 */
export class FieldOfView {
  private readonly grid: CellNumbers;
  private readonly seen = new Set<number>();

  /** @internal */
  constructor(ground: Ground, from: Cell, radius: number, options: SightOptions) {
    if (!(radius >= 0))
      throw new RangeError(`A field of view has a radius of 0 cells or more, not ${radius}.`);

    this.grid = ground.grid;
    const eye = this.grid.numberOf(from);
    if (eye < 0) return;

    const isOpaque = (cell: number): boolean => {
      if (!options.opaque) return ground.kindOf(cell) === SOLID;
      const { column, row } = this.grid.cellOf(cell);
      return options.opaque(column, row);
    };

    this.seen.add(eye);
    for (const forwards of QUARTERS) this.sweep(this.grid.cellOf(eye), forwards, radius, isOpaque);
  }

  /** All of them, in reading order. */
  get cells(): Cell[] {
    return Array.from(Int32Array.from(this.seen).sort(), (cell) => this.grid.cellOf(cell));
  }

  /** Whether a cell can be seen. */
  has(cell: Cell): boolean {
    return this.seen.has(this.grid.numberOf(cell));
  }

  private sweep(
    eye: Cell,
    { x, y }: (typeof QUARTERS)[number],
    radius: number,
    isOpaque: (cell: number) => boolean,
  ): void {
    // Half a cell more makes a circle without a lone cell at each of its four ends.
    const reach = (radius + 0.5) * (radius + 0.5);
    const beams: Beam[] = [{ depth: 1, low: { side: -1, depth: 1 }, high: { side: 1, depth: 1 } }];

    for (const { depth, low, high } of beams) {
      if (depth * depth > reach) continue;

      const first = Math.floor((2 * depth * low.side + low.depth) / (2 * low.depth));
      const last = Math.ceil((2 * depth * high.side - high.depth) / (2 * high.depth));
      let opening: Slope | undefined;

      for (let side = first; side <= last; side++) {
        const cell = this.grid.numberOf({
          column: eye.column + depth * x + side * y,
          row: eye.row + depth * y + side * x,
        });
        const isWall = cell < 0 || isOpaque(cell);
        const isCentreLit = side * low.depth >= depth * low.side && side * high.depth <= depth * high.side;
        if (cell >= 0 && (isWall || isCentreLit) && depth * depth + side * side <= reach) this.seen.add(cell);

        const edge = { side: 2 * side - 1, depth: 2 * depth };
        if (isWall && opening) beams.push({ depth: depth + 1, low: opening, high: edge });
        opening = isWall ? undefined : (opening ?? (side === first ? low : edge));
      }
      if (opening) beams.push({ depth: depth + 1, low: opening, high });
    }
  }
}
