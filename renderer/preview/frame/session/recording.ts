import type { GameSettings } from "../../../../engine/base/game-data";
import type { InputEvent } from "../../../../engine/console/input-event";
import type { Replay } from "../../../../engine/console/replay";
import type { SavedData } from "../../messages/frame-messages";
import type { KeptState } from "../../messages/kept-value";
import { HeldInput } from "./held-input";
import { RunStart } from "./run-start";

/** All that decides a game besides its code and assets, from its first tick on. It outlives builds. */
export class Recording {
  /** How many ticks have their input decided. There is always a first, so that there is a picture. */
  length = 1;
  /** How many of them have been played in what is shown. It is less than `length` after a rewind. */
  playhead = 1;
  /** How many ticks the user has seen, under any build. */
  seen = 0;

  private events: Replay["events"] = [];

  constructor(
    readonly seed: number,
    /** The saved data as it was before the first tick. */
    readonly saved: SavedData,
    /** What the cart kept from the build before. */
    readonly kept?: KeptState,
    /** Whether it began as a replay file. Its saved data is then that file's, and must not take the place of the user's. */
    readonly isBorrowed = false,
    /** The real time of its tick 0, or what its replay file gave. */
    private readonly startTime?: number,
    /** The cell that it was played from. */
    readonly start?: RunStart,
  ) {}

  /** A replay, to be played from its start. */
  static of({ seed = 0, startTime, start, saved = {}, events, checks }: Replay): Recording {
    const recording = new Recording(seed, saved, undefined, true, startTime, start && new RunStart(start));
    recording.events = [...events];
    recording.length = Math.max(events.at(-1)?.tick ?? 0, checks.at(-1) ?? 0) + 1;
    return recording;
  }

  /** Whether the next tick is a new one, which takes its input from the devices. */
  get isLive(): boolean {
    return this.playhead === this.length;
  }

  /** When the cart's clock starts, if not on the fixed day. A replay file decides that whatever the wad says. */
  startTimeFor({ clock }: GameSettings): number | undefined {
    return this.isBorrowed || clock === "real" ? this.startTime : undefined;
  }

  /** Adds ticks, with the events taking effect in the first of them. */
  extend(ticks: number, events: readonly InputEvent[]): void {
    for (const event of events) this.events.push({ tick: this.length, event });
    this.length += ticks;
    this.playhead = this.length;
  }

  /** Forgets what lies beyond the playhead. */
  cut(): void {
    this.events.length = this.countBefore(this.playhead);
    this.length = this.playhead;
    this.seen = Math.min(this.seen, this.length);
  }

  /** All that the recording ends with held. */
  held(): HeldInput {
    return new HeldInput(this.events.map(({ event }) => event));
  }

  /** The tick of the last input, or -1. */
  get lastInput(): number {
    return this.events.at(-1)?.tick ?? -1;
  }

  /** The last tick in which a key or a button went down, or -1. */
  get lastPress(): number {
    return this.events.findLast(({ event }) => "down" in event && event.down)?.tick ?? -1;
  }

  /** Its first ticks, as ones that have been seen. */
  copy(mostTicks: number): Recording {
    const copy = new Recording(this.seed, this.saved, this.kept, this.isBorrowed, this.startTime, this.start);
    copy.length = Math.min(this.length, mostTicks);
    copy.playhead = copy.length;
    copy.seen = copy.length;
    copy.events = this.between(0, copy.length);
    return copy;
  }

  /** The events of the ticks from `from` up to, but not including, `to`. */
  between(from: number, to: number): Replay["events"] {
    return this.events.slice(this.countBefore(from), this.countBefore(to));
  }

  /** The run as far as its last check. */
  toReplay(checks: number[], settings: GameSettings): Replay {
    return {
      seed: this.seed,
      startTime: this.startTimeFor(settings),
      saved: this.saved,
      events: this.between(0, (checks.at(-1) ?? 0) + 1),
      checks,
    };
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
