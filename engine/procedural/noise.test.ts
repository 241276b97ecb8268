import { expect, it, vi } from "vitest";
import { Random } from "../index";
import { Noise } from "./index";

function samples(noise: Noise, dimensions: number, shift = 0) {
  const random = new Random(1);
  return Array.from({ length: 3000 }, () => {
    const [x, y, z, w] = Array.from({ length: dimensions }, () => random.range(-50, 50));
    return noise.at(x + shift, y, z, w);
  });
}

function roughness(noise: Noise, dimensions: number) {
  const moved = samples(noise, dimensions, 0.01);
  return (
    samples(noise, dimensions).reduce((sum, value, index) => sum + Math.abs(value - moved[index]), 0) / 3000
  );
}

it.each([2, 3, 4])("spreads smoothly from -1 to 1 in %i dimensions", (dimensions) => {
  const values = samples(new Noise(3), dimensions);
  expect(Math.max(...values.map(Math.abs))).toBeLessThanOrEqual(1);
  expect(Math.min(Math.max(...values), -Math.min(...values))).toBeGreaterThan(0.7);
  expect(roughness(new Noise(3), dimensions)).toBeLessThan(0.03);
});

it("depends on the seed, and not on what was asked before", () => {
  const used = new Noise(3);
  used.at(1, 2, 3, 4);
  expect(samples(used, 2)).toEqual(samples(new Noise(3), 2));
  expect(samples(used, 2)).not.toEqual(samples(new Noise(4), 2));
});

it("gets rougher with octaves, within the same range, and wider with size", () => {
  const rough = new Noise(3, { octaves: 5, gain: 0.8 });
  expect(roughness(rough, 2)).toBeGreaterThan(1.5 * roughness(new Noise(3), 2));
  expect(Math.max(...samples(rough, 2).map(Math.abs))).toBeLessThanOrEqual(1);
  expect(new Noise(3, { size: 8 }).at(10, 20)).toBe(new Noise(3).at(1.25, 2.5));
});

it("calls none of the Math functions that differ between machines", () => {
  const names = ["random", "sin", "cos", "tan", "exp", "log", "pow", "atan2", "hypot", "cbrt"] as const;
  const spies = names.map((name) => vi.spyOn(Math, name));
  for (const dimensions of [2, 3, 4]) samples(new Noise(3, { octaves: 2 }), dimensions);
  const calls = spies.flatMap((spy) => spy.mock.calls.length);
  vi.restoreAllMocks();
  expect(Math.max(...calls)).toBe(0);
});

it("is 0 where a coordinate is not finite, and refuses bad settings", () => {
  expect([new Noise(1).at(NaN, 1), new Noise(1).at(1, 1, Infinity)]).toEqual([0, 0]);
  expect(() => new Noise(1, { octaves: Infinity })).toThrow("from 1 to 16");
  expect(() => new Noise(1, { size: 0 })).toThrow("size of noise");
});
