import { Clock } from "../../../../engine/base/clock";
import type { Time } from "./surroundings";

export interface Paced {
  /** While it is false, nothing is scheduled at all. */
  isPlaying(): boolean;
  /** While it is false, time goes on counting, so that late ticks are made up for. */
  isReady(): boolean;
  /** 1 is true speed. */
  speed(): number;
  play(ticks: number): void;
}

/** Turns the display's refreshes into ticks, at 60 a second on any monitor. */
export class Pacer {
  private readonly clock = new Clock();
  private awake = false;

  constructor(
    private readonly time: Time,
    private readonly game: Paced,
  ) {}

  /** To be called whenever the game may have begun to play. */
  wake(): void {
    if (this.awake || !this.game.isPlaying()) return;

    this.awake = true;
    this.clock.reset();
    this.time.onNextFrame(this.onFrame);
  }

  private readonly onFrame = (now: number): void => {
    this.awake = this.game.isPlaying();
    if (!this.awake) return;

    this.time.onNextFrame(this.onFrame);
    this.clock.speed = this.game.speed();
    const ticks = this.game.isReady() ? this.clock.advance(now) : 0;
    if (ticks > 0) this.game.play(ticks);
  };
}
