/** The value, or the nearer of `min` and `max` if it lies outside them. */
export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

/** The number part of the way between two: exactly `from` at 0, and exactly `to` at 1. It goes on beyond them. */
export function lerp(from: number, to: number, amount: number): number {
  return amount === 1 ? to : from + (to - from) * amount;
}

/**
 * Carries a value from one range to the same place in another, without clamping it. Either range may run
 * backwards. If the first has no length, the result is `toStart`.
 *
 * @example
 * const barWidth = remap(health, 0, 100, 0, 48);
 */
export function remap(
  value: number,
  fromStart: number,
  fromEnd: number,
  toStart: number,
  toEnd: number,
): number {
  if (fromStart === fromEnd) return toStart;
  return lerp(toStart, toEnd, (value - fromStart) / (fromEnd - fromStart));
}
