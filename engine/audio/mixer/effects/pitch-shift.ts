// Reads the recent past faster or slower than it was written. When the reader runs out of room it fades
// to another place, chosen where the wave looks most alike, so that a tone stays one tone.
import { exp } from "../../../math/exponential";
import { TICK_FRAMES } from "../../rate";
import { along, type Block } from "../block";
import type { Effect } from "./effect";

const MASK = 8191;
const FADE_FRAMES = 256;
/** The lag at which a reader at four times the speed still has room for its fade. */
const LEAST_LAG = 4 * FADE_FRAMES;
const MOST_LAG = LEAST_LAG + 2400;
const SHORTEST_JUMP = 1200;
/** One cycle at 60 Hz. */
const SEARCHED = 800;
const COMPARED = 400;

export class PitchShift implements Effect {
  readonly memory = 0.1;
  private readonly left = new Float32Array(MASK + 1);
  private readonly right = new Float32Array(MASK + 1);
  private head = 0;
  /** How far the reader is behind the head, and how far the one that is being faded from is from it. */
  private lag = LEAST_LAG + SHORTEST_JUMP;
  private jump = 0;
  private fading = 0;

  process(block: Block, from: readonly number[], to: readonly number[]): void {
    const [first, last] = [exp((from[0] * Math.LN2) / 12), exp((to[0] * Math.LN2) / 12)];

    for (let frame = 0; frame < TICK_FRAMES; frame++) {
      this.head = (this.head + 1) & MASK;
      this.left[this.head] = block.left[frame];
      this.right[this.head] = block.right[frame];

      this.lag += 1 - along(first, last, frame);
      if (this.fading > 0) this.fading--;
      else if (this.lag < LEAST_LAG) this.splice(1);
      else if (this.lag > MOST_LAG) this.splice(-1);

      block.left[frame] = this.read(this.left);
      block.right[frame] = this.read(this.right);
    }
  }

  private read(line: Float32Array): number {
    const now = this.at(line, this.lag);
    return this.fading > 0
      ? now + ((this.at(line, this.lag - this.jump) - now) * this.fading) / FADE_FRAMES
      : now;
  }

  private at(line: Float32Array, lag: number): number {
    const whole = Math.floor(lag);
    const newer = line[(this.head - whole) & MASK];
    return newer + (line[(this.head - whole - 1) & MASK] - newer) * (lag - whole);
  }

  private splice(direction: number): void {
    const { left, right } = this;
    const here = this.head - Math.floor(this.lag);
    let least = Infinity;

    for (let distance = SHORTEST_JUMP; distance < SHORTEST_JUMP + SEARCHED; distance++) {
      let difference = 0;
      for (let back = 0; back < COMPARED; back += 5) {
        const [ours, theirs] = [(here - back) & MASK, (here - direction * distance - back) & MASK];
        difference += Math.abs(left[ours] - left[theirs]) + Math.abs(right[ours] - right[theirs]);
      }
      if (difference < least) [least, this.jump] = [difference, direction * distance];
    }
    this.lag += this.jump;
    this.fading = FADE_FRAMES;
  }
}
