import { expect, test } from "vitest";
import { countKernelCalls } from "../../../tests/support/kernels";
import { plainResample, Resampler } from "./resampler";
import { sincFilter } from "./sinc";

test("the SIMD kernel gives the plain loop's very bits, with every filter", () => {
  const calls = countKernelCalls();
  const resampler = new Resampler();
  resampler.samples.set(resampler.samples.map((_, index) => Math.sin(index * index)));

  const steps = [0.01, 0.91875, 64, ...Array.from({ length: 29 }, (_, quarters) => 1.01 + quarters / 4)];
  for (const step of steps) {
    const [fast, plain] = [new Float32Array(800), new Float32Array(800)];
    resampler.run(fast, 0.37, step, sincFilter(step));
    plainResample(resampler.samples, plain, 0.37, step, sincFilter(step));
    expect(fast).toEqual(plain);
  }
  expect(calls).toEqual({ resample: steps.length });
});
