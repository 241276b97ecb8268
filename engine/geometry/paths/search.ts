// The cheapest ways across a grid: A* towards one cell, and Dijkstra's search outwards from several.
import { Frontier } from "./frontier";
import { type Ground, ONE_WAY, type PathOptions, SOLID } from "./ground";

/** The four straight steps, and then the diagonals. */
const ACROSS = [1, 0, -1, 0, 1, -1, -1, 1];
const DOWN = [0, 1, 0, -1, 1, 1, -1, -1];

// What is known of a cell, as bits above its kind.
const KIND = 3;
const MET = 4;
const SETTLED = 8;

/** What a search notes of each cell. Only `state` has to be wiped between searches. */
export class Notes {
  readonly state: Uint8Array;
  readonly distances: Float64Array;
  /** The neighbour that the search came by. */
  readonly links: Int32Array;
  private costsInUse?: Float64Array;

  constructor(readonly size: number) {
    this.state = new Uint8Array(size);
    this.distances = new Float64Array(size);
    this.links = new Int32Array(size);
  }

  get costs(): Float64Array {
    this.costsInUse ??= new Float64Array(this.size);
    return this.costsInUse;
  }

  isSettled(cell: number): boolean {
    return (this.state[cell] & SETTLED) !== 0;
  }
}

export class Search {
  private readonly frontier = new Frontier();
  private readonly costs?: Float64Array;
  private goal = -1;
  private goalColumn = 0;
  private goalRow = 0;

  constructor(
    private readonly ground: Ground,
    private readonly options: PathOptions,
    private readonly notes: Notes,
  ) {
    this.costs = options.cost && notes.costs;
  }

  /** Links lead back from the goal to the start, which may be left even if it is solid. */
  between(start: number, goal: number): void {
    if (start !== goal && this.kindOf(goal) === SOLID) return;

    const { column, row } = this.ground.grid.cellOf(goal);
    this.goal = goal;
    this.goalColumn = column;
    this.goalRow = row;
    this.begin(start);
    this.spread(Infinity);
  }

  /** Links lead from each cell towards the nearest of the targets. */
  towards(targets: readonly number[], limit: number): void {
    for (const target of targets) if (this.kindOf(target) !== SOLID) this.begin(target);
    this.spread(limit);
  }

  private begin(cell: number): void {
    this.kindOf(cell);
    this.notes.distances[cell] = 0;
    this.notes.links[cell] = -1;
    this.frontier.add(cell, 0);
  }

  private spread(limit: number): void {
    const { frontier, goal, costs } = this;
    const { width, height } = this.ground.grid;
    const { state, distances, links } = this.notes;
    const steps = this.options.diagonal ? 8 : 4;
    const isBackwards = goal < 0;

    while (frontier.size > 0) {
      const cell = frontier.take();
      if (state[cell] & SETTLED) continue;

      state[cell] |= SETTLED;
      if (cell === goal) return;

      const row = (cell / width) | 0;
      const column = cell - row * width;

      for (let step = 0; step < steps; step++) {
        const x = column + ACROSS[step];
        const y = row + DOWN[step];
        if (x < 0 || y < 0 || x >= width || y >= height) continue;

        const next = y * width + x;
        if (state[next] & SETTLED || this.kindOf(next) === SOLID) continue;

        const entered = isBackwards ? cell : next;
        const descends = isBackwards ? y < row : y > row;
        if (descends && (state[entered] & KIND) === ONE_WAY) continue;
        if (step >= 4 && this.cutsCorner(row * width + x, y * width + column, descends)) continue;

        const distance = distances[cell] + (costs ? costs[entered] : 1) * (step < 4 ? 1 : Math.SQRT2);
        if (distance >= distances[next] || distance > limit) continue;

        distances[next] = distance;
        links[next] = cell;
        frontier.add(next, isBackwards ? distance : distance + this.leastToGoal(x, y));
      }
    }
  }

  private cutsCorner(one: number, other: number, descends: boolean): boolean {
    const [upper, lower] = one < other ? [one, other] : [other, one];
    return this.kindOf(upper) === SOLID || this.kindOf(lower) >= (descends ? ONE_WAY : SOLID);
  }

  private leastToGoal(column: number, row: number): number {
    const across = Math.abs(column - this.goalColumn);
    const down = Math.abs(row - this.goalRow);
    return across + down - (this.options.diagonal ? (2 - Math.SQRT2) * Math.min(across, down) : 0);
  }

  private kindOf(cell: number): number {
    const known = this.notes.state[cell];
    return known === 0 ? this.meet(cell) : known & KIND;
  }

  private meet(cell: number): number {
    let kind = this.ground.kindOf(cell);
    if (this.costs && kind !== SOLID) {
      this.costs[cell] = this.costOf(cell);
      if (this.costs[cell] === Infinity) kind = SOLID;
    }
    this.notes.state[cell] = MET | kind;
    this.notes.distances[cell] = Infinity;
    return kind;
  }

  private costOf(cell: number): number {
    const { column, row } = this.ground.grid.cellOf(cell);
    const cost = this.options.cost?.(column, row);
    if (typeof cost === "number" && cost >= 1) return cost;

    throw new RangeError(
      `A cell costs 1 or more, and the one at column ${column}, row ${row} costs ${cost}. Give the fastest ground a cost of 1.`,
    );
  }
}
