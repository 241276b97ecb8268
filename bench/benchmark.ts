/** One way to do a piece of work. */
export interface Contender {
  name: string;
  /** Does the work once, to the end: nothing may be left in a queue. */
  run(): void;
  /** What it drew. If both sides of a comparison have one, they must be the same. */
  picture?(): Uint8Array;
}

/** A time to measure against, such as a frame's. */
export interface Budget {
  name: string;
  milliseconds: number;
}

/** One row of the table. */
export interface Comparison {
  work: string;
  ours: Contender;
  against: Contender | Budget;
  /** The least that the other's time divided by ours should be. */
  goal?: number;
  /** Whether two pictures count as the same, where they cannot be byte for byte. */
  alike?(ours: Uint8Array, theirs: Uint8Array): boolean;
}

/** What each file in benchmarks/ exports as `comparisons`. */
export type Benchmark = () => Comparison[] | Promise<Comparison[]>;

/** What a file exports as `results` instead, when it has to do its own measuring. */
export type TimedBenchmark = () => Promise<Result[]>;

export interface Result {
  work: string;
  against: string;
  ours: number;
  theirs: number;
  /** Milliseconds, unless it says otherwise. Less is always better. */
  unit?: string;
  goal?: number;
}

export const FRAME: Budget = { name: "a frame", milliseconds: 1000 / 60 };
