// A cart's promise jobs and timers. They run between ticks and by the ticks, so a snapshot can hold them.
import { TICKS_PER_SECOND } from "../base/clock";
import type { Callable } from "./site";

interface Timer {
  due: number;
  /** For one that repeats. */
  every?: number;
  work: Callable;
  values: unknown[];
}

export class Jobs {
  /** The promises that are rejected and have no handler, each with its reason. */
  readonly unhandled = new Map<object, unknown>();

  private readonly queue: (() => void)[] = [];
  private readonly timers = new Map<number, Timer>();
  private lastTimer = 0;
  private tick = 0;

  /** `onTurn` is told of each job, so that a chain of promises that never ends can be stopped. */
  constructor(private readonly onTurn: () => void) {}

  add(job: () => void): void {
    this.queue.push(job);
  }

  addTimer(work: Callable, milliseconds: unknown, values: unknown[], repeats: boolean): number {
    const ticks = Math.max(1, Math.round(((Number(milliseconds) || 0) * TICKS_PER_SECOND) / 1000));
    this.timers.set(++this.lastTimer, {
      due: this.tick + ticks,
      every: repeats ? ticks : undefined,
      work,
      values,
    });
    return this.lastTimer;
  }

  removeTimer(id: number): void {
    this.timers.delete(id);
  }

  /** Runs all that is due once so many ticks are done. It throws what a timer throws, or a promise leaves rejected. */
  runUpTo(tick: number): void {
    this.tick = tick;
    this.drain();
    if (this.timers.size === 0) return;

    for (const [id, timer] of this.timers) {
      if (timer.due > tick) continue;
      if (timer.every) timer.due += timer.every;
      else this.timers.delete(id);

      timer.work.apply(undefined, timer.values);
      this.drain();
    }
  }

  private drain(): void {
    while (this.queue.length > 0) {
      for (const job of this.queue.splice(0)) job();
      this.onTurn();
    }
    if (this.unhandled.size > 0) throw this.unhandled.values().next().value;
  }
}
