// The workers behind a session. The `current` run is the one on the display; a reload or a rewind
// starts a `next` one on the same recording, which takes its place once it has caught up.
import type { AssetChange } from "../../messages/asset-changes";
import { CatchUp } from "./catch-up";
import type { Run } from "./run";
import type { Time } from "./surroundings";

/** A run that has been silent this long is not waited for once there is a newer build. */
export const STUCK_MILLISECONDS = 500;
/** A run this far behind is worth showing progress for. */
const FAR_BEHIND_TICKS = 1200;

export class Runs {
  current?: Run;
  next?: CatchUp;
  /** Whether `current` is of a build, or has settings, that have been replaced. */
  currentIsOld = false;

  constructor(private readonly time: Time) {}

  /** Whether some run will get to the playhead without a new one being started. */
  get areComing(): boolean {
    return (
      this.next !== undefined ||
      (this.current !== undefined && this.current.behind >= 0 && !this.currentIsOld)
    );
  }

  startNext(run: Run): void {
    const now = this.time.now();
    if (now - (this.current?.busySince ?? now) > STUCK_MILLISECONDS) this.dropCurrent();

    this.dropNext();
    this.next = new CatchUp(run, now);
  }

  handOver(): void {
    this.dropCurrent();
    this.current = this.next?.run;
    this.next = undefined;
  }

  /** After the playhead has jumped, keeps only what can still reach it. */
  followJump(): void {
    if (this.currentIsOld) this.dropCurrent();
    if (this.next?.run.hasPassedPlayhead) this.dropNext();

    if (this.current && !this.next && this.current.behind > FAR_BEHIND_TICKS) {
      this.next = new CatchUp(this.current, this.time.now());
      this.current = undefined;
    }
  }

  updateAssets(changes: AssetChange[]): void {
    this.current?.updateAssets(changes);
    this.next?.run.updateAssets(changes);
  }

  dropCurrent(): void {
    this.current?.stop();
    this.current = undefined;
    this.currentIsOld = false;
  }

  dropNext(): void {
    this.next?.run.stop();
    this.next = undefined;
  }
}
