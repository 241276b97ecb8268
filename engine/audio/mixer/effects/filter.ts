import { tan } from "../../../math/trigonometry";
import { SAMPLE_RATE, TICK_FRAMES } from "../../rate";
import { along, type Block } from "../block";
import { type Effect, flushed } from "./effect";

/** A two-pole state-variable filter, which stays stable however fast its settings move. */
export class Filter implements Effect {
  readonly memory = 0.05;
  /** Two for each side. */
  private readonly states = new Float64Array(4);

  constructor(private readonly passes: "low" | "high") {}

  process({ left, right }: Block, from: readonly number[], to: readonly number[]): void {
    this.filter(left, 0, from, to);
    this.filter(right, 2, from, to);
  }

  private filter(samples: Float32Array, side: number, from: readonly number[], to: readonly number[]): void {
    const [firstGain, lastGain] = [
      tan((Math.PI * from[0]) / SAMPLE_RATE),
      tan((Math.PI * to[0]) / SAMPLE_RATE),
    ];
    const isLow = this.passes === "low";
    let [bandState, lowState] = [this.states[side], this.states[side + 1]];

    for (let frame = 0; frame < TICK_FRAMES; frame++) {
      const gain = along(firstGain, lastGain, frame);
      const damping = Math.SQRT2 * (1 - 0.95 * along(from[1], to[1], frame));

      const high = (samples[frame] - (damping + gain) * bandState - lowState) / (1 + gain * (damping + gain));
      const band = gain * high + bandState;
      const low = gain * band + lowState;
      bandState = gain * high + band;
      lowState = gain * band + low;
      samples[frame] = isLow ? low : high;
    }
    this.states[side] = flushed(bandState);
    this.states[side + 1] = flushed(lowState);
  }
}
