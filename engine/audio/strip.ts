import { Effects } from "./effects";
import { Fade } from "./fade";
import type { StripState } from "./mix";
import { inRange, PAN_RANGE, VOLUME_RANGE } from "./range";

/** What players and buses both have. */
export abstract class Strip {
  /** They come after `volume` and `pan`, so their tails ring on when the sound is faded or stopped. */
  readonly effects: Effects = new Effects();
  /** From −1, left, to 1, right. */
  pan = 0;

  /** @internal */
  protected readonly level = new Fade(1);

  /** 0 is silent, and 1 is as it was made. Setting it ends a fade. */
  get volume(): number {
    return this.level.value;
  }

  set volume(volume: number) {
    this.fadeTo(volume, 0);
  }

  /** Moves `volume` evenly over some seconds. */
  fadeTo(volume: number, seconds: number): void {
    this.level.to(inRange(volume, VOLUME_RANGE), seconds);
  }

  /** @internal */
  protected describeStrip(): StripState {
    return { volume: this.level.value, pan: inRange(this.pan, PAN_RANGE), effects: this.effects.describe() };
  }
}
