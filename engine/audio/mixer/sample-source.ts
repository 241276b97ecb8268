import type { VoiceState } from "../mix";
import { SAMPLE_RATE, TICK_FRAMES } from "../rate";
import type { Pcm } from "../sound-data";
import type { Block } from "./block";
import { Resampler } from "./resampler";
import { sincFilter } from "./sinc";
import type { Source } from "./source";

let resampler: Resampler | undefined;

/** Plays samples of any rate at any speed. */
export class SampleSource implements Source {
  /** In the recording's own samples. */
  private place: number;
  private hasLooped = false;

  constructor(
    private readonly pcm: Pcm,
    position: number,
  ) {
    this.place = Math.round(position * pcm.rate);
  }

  get position(): number {
    return this.place / this.pcm.rate;
  }

  get hasEnded(): boolean {
    return this.place >= this.pcm.channels[0].length;
  }

  render(block: Block, speed: number, loop: VoiceState["loop"]): void {
    const { rate, channels } = this.pcm;
    const step = (speed * rate) / SAMPLE_RATE;
    const start = loop ? Math.round(loop[0] * rate) : 0;
    const end = loop ? Math.max(Math.round(loop[1] * rate), start + 1) : Infinity;

    this.renderChannel(channels[0], block.left, step, start, end);
    if (channels.length > 1) this.renderChannel(channels[1], block.right, step, start, end);
    else block.right.set(block.left);

    this.place += step * TICK_FRAMES;
    if (this.place < end) return;
    this.place = start + ((this.place - end) % (end - start));
    this.hasLooped = true;
  }

  private renderChannel(
    samples: Float32Array,
    out: Float32Array,
    step: number,
    start: number,
    end: number,
  ): void {
    const whole = Math.floor(this.place);
    if (step === 1 && whole === this.place) {
      this.gather(samples, out, whole, TICK_FRAMES, start, end);
      return;
    }

    const filter = sincFilter(step);
    const count = Math.ceil(step * TICK_FRAMES) + filter.taps + 1;
    resampler ??= new Resampler();
    this.gather(samples, resampler.samples, whole - (filter.taps / 2 - 1), count, start, end);
    resampler.run(out, this.place - whole, step, filter);
  }

  /** The filter sees across a loop's seam in both directions, so there is none to hear. */
  private gather(
    samples: Float32Array,
    out: Float32Array,
    first: number,
    count: number,
    start: number,
    end: number,
  ): void {
    const isWrapped = first >= end || (first < start && this.hasLooped && end < Infinity);
    const length = end - start;
    let index = isWrapped ? start + ((((first - start) % length) + length) % length) : first;

    if (index >= 0 && index + count <= Math.min(end, samples.length)) {
      out.set(samples.subarray(index, index + count));
      return;
    }
    for (let filled = 0; filled < count; filled++) {
      out[filled] = index >= 0 && index < samples.length ? samples[index] : 0;
      if (++index >= end) index = start;
    }
  }
}
