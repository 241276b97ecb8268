import { expect, test } from "vitest";
import { Random } from "./random";

/** The generator as its author specifies it, in whole numbers. */
function* reference(seed) {
  const word = (value) => BigInt.asUintN(32, value);
  let [a, b, c] = [0n, word(seed), word(seed >> 32n)];

  for (let counter = 1n; ; counter++) {
    const result = word(a + b + counter);
    [a, b, c] = [b ^ (b >> 9n), word(c * 9n), word(((c << 21n) | (c >> 11n)) + result)];
    if (counter > 15n) yield Number(result) / 2 ** 32;
  }
}

test.each([0, 1, -7, 2 ** 40 + 3])("seed %d gives the sequence that saved replays rely on", (seed) => {
  const random = new Random(seed);
  const expected = reference(BigInt(seed));
  for (let draw = 0; draw < 100; draw++) expect(random.next()).toBe(expected.next().value);
});

test("a die shows each face about as often", () => {
  const random = new Random(1);
  const counts = {};
  for (let roll = 0; roll < 60_000; roll++) {
    const face = random.integer(1, 6);
    counts[face] = (counts[face] ?? 0) + 1;
  }

  expect(Object.keys(counts).join("")).toBe("123456");
  for (const count of Object.values(counts)) expect(Math.abs(count - 10_000)).toBeLessThan(400);
});

test("a shuffle reaches every order", () => {
  const random = new Random(2);
  const orders = Array.from({ length: 500 }, () => random.shuffle([..."abcd"]).join(""));
  expect(new Set(orders).size).toBe(24);
});

test("what cannot be drawn is an error", () => {
  expect(() => new Random(1).pick([])).toThrow("empty");
  expect(() => new Random(1).integer(1.2, 1.8)).toThrow("no whole number");
});
