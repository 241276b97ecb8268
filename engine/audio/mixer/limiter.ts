import { TICK_FRAMES } from "../rate";
import type { Block } from "./block";

/** How much the gain may fall and rise in a frame: wholly in 1 ms, and in a quarter of a second. */
const ATTACK = 1 / 48;
const RELEASE = 1 / 12_000;

/** Keeps every sample within full scale. It adds no delay, and leaves quieter sound exactly as it is. */
export class Limiter {
  private gain = 1;
  private readonly allowed = new Float64Array(TICK_FRAMES);

  process({ left, right }: Block): void {
    const { allowed } = this;

    // Backwards, so that the gain is already down when a peak comes.
    let ceiling = 1;
    for (let frame = TICK_FRAMES - 1; frame >= 0; frame--) {
      const peak = Math.max(Math.abs(left[frame]), Math.abs(right[frame]), 1);
      ceiling = Math.min(ceiling + ATTACK, 1 / peak);
      allowed[frame] = ceiling;
    }

    let { gain } = this;
    for (let frame = 0; frame < TICK_FRAMES; frame++) {
      gain = Math.min(gain + gain * RELEASE, allowed[frame]);
      left[frame] *= gain;
      right[frame] *= gain;
    }
    this.gain = gain;
  }
}
