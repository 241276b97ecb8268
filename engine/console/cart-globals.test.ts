import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Random } from "../math/random";
import { defineCart } from "./cart";
import * as cart from "./cart-globals";
import { Console } from "./console";

const UNARY = [
  ..."sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh".split(" "),
  ..."exp expm1 log log2 log10 log1p cbrt".split(" "),
];
const BINARY = ["atan2", "pow", "hypot"];
const SPECIAL = [
  0,
  1,
  2,
  3,
  0.5,
  1e-300,
  5e-324,
  709.7,
  710.4,
  745,
  1e22,
  Number.MAX_VALUE,
  Infinity,
  NaN,
].flatMap((value) => [value, -value]);

function ulpsApart(first, second) {
  if (Object.is(first, second)) return 0;
  if (!Number.isFinite(first) || !Number.isFinite(second) || first === second) return Infinity;

  const [a, b] = new BigInt64Array(Float64Array.of(first, second).buffer);
  return Math.abs(Number(a - b));
}

function worstCase(name, cases) {
  let worst = { ulps: 0, inputs: [] };
  for (const inputs of cases) {
    const ulps = ulpsApart(cart.Math[name](...inputs), Math[name](...inputs));
    if (ulps > worst.ulps) worst = { ulps, inputs };
  }
  return worst;
}

function samples(seed) {
  const random = new Random(seed);
  const near = [1e-6, 1, 2, 10, 750, 1e7].flatMap((reach) =>
    Array.from({ length: 3000 }, () => random.range(-reach, reach)),
  );
  return [...near, ...fc.sample(fc.double(), { seed, numRuns: 3000 })];
}

describe("Math", () => {
  test.each(UNARY)("%s is within four ulps of the native one, special cases included", (name) => {
    const quarterTurns = Array.from({ length: 500 }, (_, turn) => (turn * Math.PI) / 2);
    const cases = [...samples(1), ...SPECIAL, ...quarterTurns].map((value) => [value]);
    const { ulps, inputs } = worstCase(name, cases);
    expect(ulps, `at ${inputs}`).toBeLessThanOrEqual(4);
  });

  test.each(BINARY)("%s is within four ulps of the native one, special cases included", (name) => {
    const seconds = new Random(3).shuffle(samples(2));
    const cases = [
      ...samples(1).map((first, index) => [first, seconds[index]]),
      ...SPECIAL.flatMap((first) => SPECIAL.map((second) => [first, second])),
    ];
    const { ulps, inputs } = worstCase(name, cases);
    expect(ulps, `at ${inputs}`).toBeLessThanOrEqual(4);
  });

  test("whole powers and their roots and logarithms are exact", () => {
    for (let base = 2; base < 200; base++) {
      for (let exponent = 1n; BigInt(base) ** exponent < 2n ** 53n; exponent++) {
        expect(cart.Math.pow(-base, Number(exponent))).toBe(Number(BigInt(-base) ** exponent));
      }
      expect(cart.Math.cbrt(-base * base * base)).toBe(-base);
    }

    for (let power = -22; power <= 22; power++) {
      expect(cart.Math.pow(10, power)).toBe(Number(`1e${power}`));
      expect(cart.Math.log10(Number(`1e${power}`))).toBe(power);
    }

    for (let power = -1074, value = 5e-324; power < 1024; power++, value *= 2) {
      expect([cart.Math.pow(2, power), cart.Math.log2(value)]).toEqual([value, power]);
    }
  });

  test("the values that people know by heart are exact", () => {
    const { sin, cos, atan2, acos, exp, log, hypot, pow, PI, E } = cart.Math;
    expect([sin(PI / 2), cos(PI), atan2(1, 1), atan2(0, -1), acos(0)]).toEqual([1, -1, PI / 4, PI, PI / 2]);
    expect([exp(1), log(E), hypot(3, 4), hypot(2, 3, 6), hypot(), pow(8, 1 / 3)]).toEqual([E, 1, 5, 7, 0, 2]);
  });

  test("it has every member of the native one", () => {
    expect(Object.keys(cart.Math).sort()).toEqual(Object.getOwnPropertyNames(Math).sort());
  });
});

test("time and random numbers follow the console that is running", () => {
  const settings = { title: "", width: 8, height: 8, scale: 1, tileSize: 8, color: "indexed" };
  const console = new Console({ data: { settings, assets: [] }, seed: 9 });
  const seen = [];
  const update = () =>
    seen.push([cart.performance.now(), cart.Date.now(), new cart.Date().getTime(), cart.Math.random()]);

  console.boot(() => defineCart(() => ({ update })));
  for (let tick = 0; tick <= 60; tick++) console.step();

  const noon = Date.UTC(2000, 0, 1, 12);
  expect(seen[0]).toEqual([0, noon, noon, new Random(9).next()]);
  expect(seen[60].slice(0, 3)).toEqual([1000, noon + 1000, noon + 1000]);
  expect(new cart.Date(5).getTime()).toBe(5);
  expect(new Date()).toBeInstanceOf(cart.Date);
});
