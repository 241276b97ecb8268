import { isNegative, series, sumError, sumSeries, withSignOf } from "./float";
import { HALF_PI_TAIL } from "./trigonometry";

const ARCTANGENT = /* @__PURE__ */ series(26, (n) => (n % 2 ? 1 : -1) / (2 * n + 3));

export function atan(slope: number): number {
  return atan2(slope, 1);
}

export function asin(sine: number): number {
  return atan2(sine, otherSide(+sine));
}

export function acos(cosine: number): number {
  return atan2(otherSide(+cosine), cosine);
}

export function atan2(y: number, x: number): number {
  const rise = Math.abs(y);
  const run = Math.abs(x);
  const side = isNegative(x) ? -1 : 1;

  // Two zeros count as flat, and two infinities as a diagonal.
  const slope = rise === run ? Math.sign(rise) : rise / run;
  if (slope <= 0.5) return withSignOf(y, eighthsPlus(2 - 2 * side, side * slope));
  if (slope >= 2) return withSignOf(y, eighthsPlus(2, (-side * run) / rise));
  return withSignOf(y, eighthsPlus(2 - side, (side * (slope - 1)) / (slope + 1)));
}

/** So many eighths of a turn, plus the arctangent of a slope within ±0.5. */
function eighthsPlus(eighths: number, slope: number): number {
  const base = (eighths * Math.PI) / 4;
  const square = slope * slope;
  const rest = slope * square * sumSeries(ARCTANGENT, square) + (eighths * HALF_PI_TAIL) / 2;
  return base + slope + (sumError(base, slope) + rest);
}

/** In a right triangle whose longest side is 1. */
function otherSide(side: number): number {
  return Math.sqrt(Math.abs(side) < 0.5 ? 1 - side * side : (1 - side) * (1 + side));
}
