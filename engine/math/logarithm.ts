import { LN2_HEAD, LN2_TAIL } from "./exponential";
import { exponentOf, productError, scaleByTwo, series, sumError, sumSeries, type Wide } from "./float";

const LOG2E_TAIL = 2.0355273740931033e-17;
const LOG10E_TAIL = 1.098319650216765e-17;

/** The inverse hyperbolic tangent's series, from its fifth power on. */
const AREA_TANGENT = /* @__PURE__ */ series(12, (n) => 1 / (2 * n + 5));

export function log(x: number): number {
  return logTimes(+x, 1, 0);
}

export function log2(x: number): number {
  return logTimes(+x, Math.LOG2E, LOG2E_TAIL);
}

export function log10(x: number): number {
  return logTimes(+x, Math.LOG10E, LOG10E_TAIL);
}

export function log1p(value: number): number {
  const x = +value;
  const sum = 1 + x;
  if (sum === 1) return x;
  if (!(sum > 0 && sum < Infinity)) return log(sum);

  const [head, tail] = wideLog(sum);
  return head + (tail + sumError(1, x) / sum);
}

function logTimes(x: number, factor: number, factorTail: number): number {
  if (x === 0) return -Infinity;
  if (x === Infinity) return x;
  if (!(x > 0)) return NaN;

  const [head, tail] = wideLog(x);
  return head * factor + (productError(head, factor) + head * factorTail + tail * factor);
}

/** The natural logarithm of a positive, finite number, with the digits to spare that powers need. */
export function wideLog(x: number): Wide {
  let exponent = x < 1e-300 ? exponentOf(scaleByTwo(x, 64)) - 64 : exponentOf(x);
  if (scaleByTwo(x, -exponent) > Math.SQRT2) exponent++;

  const [head, tail] = logNearOne(scaleByTwo(x, -exponent));
  const whole = exponent * LN2_HEAD;
  const rest = sumError(whole, head) + tail + exponent * LN2_TAIL;
  return [whole + head + rest, sumError(whole + head, rest)];
}

/** ln x = 2 (s + s³/3 + s⁵/5 + …), where s = (x - 1) / (x + 1). The first two terms carry their errors. */
function logNearOne(x: number): Wide {
  const s = (x - 1) / (x + 1);
  const sTail = (x - 1 - s * (x + 1) - productError(s, x + 1) - s * sumError(x, 1)) / (x + 1);

  const square = s * s;
  const cube = square * s;
  const cubeTail = productError(square, s) + productError(s, s) * s;
  const third = cube / 3;
  const thirdTail = (cube - 3 * third - productError(3, third) + cubeTail) / 3;

  const rest = cube * square * sumSeries(AREA_TANGENT, square) + thirdTail + sTail / (1 - square);
  return [2 * (s + third), 2 * (sumError(s, third) + rest)];
}
