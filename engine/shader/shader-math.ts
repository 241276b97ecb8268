// The same on every machine, and as exact as a GPU's 32 bits, which makes them several times faster than the cart's own.
const TURN = 2 * Math.PI;
const number = /* @__PURE__ */ new Float64Array(1);
const halves = /* @__PURE__ */ new Int32Array(number.buffer);

/** Taylor's series, on the quarter turn either side of zero. */
export function sin(angle: number): number {
  const turns = angle / TURN - Math.floor(angle / TURN + 0.25);
  const x = (0.25 - Math.abs(0.25 - turns)) * TURN;
  const square = x * x;
  return (
    x *
    (1 +
      square *
        (-1 / 6 + square * (1 / 120 + square * (-1 / 5040 + square * (1 / 362_880 - square / 39_916_800)))))
  );
}

export function cos(angle: number): number {
  return sin(angle + Math.PI / 2);
}

export function tan(angle: number): number {
  return sin(angle) / cos(angle);
}

export function exp2(power: number): number {
  if (!(Math.abs(power) < 1000)) return power < 0 ? 0 : power * Infinity;

  const whole = Math.floor(power + 0.5);
  const x = (power - whole) * Math.LN2;
  halves[0] = 0;
  halves[1] = (whole + 1023) << 20;
  return (
    number[0] *
    (1 + x * (1 + x * (1 / 2 + x * (1 / 6 + x * (1 / 24 + x * (1 / 120 + x * (1 / 720 + x / 5040)))))))
  );
}

export function log2(value: number): number {
  if (!(value > 0 && value < Infinity)) return value === 0 ? -Infinity : value > 0 ? value : Number.NaN;

  // What is left after the power of two lies between √½ and √2.
  number[0] = value;
  const whole = (halves[1] - 0x3fe6_a09e) >> 20;
  halves[1] -= whole << 20;
  const x = (number[0] - 1) / (number[0] + 1);
  const square = x * x;
  return (
    whole + 2 * Math.LOG2E * x * (1 + square * (1 / 3 + square * (1 / 5 + square * (1 / 7 + square / 9))))
  );
}

export function exp(power: number): number {
  return exp2(power * Math.LOG2E);
}

export function log(value: number): number {
  return log2(value) * Math.LN2;
}

/** GLSL leaves a negative base undefined. Most GPUs drop the sign, and so does this. */
export function pow(base: number, power: number): number {
  return power === 0 ? 1 : exp2(power * log2(Math.abs(base)));
}
