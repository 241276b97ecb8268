import { exp, expm1, LN2_HEAD, LN2_TAIL, wideExp } from "./exponential";
import { withSignOf } from "./float";
import { log, log1p } from "./logarithm";

/** Beyond this, e⁻ˣ is lost beside eˣ. */
const ONE_SIDED = 20;
/** Beyond this, 1 is lost beside x². */
const HUGE = 1e9;

export function sinh(x: number): number {
  const size = Math.abs(x);
  if (size > ONE_SIDED) return withSignOf(x, halfExp(size));

  const grown = expm1(size);
  return withSignOf(x, (grown + grown / (grown + 1)) / 2);
}

export function cosh(x: number): number {
  const size = Math.abs(x);
  if (size > ONE_SIDED) return halfExp(size);

  const grown = exp(size);
  return (grown + 1 / grown) / 2;
}

export function tanh(x: number): number {
  const grown = expm1(2 * Math.min(Math.abs(x), ONE_SIDED));
  return withSignOf(x, grown / (grown + 2));
}

export function asinh(x: number): number {
  const size = Math.abs(x);
  if (size > HUGE) return withSignOf(x, log(size) + Math.LN2);

  const square = size * size;
  return withSignOf(x, log1p(size + square / (1 + Math.sqrt(1 + square))));
}

export function acosh(x: number): number {
  if (x > HUGE) return log(x) + Math.LN2;

  const excess = x - 1;
  return excess < 0 ? NaN : log1p(excess + Math.sqrt(excess * (excess + 2)));
}

export function atanh(x: number): number {
  const size = Math.abs(x);
  return withSignOf(x, log1p((2 * size) / (1 - size)) / 2);
}

/** eˣ / 2, which is finite for a little longer than eˣ. */
function halfExp(x: number): number {
  return wideExp(x - LN2_HEAD, -LN2_TAIL);
}
