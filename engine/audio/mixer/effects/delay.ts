import { SAMPLE_RATE, TICK_FRAMES } from "../../rate";
import { along, type Block } from "../block";
import type { Effect } from "./effect";

export class Delay implements Effect {
  memory = 0;
  /** One for each side. Their length is a power of two, and grows to fit the time. */
  private lines = [new Float32Array(1), new Float32Array(1)];
  private head = 0;

  process({ left, right }: Block, from: readonly number[], to: readonly number[]): void {
    this.memory = to[0];
    while (this.lines[0].length <= Math.max(from[0], to[0]) * SAMPLE_RATE + 1) this.grow();

    this.echo(left, this.lines[0], from, to);
    this.echo(right, this.lines[1], from, to);
    this.head = (this.head + TICK_FRAMES) % this.lines[0].length;
  }

  private grow(): void {
    const { head } = this;
    this.head = this.lines[0].length;
    this.lines = this.lines.map((line) => {
      const longer = new Float32Array(line.length * 2);
      longer.set(line.subarray(head));
      longer.set(line.subarray(0, head), line.length - head);
      return longer;
    });
  }

  /** A new time is faded to. Sliding there would bend the pitch. */
  private echo(
    samples: Float32Array,
    line: Float32Array,
    from: readonly number[],
    to: readonly number[],
  ): void {
    const mask = line.length - 1;
    const [oldLag, newLag] = [Math.round(from[0] * SAMPLE_RATE), Math.round(to[0] * SAMPLE_RATE)];

    for (let frame = 0; frame < TICK_FRAMES; frame++) {
      const head = this.head + frame;
      const echo = along(line[(head - oldLag) & mask], line[(head - newLag) & mask], frame);
      line[head & mask] = samples[frame] + echo * along(from[1], to[1], frame);
      samples[frame] += echo * along(from[2], to[2], frame);
    }
  }
}
