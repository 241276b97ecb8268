// What has stopped the game, and when the user is told of it.
import type { Crash } from "../../messages/frame-messages";
import { HALF_TYPED_MILLISECONDS } from "../../messages/limits";
import type { Playback } from "./playback";
import type { Run } from "./run";
import type { Time } from "./surroundings";

/** A half-typed loop must not hold up the next key, so a new build's first ticks are stopped this soon, and then tried again. */
const HASTY_MILLISECONDS = 300;

export class Stoppage {
  /** The game stands still while there is one. */
  crash?: Crash;

  /** Whether it is kept quiet, because the next key may yet mend it. */
  private isHeld = false;
  private editedAt = Number.NEGATIVE_INFINITY;

  /** `retry` tries the newest code and assets. */
  constructor(
    private readonly time: Time,
    private readonly playback: () => Playback,
    private readonly retry: () => void,
  ) {}

  get shown(): Crash | undefined {
    return this.isHeld ? undefined : this.crash;
  }

  get hastyMilliseconds(): number | undefined {
    return this.heldFor > 0 ? HASTY_MILLISECONDS : undefined;
  }

  noteEdit(): void {
    this.editedAt = this.time.now();
  }

  show(crash?: Crash): void {
    this.crash = crash;
    this.isHeld = false;
  }

  clear(): void {
    this.show(undefined);
  }

  /** For a crash of the run that is on the display. */
  halt(run: Run, crash: Crash, wasHasty: boolean): void {
    const playback = this.playback();

    // A worker that had to be killed did not say which of its edits it had reached.
    const unseen = run.history.edits
      .slice(run.position.edits)
      .filter(({ tick }) => !run.isStopped || tick > (crash.tick ?? -1));
    const mayBeMended = unseen.some(({ act, assets }) => act !== undefined || assets);
    this.crash = crash;
    this.isHeld = this.heldFor > 0 || wasHasty || mayBeMended;

    if (mayBeMended) playback.startAfter(0, this.retry);
    else if (this.isHeld) {
      playback.startAfter(this.heldFor, () => {
        this.editedAt = Number.NEGATIVE_INFINITY;
        this.show(wasHasty ? undefined : crash);
        playback.proceed();
      });
    }
  }

  private get heldFor(): number {
    return Math.max(0, this.editedAt + HALF_TYPED_MILLISECONDS - this.time.now());
  }
}
