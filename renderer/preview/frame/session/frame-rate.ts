const SPAN_MILLISECONDS = 500;

/** Counts the pictures that reach the display. */
export class FrameRate {
  perSecond = 60;

  private since?: number;
  private pictures = 0;

  count(now: number): void {
    if (this.since === undefined) this.since = now;
    else this.pictures++;

    if (now - this.since < SPAN_MILLISECONDS) return;
    this.perSecond = Math.round((this.pictures * 1000) / (now - this.since));
    this.since = now;
    this.pictures = 0;
  }

  /** Leaves the time until the next picture out of the count. */
  interrupt(): void {
    this.since = undefined;
    this.pictures = 0;
  }
}
