import { wideExp } from "./exponential";
import { exponentOf, productError, scaleByTwo, withSignOf } from "./float";
import { wideLog } from "./logarithm";

export function pow(base: number, exponent: number): number {
  const x = +base;
  const y = +exponent;
  if (y === 0) return 1;
  if (y === 2) return x * x;

  if (x < 0 && Number.isFinite(x) && Math.floor(y) !== y) return NaN;
  const magnitude = positivePower(Math.abs(x), y);
  return Math.abs(y % 2) === 1 ? withSignOf(x, magnitude) : magnitude;
}

function positivePower(x: number, y: number): number {
  if (Number.isNaN(x) || Number.isNaN(y)) return NaN;
  if (x === 1) return Number.isFinite(y) ? 1 : NaN;
  if (x === 0 || x === Infinity) return y > 0 ? x : 1 / x;
  if (y === 0.5) return Math.sqrt(x);
  if (y === 1) return x;
  if (y === -1) return 1 / x;

  const [head, tail] = wideLog(x);
  return wideExp(head * y, productError(head, y) + tail * y);
}

export function cbrt(value: number): number {
  const x = +value;
  if (x === 0 || !Number.isFinite(x)) return x;

  const [head, tail] = wideLog(Math.abs(x));
  const third = head / 3;
  return withSignOf(x, wideExp(third, (head - 3 * third - productError(3, third) + tail) / 3));
}

export function hypot(...sides: number[]): number {
  let sum = 0;
  for (const side of sides) sum += side * side;
  if (sum > 1e-290 && sum < Infinity) return Math.sqrt(sum);

  const lengths = sides.map((side) => Math.abs(side));
  if (lengths.includes(Infinity)) return Infinity;

  const longest = Math.max(0, ...lengths);
  if (!(longest > 0)) return longest;

  // The squares overflowed or vanished, so work on a scale where they do not.
  const exponent = exponentOf(longest);
  return scaleByTwo(hypot(...lengths.map((length) => scaleByTwo(length, -exponent))), exponent);
}
