/** The order in which the pixels of a 4×4 cell come on, spread as evenly as can be. */
export const BAYER_ORDER: readonly number[] = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];

/**
 * A `pattern` that covers an even part of the pixels, from 0 (none) to 1 (all).
 *
 * @example
 * screen.pattern = dither(0.25);
 * screen.fillCircle(x, y, 20, 0); // a soft shadow
 * screen.pattern = undefined;
 */
export function dither(amount: number): number {
  const count = Math.round(amount * BAYER_ORDER.length);
  return BAYER_ORDER.reduce((bits, order) => (bits << 1) | Number(order < count), 0);
}
