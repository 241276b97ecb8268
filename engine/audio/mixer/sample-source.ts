import type { VoiceState } from "../mix";
import { SAMPLE_RATE, TICK_FRAMES } from "../rate";
import type { Pcm, Streamed } from "../sound-data";
import type { Block } from "./block";
import { copyFromPieces } from "./pieces";
import { Resampler } from "./resampler";
import { sincFilter } from "./sinc";
import type { Source } from "./source";

let resampler: Resampler | undefined;

/** Plays samples of any rate at any speed. */
export class SampleSource implements Source {
  /** In the recording's own samples. */
  private place: number;
  private hasLooped = false;
  private readonly frames: number;
  private readonly isStereo: boolean;

  constructor(
    private readonly sound: Pcm | Streamed,
    position: number,
  ) {
    this.place = Math.round(position * sound.rate);
    this.frames = sound.type === "pcm" ? sound.channels[0].length : sound.frames;
    this.isStereo = (sound.type === "pcm" ? sound.channels.length : sound.channelCount) > 1;
  }

  get position(): number {
    return this.place / this.sound.rate;
  }

  get hasEnded(): boolean {
    return this.place >= this.frames;
  }

  render(block: Block, speed: number, loop: VoiceState["loop"]): void {
    const { rate } = this.sound;
    const step = (speed * rate) / SAMPLE_RATE;
    const start = loop ? Math.round(loop[0] * rate) : 0;
    const end = loop ? Math.max(Math.round(loop[1] * rate), start + 1) : Infinity;

    this.renderChannel(0, block.left, step, start, end);
    if (this.isStereo) this.renderChannel(1, block.right, step, start, end);
    else block.right.set(block.left);

    this.place += step * TICK_FRAMES;
    if (this.place < end) return;
    this.place = start + ((this.place - end) % (end - start));
    this.hasLooped = true;
  }

  private renderChannel(channel: number, out: Float32Array, step: number, start: number, end: number): void {
    const whole = Math.floor(this.place);
    if (step === 1 && whole === this.place) {
      this.gather(channel, out, whole, TICK_FRAMES, start, end);
      return;
    }

    const filter = sincFilter(step);
    const count = Math.ceil(step * TICK_FRAMES) + filter.taps + 1;
    resampler ??= new Resampler();
    this.gather(channel, resampler.samples, whole - (filter.taps / 2 - 1), count, start, end);
    resampler.run(out, this.place - whole, step, filter);
  }

  /** The filter sees across a loop's seam in both directions, so there is none to hear. */
  private gather(
    channel: number,
    out: Float32Array,
    first: number,
    count: number,
    start: number,
    end: number,
  ): void {
    const isWrapped = first >= end || (first < start && this.hasLooped && end < Infinity);
    const length = end - start;
    let index = isWrapped ? start + ((((first - start) % length) + length) % length) : first;

    for (let filled = 0; filled < count; index = start) {
      const run = Math.min(count - filled, end - index);
      this.copy(channel, index, out, filled, run);
      filled += run;
    }
  }

  /** There is silence before the sound and after it. */
  private copy(channel: number, first: number, out: Float32Array, at: number, count: number): void {
    const { sound } = this;
    const [from, to] = [Math.max(first, 0), Math.min(first + count, this.frames)];
    if (sound.type !== "pcm" || to - from < count) out.fill(0, at, at + count);
    if (from >= to) return;

    if (sound.type === "pcm") out.set(sound.channels[channel].subarray(from, to), at + from - first);
    else copyFromPieces(sound, channel, from, out.subarray(at + from - first, at + to - first));
  }
}
