import type { InputEvent } from "../../../engine/console/input-event";
import type { Replay } from "../../../engine/console/replay";
import type { SavedData } from "../protocol";

/** All that decides a game besides its code and assets, from its first tick on. It outlives builds. */
export class Recording {
  /** How many ticks have their input decided. There is always a first, so that there is a picture. */
  length = 1;
  /** How many ticks the user has seen, under any build. */
  seen = 0;

  private readonly events: Replay["events"] = [];

  constructor(
    readonly seed: number,
    /** The saved data as it was before the first tick. */
    readonly saved: SavedData,
  ) {}

  /** Adds ticks, with the events taking effect in the first of them. */
  extend(ticks: number, events: readonly InputEvent[]): void {
    for (const event of events) this.events.push({ tick: this.length, event });
    this.length += ticks;
  }

  /** The events of the ticks from `from` up to, but not including, `to`. */
  between(from: number, to: number): Replay["events"] {
    return this.events.slice(this.countBefore(from), this.countBefore(to));
  }

  private countBefore(tick: number): number {
    let low = 0;
    let high = this.events.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.events[middle].tick < tick) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
