import type { Block } from "../block";

/** One effect's state and arithmetic. */
export interface Effect {
  /** Changes the block in place. Its settings were `from` in the last block, and reach `to` by this one's end. */
  process(block: Block, from: readonly number[], to: readonly number[]): void;
  /** The longest that it can be silent, in seconds, and still have something to put out. */
  readonly memory: number;
}

/** Arithmetic on numbers this small is very slow, so a state that dies away is put to zero. */
export function flushed(value: number): number {
  return Math.abs(value) < 1e-20 ? 0 : value;
}
