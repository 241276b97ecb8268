import type { InputEvent } from "./input-event";
import type { StartCell } from "./start-place";
import type { SavedData } from "./storage";

export interface TimedEvent {
  /** The event takes effect in the `update` whose `game.tick` is this. */
  tick: number;
  event: InputEvent;
}

/** All that a run depends on, beside the cart and its assets. */
export interface Replay {
  seed?: number;
  /** What `Date.now()` gives in tick 0. Without it, the run starts on the fixed day, whatever the wad says. */
  startTime?: number;
  /** What the cart is given as `game.startPlace`. */
  start?: StartCell;
  /** The saved data that the run starts with. */
  saved?: SavedData;
  /** In the order in which they happen. */
  events: TimedEvent[];
  /** Ticks whose frames a replay test compares, in rising order. */
  checks: number[];
}

const NO_EVENTS: readonly InputEvent[] = [];

/** Hands out a replay's events tick by tick. Ticks may be asked for in any order. */
export class ReplayCursor {
  private readonly byTick = new Map<number, InputEvent[]>();

  constructor(events: readonly TimedEvent[]) {
    for (const { tick, event } of events) {
      const others = this.byTick.get(tick);
      if (others) others.push(event);
      else this.byTick.set(tick, [event]);
    }
  }

  at(tick: number): readonly InputEvent[] {
    return this.byTick.get(tick) ?? NO_EVENTS;
  }
}
