import type { Game } from "../game";
import type { Scheduler } from "./scheduler";

/**
 * Owns the waits, tweens, timers and promise reactions that are made inside `run`, or by code that goes on
 * from them. It is internal, for the kit.
 */
export class TaskGroup {
  /** While it is, all that it owns stands still. */
  isPaused = false;

  private wasCancelled = false;
  private readonly scheduler: Scheduler;

  /** A group with a `parent` also stands still and ends with that. `game.scheduler.group` is the one that is running. */
  constructor(
    game: Game,
    private readonly parent?: TaskGroup,
  ) {
    this.scheduler = game.scheduler;
  }

  get isCancelled(): boolean {
    return this.wasCancelled || this.parent?.isCancelled === true;
  }

  get standsStill(): boolean {
    return this.isPaused || this.parent?.standsStill === true;
  }

  /** Calls `work` at once, even if the group is paused or cancelled. */
  run<Result>(work: () => Result): Result {
    return this.scheduler.runIn(this, work);
  }

  /** Nothing that it owns, or comes to own, ever goes on. */
  cancel(): void {
    this.wasCancelled = true;
  }
}
