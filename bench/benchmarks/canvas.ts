import type { TimedBenchmark } from "../benchmark";
import { inChromium } from "../in-chromium";

export const results: TimedBenchmark = () => inChromium("canvas");
