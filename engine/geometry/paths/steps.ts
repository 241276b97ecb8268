// The steps that lead from a cell to its neighbours, for each shape of cell.
import type { Stagger } from "../../base/game-data";
import { shiftOf } from "../../base/staggered-grid";

/** In columns and rows. */
interface Offset {
  readonly across: number;
  readonly down: number;
}

export interface Step extends Offset {
  /** 1 if it leads down the screen, -1 if up, and else 0. */
  readonly fall: number;
  /** For a diagonal step, the two cells that it passes between. */
  readonly between: readonly [Offset, Offset] | undefined;
}

export interface Steps {
  from(column: number, row: number): readonly Step[];
  /** What the way between two cells costs on open ground. */
  least(column: number, row: number, toColumn: number, toRow: number): number;
}

/** Pairs of numbers, two to a step. */
const STRAIGHT = [1, 0, 0, 1, -1, 0, 0, -1];
const SLANTED = [1, 1, -1, 1, -1, -1, 1, -1];

function pairs(numbers: readonly number[]): [number, number][] {
  return numbers.flatMap((first, index) => (index % 2 ? [] : [[first, numbers[index + 1]]]));
}

function leastOnSquares(across: number, down: number, diagonal: boolean): number {
  return across + down - (diagonal ? (2 - Math.SQRT2) * Math.min(across, down) : 0);
}

class SquareSteps implements Steps {
  private readonly steps: Step[];

  constructor(private readonly diagonal: boolean) {
    this.steps = pairs(diagonal ? [...STRAIGHT, ...SLANTED] : STRAIGHT).map(([across, down]) => ({
      across,
      down,
      fall: down,
      between:
        across && down
          ? [
              { across, down: 0 },
              { across: 0, down },
            ]
          : undefined,
    }));
  }

  from(): readonly Step[] {
    return this.steps;
  }

  least(column: number, row: number, toColumn: number, toRow: number): number {
    return leastOnSquares(Math.abs(column - toColumn), Math.abs(row - toRow), this.diagonal);
  }
}

/** It measures in half cells along a line, and in lines, where every cell's neighbours lie alike. */
class StaggeredSteps implements Steps {
  private readonly byShift: Step[][];

  constructor(
    private readonly stagger: Stagger,
    private readonly diagonal: boolean,
  ) {
    const further = stagger.hexagonal ? [2, 0, -2, 0] : diagonal ? STRAIGHT.map((each) => 2 * each) : [];
    this.byShift = [0, 1].map((shift) =>
      pairs([...SLANTED, ...further]).map(([halves, lines]) => this.step(shift, halves, lines)),
    );
  }

  from(column: number, row: number): readonly Step[] {
    return this.byShift[shiftOf(this.stagger, this.stagger.axis === "x" ? column : row)];
  }

  least(column: number, row: number, toColumn: number, toRow: number): number {
    const halves = Math.abs(this.halvesTo(column, row) - this.halvesTo(toColumn, toRow));
    const lines = Math.abs(this.stagger.axis === "x" ? column - toColumn : row - toRow);
    if (this.stagger.hexagonal) return Math.max(lines, (halves + lines) / 2);
    return leastOnSquares((halves + lines) / 2, Math.abs(halves - lines) / 2, this.diagonal);
  }

  private halvesTo(column: number, row: number): number {
    const { stagger } = this;
    return stagger.axis === "x" ? 2 * row + shiftOf(stagger, column) : 2 * column + shiftOf(stagger, row);
  }

  private step(shift: number, halves: number, lines: number): Step {
    const isColumns = this.stagger.axis === "x";
    const offset = (along: number, over: number): Offset => {
      const slots = (along + shift) >> 1;
      return isColumns ? { across: over, down: slots } : { across: slots, down: over };
    };

    const { across, down } = offset(halves, lines);
    const fall = Math.sign(isColumns ? halves : lines);
    if (this.stagger.hexagonal || (halves && lines)) return { across, down, fall, between: undefined };

    const beside = (side: number): Offset => offset(halves / 2 || side, lines / 2 || side);
    return { across, down, fall, between: [beside(-1), beside(1)] };
  }
}

export function stepsFor(stagger: Stagger | undefined, diagonal = false): Steps {
  return stagger ? new StaggeredSteps(stagger, diagonal) : new SquareSteps(diagonal);
}
