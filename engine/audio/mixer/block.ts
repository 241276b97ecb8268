import { sin } from "../../math/trigonometry";
import { TICK_FRAMES } from "../rate";

/** A tick's worth of sound. */
export class Block {
  readonly left = new Float32Array(TICK_FRAMES);
  readonly right = new Float32Array(TICK_FRAMES);

  clear(): void {
    this.left.fill(0);
    this.right.fill(0);
  }

  copy({ left, right }: Block): void {
    this.left.set(left);
    this.right.set(right);
  }

  /** Adds another, scaled by gains that move from where they were to where they are going. */
  add(source: Block, gains: Gains): void {
    addRamped(this.left, source.left, gains.left, gains.nextLeft);
    addRamped(this.right, source.right, gains.right, gains.nextRight);
  }

  scale(gains: Gains): void {
    scaleRamped(this.left, gains.left, gains.nextLeft);
    scaleRamped(this.right, gains.right, gains.nextRight);
  }

  peak(): number {
    const { left, right } = this;
    let peak = 0;
    for (let frame = 0; frame < TICK_FRAMES; frame++) {
      peak = Math.max(peak, Math.abs(left[frame]), Math.abs(right[frame]));
    }
    return peak;
  }
}

/** The gain of each side at the start of a block and at its end. */
export class Gains {
  left = 1;
  right = 1;
  nextLeft = 1;
  nextRight = 1;

  /** Panning turns the far side down and leaves the near one, so the middle changes nothing. */
  aim(volume: number, pan: number): this {
    this.nextLeft = pan > 0 ? volume * sin(((1 - pan) * Math.PI) / 2) : volume;
    this.nextRight = pan < 0 ? volume * sin(((1 + pan) * Math.PI) / 2) : volume;
    return this;
  }

  arrive(): this {
    this.left = this.nextLeft;
    this.right = this.nextRight;
    return this;
  }
}

/** Where a setting that moves evenly through a block is at one of its frames. */
export function along(from: number, to: number, frame: number): number {
  return from + ((to - from) * (frame + 1)) / TICK_FRAMES;
}

function addRamped(target: Float32Array, source: Float32Array, from: number, to: number): void {
  const step = (to - from) / TICK_FRAMES;
  let gain = from;
  for (let frame = 0; frame < TICK_FRAMES; frame++) {
    gain += step;
    target[frame] += source[frame] * gain;
  }
}

function scaleRamped(samples: Float32Array, from: number, to: number): void {
  if (from === 1 && to === 1) return;
  for (let frame = 0; frame < TICK_FRAMES; frame++) samples[frame] *= along(from, to, frame);
}
