// A recording with what it has shown, and the ways in which its playhead moves.
import type { InputEvent } from "../../../../engine/console/input-event";
import type { Stretch, TimelineStatus } from "../../messages/frame-messages";
import { GRAPH_TICKS } from "../../messages/limits";
import type { Shot } from "../../messages/worker-messages";
import { FrameStore } from "./frame-store";
import type { Recording } from "./recording";

export class Timeline {
  readonly frames = new FrameStore();
  /** Whether recorded input has been played since the devices last were, so that they may disagree on what is held. */
  private wasPlayedBack = false;

  constructor(
    readonly recording: Recording,
    /** Tells this run from the one before. */
    private readonly id: number,
  ) {}

  /** The tick whose frame should be on the display. */
  get tick(): number {
    return this.recording.playhead - 1;
  }

  /** The true frame of that tick, if it is known. */
  get shot(): Shot | undefined {
    return this.frames.exact(this.tick);
  }

  seek(tick: number): void {
    this.recording.playhead = Math.min(this.recording.length, Math.max(0, tick) + 1);
    this.wasPlayedBack ||= !this.recording.isLive;
  }

  /** Whether playing on takes recorded input rather than the player's. */
  playsBack(loop?: Stretch): boolean {
    return !this.recording.isLive || (loop !== undefined && this.tick >= loop.to);
  }

  /** Moves on through what is recorded, going round the loop if there is one. */
  playBack(ticks: number, loop?: Stretch): void {
    if (!loop) this.seek(this.tick + ticks);
    else this.seek(this.tick >= loop.to ? loop.from : Math.min(this.tick + ticks, loop.to));
  }

  /** Adds new ticks. What the recording held down is let go first, since the player is not holding it. */
  playOn(ticks: number, events: readonly InputEvent[]): void {
    this.recording.extend(ticks, this.wasPlayedBack ? [...this.recording.releases(), ...events] : events);
    this.wasPlayedBack = false;
  }

  /** Forgets all that came after this tick. */
  cut(): void {
    this.recording.cut();
    this.frames.cut(this.recording.length);
  }

  status(): TimelineStatus {
    const { length, kept } = this.recording;
    return { id: this.id, tick: this.tick, length, firstTick: kept?.tick ?? 0 };
  }

  /** The costs of the ticks that lead up to this one, as update and render by turns. */
  costs(): number[] {
    return this.frames.leadingUpTo(this.tick, GRAPH_TICKS).flatMap(({ update, render }) => [update, render]);
  }
}
