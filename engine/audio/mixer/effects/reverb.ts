// A feedback delay network: eight lines of unrelated lengths, each of which feeds all the others.
import { exp } from "../../../math/exponential";
import { SAMPLE_RATE, TICK_FRAMES } from "../../rate";
import { along, type Block } from "../block";
import { type Effect, flushed } from "./effect";

/** In frames, all prime, and each longer than a block, so a whole block can be read before any is written. */
const LENGTHS = [1129, 1361, 1607, 1847, 2129, 2423, 2741, 3089];
/** All-pass filters that smear the input first, so that the room has no distinct early echoes. */
const DIFFUSERS = [
  [149, 379, 557],
  [163, 353, 601],
];
const DIFFUSION = 0.65;
const MASK = 4095;
const SIXTY_DECIBELS = 6.907755278982137;

function ring(): Float32Array {
  return new Float32Array(MASK + 1);
}

export class Reverb implements Effect {
  readonly memory = 0.1;
  private readonly lines = LENGTHS.map(ring);
  private readonly diffusers = DIFFUSERS.map((side) => side.map(ring));
  private readonly dulled = new Float64Array(LENGTHS.length);
  private readonly returns = LENGTHS.map(() => new Float32Array(TICK_FRAMES));
  private readonly inputs = DIFFUSERS.map(() => new Float32Array(TICK_FRAMES));
  private head = 0;

  process(block: Block, from: readonly number[], to: readonly number[]): void {
    const sides = [block.left, block.right];
    for (const [side, samples] of sides.entries()) this.diffuse(samples, side);
    for (const line of LENGTHS.keys()) this.readLine(line, from, to);

    for (const [side, samples] of sides.entries()) {
      const [first, second, third, fourth] = this.returns.filter((_, line) => line % 2 === side);
      for (let frame = 0; frame < TICK_FRAMES; frame++) {
        const room = first[frame] - second[frame] + third[frame] - fourth[frame];
        samples[frame] += room * along(from[2], to[2], frame);
      }
    }

    this.scatter();
    for (const [index, line] of this.lines.entries()) {
      const [returned, input] = [this.returns[index], this.inputs[index % 2]];
      for (let frame = 0; frame < TICK_FRAMES; frame++) {
        line[(this.head + frame) & MASK] = returned[frame] / Math.sqrt(LENGTHS.length) + input[frame] * 0.25;
      }
    }
    this.head = (this.head + TICK_FRAMES) & MASK;
  }

  private diffuse(samples: Float32Array, side: number): void {
    const input = this.inputs[side];
    input.set(samples);

    for (const [stage, line] of this.diffusers[side].entries()) {
      const length = DIFFUSERS[side][stage];
      for (let frame = 0; frame < TICK_FRAMES; frame++) {
        const delayed = line[(this.head + frame - length) & MASK];
        const fed = input[frame] + delayed * DIFFUSION;
        line[(this.head + frame) & MASK] = fed;
        input[frame] = delayed - fed * DIFFUSION;
      }
    }
  }

  private readLine(index: number, from: readonly number[], to: readonly number[]): void {
    const [line, length, returned] = [this.lines[index], LENGTHS[index], this.returns[index]];
    const firstGain = exp((-SIXTY_DECIBELS * length) / (from[0] * SAMPLE_RATE));
    const lastGain = exp((-SIXTY_DECIBELS * length) / (to[0] * SAMPLE_RATE));
    const passed = 1 - 0.85 * to[1];

    let dulled = this.dulled[index];
    for (let frame = 0; frame < TICK_FRAMES; frame++) {
      dulled += (line[(this.head + frame - length) & MASK] - dulled) * passed;
      returned[frame] = dulled * along(firstGain, lastGain, frame);
    }
    this.dulled[index] = flushed(dulled);
  }

  /** A Hadamard transform, which spreads each line over all and keeps their energy. */
  private scatter(): void {
    for (let gap = 1; gap < LENGTHS.length; gap *= 2) {
      for (let index = 0; index < LENGTHS.length; index++) {
        if (index & gap) continue;

        const [first, second] = [this.returns[index], this.returns[index + gap]];
        for (let frame = 0; frame < TICK_FRAMES; frame++) {
          const sum = first[frame] + second[frame];
          second[frame] = first[frame] - second[frame];
          first[frame] = sum;
        }
      }
    }
  }
}
