import { exponentOf, factorial, productError, scaleByTwo, series, sumError, sumSeries } from "./float";

/** An angle as quarter turns (0–3) and a rest within ±π/4, whose head and tail are apart. */
type Reduced = readonly [quarters: number, head: number, tail: number];

/** These add up to π/2. Each but the last has 32 bits, so its product with a count of turns is exact. */
const HALF_PI_PARTS = [
  1.5707963267341256, 6.077100506303966e-11, 2.0222662487111665e-21, 8.4784276603689e-32,
];
export const HALF_PI_TAIL = 6.123233995736766e-17;
const LARGEST_PLAIN_ANGLE = 3e6;

const SINE = /* @__PURE__ */ series(8, (n) => (n % 2 ? 1 : -1) / factorial(2 * n + 3));
const COSINE = /* @__PURE__ */ series(8, (n) => (n % 2 ? -1 : 1) / factorial(2 * n + 4));

export function sin(angle: number): number {
  return +angle === 0 ? +angle : sineAfter(0, reduce(+angle));
}

export function cos(angle: number): number {
  return sineAfter(1, reduce(+angle));
}

export function tan(angle: number): number {
  if (+angle === 0) return +angle;

  const reduced = reduce(+angle);
  return sineAfter(0, reduced) / sineAfter(1, reduced);
}

/** The sine of an angle that is turned on by so many quarters. */
function sineAfter(moreQuarters: number, angle: Reduced): number {
  const quarters = angle[0] + moreQuarters;
  const value = quarters & 1 ? smallCosine(angle[1], angle[2]) : smallSine(angle[1], angle[2]);
  return quarters & 2 ? -value : value;
}

function smallSine(x: number, tail: number): number {
  const square = x * x;
  return x + (x * square * sumSeries(SINE, square) + tail * (1 - square / 2));
}

function smallCosine(x: number, tail: number): number {
  const square = x * x;
  const rest = square * square * sumSeries(COSINE, square) - x * tail - productError(x, x) / 2;
  return 1 - square / 2 + (sumError(1, -square / 2) + rest);
}

function reduce(angle: number): Reduced {
  if (Math.abs(angle) > LARGEST_PLAIN_ANGLE && Number.isFinite(angle)) return reduceHuge(angle);

  const quarters = Math.round(angle / (Math.PI / 2));
  let head = angle - quarters * HALF_PI_PARTS[0];
  let tail = 0;

  for (let part = 1; part < HALF_PI_PARTS.length; part++) {
    const amount = -quarters * HALF_PI_PARTS[part];
    tail += sumError(head, amount);
    head += amount;
  }
  return [quarters & 3, head, tail];
}

/** Enough binary places of π for the largest number there is. */
const PLACES = 1280n;
let wholeHalfPi: bigint | undefined;

/** Divides by π/2 in whole numbers, which lose nothing. */
function reduceHuge(angle: number): Reduced {
  wholeHalfPi ??= 8n * wholeArctangent(5n) - 2n * wholeArctangent(239n);

  const shift = exponentOf(Math.abs(angle)) - 52;
  const whole = BigInt(scaleByTwo(angle, -shift)) << (PLACES + BigInt(shift));
  const quarters = (whole + (angle < 0 ? -wholeHalfPi : wholeHalfPi) / 2n) / wholeHalfPi;

  const rest = (whole - quarters * wholeHalfPi) >> (PLACES - 200n);
  const head = Number(rest);
  return [Number(quarters & 3n), scaleByTwo(head, -200), scaleByTwo(Number(rest - BigInt(head)), -200)];
}

/** The arctangent of 1/n, for Machin's formula. */
function wholeArctangent(n: bigint): bigint {
  let sum = 0n;
  for (let power = (1n << PLACES) / n, odd = 1n; power !== 0n; power /= -n * n, odd += 2n) sum += power / odd;
  return sum;
}
