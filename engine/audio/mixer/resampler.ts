import { TICK_FRAMES } from "../rate";
import { WASM_BYTES } from "./resample.generated";
import { PHASES, type SincFilter } from "./sinc";

type Kernel = (
  samples: number,
  weights: number,
  out: number,
  frames: number,
  start: number,
  step: number,
  taps: number,
) => void;

/** A block at the highest rate and speed, and the widest filter. */
const MOST_SAMPLES = 64 * TICK_FRAMES + 256;
const FIRST_WEIGHT = MOST_SAMPLES + TICK_FRAMES;
/** Room for those and for every filter. Pages that are never touched cost nothing. */
const PAGES = 140;

const { fround } = Math;

/** Places are whole numbers of these parts of a sample, which the kernel adds as integers. */
const PARTS = 0x1_0000_0000;

/** Fills `out` with the wave at `start`, and at each `step` after it, counted from the filter's first tap. */
export function plainResample(
  samples: Float32Array,
  out: Float32Array,
  start: number,
  step: number,
  filter: SincFilter,
): void {
  const { taps, weights } = filter;
  for (let frame = 0; frame < TICK_FRAMES; frame++) {
    const place = (Math.floor(start * PARTS) + frame * Math.floor(step * PARTS)) / PARTS;
    const index = place | 0;
    const row = (((place - index) * PHASES) | 0) * taps;

    const sums = [0, 0, 0, 0];
    for (let tap = 0; tap < taps; tap++)
      sums[tap % 4] = fround(sums[tap % 4] + fround(samples[index + tap] * weights[row + tap]));
    out[frame] = fround(sums[0] + sums[2]) + fround(sums[1] + sums[3]);
  }
}

function start(): { floats: Float32Array; kernel?: Kernel } {
  try {
    const memory = new WebAssembly.Memory({ initial: PAGES });
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array(WASM_BYTES)), {
      env: { memory },
    });
    return { floats: new Float32Array(memory.buffer), kernel: exports.resample as Kernel };
  } catch {
    return { floats: new Float32Array(MOST_SAMPLES) };
  }
}

/** `plainResample` on WebAssembly SIMD, where that can be had. */
export class Resampler {
  private readonly machine = start();
  private readonly result = this.machine.floats.subarray(MOST_SAMPLES, FIRST_WEIGHT);
  private readonly places = new Map<SincFilter, number>();
  private used = FIRST_WEIGHT;

  /** Where the samples for `run` are put. */
  readonly samples: Float32Array = this.machine.floats.subarray(0, MOST_SAMPLES);

  run(out: Float32Array, start: number, step: number, filter: SincFilter): void {
    const { kernel } = this.machine;
    if (!kernel) {
      plainResample(this.samples, out, start, step, filter);
      return;
    }

    kernel(
      0,
      4 * this.placeOf(filter),
      4 * MOST_SAMPLES,
      TICK_FRAMES,
      start * PARTS,
      step * PARTS,
      filter.taps,
    );
    out.set(this.result);
  }

  private placeOf(filter: SincFilter): number {
    const known = this.places.get(filter);
    if (known !== undefined) return known;

    this.machine.floats.set(filter.weights, this.used);
    this.places.set(filter, this.used);
    this.used += filter.weights.length;
    return this.used - filter.weights.length;
  }
}
