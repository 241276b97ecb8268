// The functions in this folder use only operations that IEEE 754 rounds exactly (+, -, *, / and the
// square root), so they give the same bits on every machine, which the native ones do not. Saved
// replays depend on those bits.

/** A number to about twice the precision: the exact sum of a head and a far smaller tail. */
export type Wide = readonly [head: number, tail: number];

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** What rounding took from `a + b`. */
export function sumError(a: number, b: number): number {
  const sum = a + b;
  const partOfB = sum - a;
  return a - (sum - partOfB) + (b - partOfB);
}

/** What rounding took from `a * b`. Halves of 26 bits multiply exactly. */
export function productError(a: number, b: number): number {
  const highA = upperHalf(a);
  const highB = upperHalf(b);
  const lowA = a - highA;
  const lowB = b - highB;
  return highA * highB - a * b + highA * lowB + lowA * highB + lowA * lowB;
}

function upperHalf(x: number): number {
  const spread = x * 134_217_729;
  return spread - (spread - x);
}

/** The power of two in a positive number: -1023 for every subnormal one. */
export function exponentOf(x: number): number {
  bits.setFloat64(0, x);
  return (bits.getUint16(0) >> 4) - 1023;
}

/** `x` times two to a whole power of at most about ±2000. */
export function scaleByTwo(x: number, power: number): number {
  const half = power >> 1;
  return x * powerOfTwo(half) * powerOfTwo(power - half);
}

function powerOfTwo(power: number): number {
  bits.setUint32(0, (power + 1023) << 20);
  bits.setUint32(4, 0);
  return bits.getFloat64(0);
}

/** The first coefficients of a power series. */
export function series(count: number, coefficient: (index: number) => number): Float64Array {
  return new Float64Array(count).map((_, index) => coefficient(index));
}

export function sumSeries(coefficients: Float64Array, x: number): number {
  let sum = 0;
  for (let index = coefficients.length - 1; index >= 0; index--) sum = sum * x + coefficients[index];
  return sum;
}

export function factorial(n: number): number {
  return n < 2 ? 1 : n * factorial(n - 1);
}

/** Whether the sign bit is set, as it is in -0. */
export function isNegative(x: number): boolean {
  return x < 0 || 1 / x < 0;
}

export function withSignOf(x: number, magnitude: number): number {
  return isNegative(x) ? -magnitude : magnitude;
}
