import type { TimedBenchmark } from "../benchmark";
import { inChromium } from "../in-chromium";

export const results: TimedBenchmark = () =>
  inChromium("engines", [
    "--use-angle=swiftshader",
    "--enable-unsafe-swiftshader",
    "--disable-accelerated-2d-canvas",
  ]);
