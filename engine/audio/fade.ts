import { TICKS_PER_SECOND } from "../base/clock";

/** A number that moves to a target in a straight line, tick by tick. */
export class Fade {
  private target = 0;
  private ticksLeft = 0;

  constructor(public value: number) {}

  get isMoving(): boolean {
    return this.ticksLeft > 0;
  }

  /** With no time, it is there at once. */
  to(target: number, seconds = 0): void {
    this.target = target;
    this.ticksLeft = Math.max(0, Math.round(seconds * TICKS_PER_SECOND)) || 0;
    if (!this.isMoving) this.value = target;
  }

  advance(): void {
    if (!this.isMoving) return;
    this.value =
      --this.ticksLeft > 0 ? this.value + (this.target - this.value) / (this.ticksLeft + 1) : this.target;
  }
}
