import { factorial, productError, scaleByTwo, series, sumError, sumSeries } from "./float";

/** These add up to ln 2. The head has 40 bits, so its product with an exponent is exact. */
export const LN2_HEAD = 0.6931471805592082;
export const LN2_TAIL = 7.371002565167799e-13;

/** (eˣ - 1 - x - x²/2) / x³, for x within ±0.7. */
const EXPONENTIAL = /* @__PURE__ */ series(15, (n) => 1 / factorial(n + 3));

export function exp(x: number): number {
  return wideExp(+x, 0);
}

export function expm1(value: number): number {
  const x = +value;
  if (x === 0) return x;
  return Math.abs(x) < 0.7 ? x + x * x * (0.5 + x * sumSeries(EXPONENTIAL, x)) : exp(x) - 1;
}

/** e to the power of `head + tail`. It is close enough that a result which can be exact is. */
export function wideExp(head: number, tail: number): number {
  if (head > 710) return Infinity;
  if (head < -746) return 0;

  const doublings = Math.round(head / Math.LN2);
  const high = head - doublings * LN2_HEAD;
  const low = tail - doublings * LN2_TAIL;
  const x = high + low;

  const halfSquare = (x * x) / 2;
  const leading = 1 + x + halfSquare;
  const errors = sumError(1, x) + sumError(1 + x, halfSquare) + productError(x, x) / 2;

  const rest = x * x * x * sumSeries(EXPONENTIAL, x) + (errors + sumError(high, low) * leading);
  return scaleByTwo(leading + rest, doublings);
}
