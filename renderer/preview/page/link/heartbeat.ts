const BEAT_MILLISECONDS = 1000;
/** Beats are counted, and not timed, so that a computer waking from sleep is not taken for a dead frame. */
const MOST_BEATS_MISSED = 5;

/** Tells when the frame's process has died, as it does when a cart uses up its memory. No event says so. */
export class Heartbeat {
  private missed = 0;
  private readonly timer = setInterval(() => this.beat(), BEAT_MILLISECONDS);

  constructor(
    private readonly ask: () => void,
    private readonly onChange: (isDead: boolean) => void,
  ) {}

  get isDead(): boolean {
    return this.missed > MOST_BEATS_MISSED;
  }

  /** To be called for every message from the frame. */
  hear(): void {
    const wasDead = this.isDead;
    this.missed = 0;
    if (wasDead) this.onChange(false);
  }

  stop(): void {
    clearInterval(this.timer);
  }

  private beat(): void {
    if (++this.missed === MOST_BEATS_MISSED + 1) this.onChange(true);
    this.ask();
  }
}
