import type { Comparison } from "../material";

export const LESS = 1;
export const EQUAL = 2;
export const GREATER = 4;

/** A comparison's place here is the sum of the outcomes that pass it. */
export const COMPARISONS: readonly Comparison[] = [
  "never",
  "less",
  "equal",
  "less-or-equal",
  "greater",
  "not-equal",
  "greater-or-equal",
  "always",
];

export function passes(comparison: number, value: number, stored: number): boolean {
  return (comparison & (value < stored ? LESS : value > stored ? GREATER : EQUAL)) !== 0;
}
