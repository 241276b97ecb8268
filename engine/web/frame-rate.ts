import { TICKS_PER_SECOND } from "../base/clock";

const WINDOW_MILLISECONDS = 500;

/** Counts presented frames, for the FPS overlay. */
export class FrameRate {
  private rate = TICKS_PER_SECOND;
  private since: number | undefined;
  private frames = 0;

  /** Notes a frame, and returns the frames a second. */
  count(nowMilliseconds: number): number {
    this.since ??= nowMilliseconds;
    const elapsed = nowMilliseconds - this.since;

    if (elapsed >= WINDOW_MILLISECONDS) {
      this.rate = (this.frames * 1000) / elapsed;
      this.since = nowMilliseconds;
      this.frames = 0;
    }
    this.frames++;
    return this.rate;
  }
}
