// The mixer with no sound card, for files and tests.
import type { SoundLibrary } from "./library";
import type { Mix } from "./mix";
import { Mixer } from "./mixer/mixer";
import { TICK_FRAMES } from "./rate";

function sixteenBits(sample: number): number {
  return Math.max(-32768, Math.min(32767, Math.round(sample * 32768)));
}

/** Makes 16-bit stereo from the mix of every tick in turn. Its library must have finished loading. */
export class OfflineMixer {
  private readonly mixer = new Mixer();
  private readonly samples = new Int16Array(TICK_FRAMES * 2);

  constructor(private readonly library: SoundLibrary) {}

  /** Left and right by turns, valid until the next call. */
  render(mix: Mix): Int16Array {
    this.mixer.apply(this.library.resolve(mix));
    const { left, right } = this.mixer.render();

    for (let frame = 0; frame < TICK_FRAMES; frame++) {
      this.samples[2 * frame] = sixteenBits(left[frame]);
      this.samples[2 * frame + 1] = sixteenBits(right[frame]);
    }
    return this.samples;
  }
}
