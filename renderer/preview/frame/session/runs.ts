import { CatchUp } from "./catch-up";
import type { History } from "./history";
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
    return this.next !== undefined || (!this.currentIsOld && Number.isFinite(this.current?.distance));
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

  /** Has the runs go by the history that is on the display, and keeps only a next one that can still get there. */
  follow(history: History): void {
    if (this.current && !this.currentIsOld) this.current.history = history;
    if (this.next) this.next.run.history = history;
    if (this.next?.run.distance === Number.POSITIVE_INFINITY) this.dropNext();
  }

  /** After the playhead has jumped. `isNeeded` says that no stored frame will do. */
  followJump(isNeeded: boolean): void {
    if (this.currentIsOld) this.dropCurrent();

    const { distance = 0 } = this.current ?? {};
    if (this.current && !this.next && isNeeded && distance > FAR_BEHIND_TICKS && Number.isFinite(distance)) {
      this.next = new CatchUp(this.current, this.time.now());
      this.current = undefined;
    }
  }

  cutAt(length: number): void {
    this.current?.cutAt(length);
    this.next?.run.cutAt(length);
  }

  /** Gives up the current run without stopping it. Nothing more is heard of it. */
  release(): Run | undefined {
    const run = this.current;
    this.current = undefined;
    if (run) run.listener = { done() {}, crashed() {} };
    return run;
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
