import type { Run } from "./run";

/** So few ticks that holding the old build while the new one runs them goes unseen. */
export const LAST_STRETCH_TICKS = 6;

/** A reload shorter than this shows no progress, which would only flicker. */
const NOTICEABLE_MILLISECONDS = 300;

const TRIAL_MILLISECONDS = 2000;
const SLOWEST_TICKS_A_SECOND = 120;

/** A new run on its way to the tick that the game stands at, which moves on while the old run plays. */
export class CatchUp {
  /** Whether the game must wait for it: for its last few ticks, or because it would never get there. */
  holdsGame = false;

  constructor(
    readonly run: Run,
    private readonly startedAt: number,
  ) {}

  get inLastStretch(): boolean {
    return this.run.behind <= LAST_STRETCH_TICKS;
  }

  /** Takes note of how far the run has come. */
  review(now: number): void {
    const elapsed = now - this.startedAt;
    const tooSlow = elapsed > TRIAL_MILLISECONDS && this.run.tick < (elapsed / 1000) * SLOWEST_TICKS_A_SECOND;
    this.holdsGame ||= tooSlow || this.inLastStretch;
  }

  /** In hundredths from 0 to 1, once it is worth showing. */
  progress(now: number): number | undefined {
    const { tick, behind } = this.run;
    if (tick === 0 || now - this.startedAt < NOTICEABLE_MILLISECONDS) return undefined;
    return Math.floor((tick / (tick + behind)) * 100) / 100;
  }
}
