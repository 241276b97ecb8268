export const TICKS_PER_SECOND = 60;

/** Seconds. It keeps rounding from making a frame of 0.1 seconds last seven ticks. */
export const TIME_SLACK = 1e-7;

/** A slow machine drops the ticks beyond these, or it would fall further behind with every frame. */
const MOST_TICKS_AT_ONCE = 5;

/** How early a tick may run, in ticks. It lies between the frames of 120 and 240 Hz, clear of their jitter. */
const HEAD_START = 0.375;

/** Turns the times of a monitor's frames into ticks, 60 a second. */
export class Clock {
  /** 1 is true speed, and 0.25 slow motion. */
  speed = 1;

  private last: number | undefined;
  /** Ticks that are due and have not run. It is negative after one ran early. */
  private owed = 0;

  /** How many ticks to run for a frame at this time. The first frame gets one. */
  advance(nowMilliseconds: number): number {
    const seconds = Math.max(nowMilliseconds - (this.last ?? 0), 0) / 1000;
    const elapsed = this.last === undefined ? 1 : seconds * TICKS_PER_SECOND * this.speed;
    this.last = nowMilliseconds;
    this.owed += elapsed;

    // Frames that keep pace with the ticks get the same number each until they have drifted well
    // apart. Otherwise jitter in their times would give runs of none and two.
    const steady = Math.round(elapsed);
    const inStep = steady > 0 && Math.abs(elapsed - steady) < 0.3 && Math.abs(this.owed - steady) < 0.9;
    const due = inStep ? steady : Math.max(Math.floor(this.owed + HEAD_START), 0);

    this.owed -= due;
    return Math.min(due, Math.ceil(MOST_TICKS_AT_ONCE * Math.max(this.speed, 1)));
  }

  /** Forgets the time that has passed, as after a pause. */
  reset(): void {
    this.last = undefined;
    this.owed = 0;
  }
}
