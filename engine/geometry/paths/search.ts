// The cheapest ways across a grid: A* towards one cell, and Dijkstra's search outwards from several.
import { Frontier } from "./frontier";
import { type Ground, ONE_WAY, type PathOptions, SOLID } from "./ground";
import { type Step, type Steps, stepsFor } from "./steps";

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
  private readonly steps: Steps;
  private goal = -1;
  private goalColumn = 0;
  private goalRow = 0;

  constructor(
    private readonly ground: Ground,
    private readonly options: PathOptions,
    private readonly notes: Notes,
  ) {
    this.costs = options.cost && notes.costs;
    this.steps = stepsFor(ground.stagger, options.diagonal);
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
    const { frontier, goal, costs, steps, goalColumn, goalRow } = this;
    const { width, height } = this.ground.grid;
    const { state, distances, links } = this.notes;
    const isBackwards = goal < 0;

    while (frontier.size > 0) {
      const cell = frontier.take();
      if (state[cell] & SETTLED) continue;

      state[cell] |= SETTLED;
      if (cell === goal) return;

      const row = (cell / width) | 0;
      const column = cell - row * width;

      for (const step of steps.from(column, row)) {
        const x = column + step.across;
        const y = row + step.down;
        if (x < 0 || y < 0 || x >= width || y >= height) continue;

        const next = y * width + x;
        if (state[next] & SETTLED || this.kindOf(next) === SOLID) continue;

        const entered = isBackwards ? cell : next;
        const descends = isBackwards ? step.fall < 0 : step.fall > 0;
        if (descends && (state[entered] & KIND) === ONE_WAY) continue;
        if (step.between && this.cutsCorner(column, row, step, descends)) continue;

        const distance = distances[cell] + (costs ? costs[entered] : 1) * (step.between ? Math.SQRT2 : 1);
        if (distance >= distances[next] || distance > limit) continue;

        distances[next] = distance;
        links[next] = cell;
        frontier.add(next, isBackwards ? distance : distance + steps.least(x, y, goalColumn, goalRow));
      }
    }
  }

  /** On the way down, a one-way cell is in the way too, unless it lies beside the upper of the two cells. */
  private cutsCorner(column: number, row: number, step: Step, descends: boolean): boolean {
    const { width, height } = this.ground.grid;

    for (const { across, down } of step.between ?? []) {
      const x = column + across;
      const y = row + down;
      if (x < 0 || y < 0 || x >= width || y >= height) continue;

      const isLower = this.ground.stagger !== undefined || down === Math.max(step.down, 0);
      if (this.kindOf(y * width + x) >= (descends && isLower ? ONE_WAY : SOLID)) return true;
    }
    return false;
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
