// The effects that need little or nothing of what came before.
import { exp } from "../../../math/exponential";
import { SAMPLE_RATE, TICK_FRAMES } from "../../rate";
import { along, Gains } from "../block";
import type { Effect } from "./effect";

export function volume(): Effect {
  const gains = new Gains();
  return {
    memory: 0,
    process: (block, from, to) => block.scale(gains.aim(from[0], 0).arrive().aim(to[0], 0)),
  };
}

export function pan(): Effect {
  const gains = new Gains();
  return {
    memory: 0,
    process: (block, from, to) => block.scale(gains.aim(1, from[0]).arrive().aim(1, to[0])),
  };
}

/** The level that distortion leaves as it is, so that more drive is not just louder. */
const STEADY_LEVEL = 0.3;

export function distortion(): Effect {
  const hardness = (drive: number): number => exp(drive * 5) - 1;
  return {
    memory: 0,
    process({ left, right }, from, to) {
      const [first, last] = [hardness(from[0]), hardness(to[0])];
      for (let frame = 0; frame < TICK_FRAMES; frame++) {
        const hard = along(first, last, frame);
        const gain = 1 + hard * STEADY_LEVEL;
        left[frame] *= gain / (1 + hard * Math.abs(left[frame]));
        right[frame] *= gain / (1 + hard * Math.abs(right[frame]));
      }
    },
  };
}

export function bitcrush(): Effect {
  const levelsOf = (bits: number): number => Math.round(exp((bits - 1) * Math.LN2));
  let [due, heldLeft, heldRight] = [1, 0, 0];

  return {
    memory: 0.01,
    process({ left, right }, from, to) {
      const [first, last] = [levelsOf(from[0]), levelsOf(to[0])];
      for (let frame = 0; frame < TICK_FRAMES; frame++) {
        if (due >= 1 - 1e-9) {
          const levels = along(first, last, frame);
          heldLeft = Math.round(left[frame] * levels) / levels;
          heldRight = Math.round(right[frame] * levels) / levels;
          due -= 1;
        }
        due += along(from[1], to[1], frame) / SAMPLE_RATE;
        left[frame] = heldLeft;
        right[frame] = heldRight;
      }
    },
  };
}
