// A run as it really went, with what it has shown, and the ways in which its playhead moves.
import type { InputEvent } from "../../../../engine/console/input-event";
import type { Stretch, TimelineStatus } from "../../messages/frame-messages";
import { GRAPH_TICKS, MOST_MARKS } from "../../messages/limits";
import type { Edit, Shot } from "../../messages/worker-messages";
import { FrameStore } from "./frame-store";
import type { HeldInput } from "./held-input";
import type { History } from "./history";
import type { Recording } from "./recording";

let timelines = 0;

export class Timeline {
  /** Tells this run from the one before. */
  private readonly id = timelines++;
  private readonly trueFrames = new FrameStore();
  /** What a loop plays: the run as it would go from the loop's start with the newest code and assets. */
  private rehearsal?: { history: History; frames: FrameStore };
  private loop?: Stretch;
  /** Whether the recording may end with other things held than the player holds. */
  private isOutOfStep = true;

  constructor(
    readonly recording: Recording,
    private trueHistory: History,
  ) {}

  get history(): History {
    return this.trueHistory;
  }

  /** The history that is on the display. */
  get played(): History {
    return this.rehearsal?.history ?? this.history;
  }

  get frames(): FrameStore {
    return this.rehearsal?.frames ?? this.trueFrames;
  }

  /** The tick whose frame should be on the display. */
  get tick(): number {
    return this.recording.playhead - 1;
  }

  /** The true frame of that tick, if it is known. */
  get shot(): Shot | undefined {
    return this.frames.exact(this.tick);
  }

  setLoop(loop?: Stretch): void {
    this.loop = loop;
    const history = loop && this.history.newestFrom(loop.from);
    this.rehearsal = history && history !== this.history ? { history, frames: new FrameStore() } : undefined;
  }

  /** An edit changes only the future: it goes in after all that is recorded. */
  add(edit: Omit<Edit, "tick">): void {
    this.history.edits.push({ ...edit, tick: this.recording.length });
    this.setLoop(this.loop);
  }

  /** Takes a history that is the same up to a tick, or with none, one that may differ anywhere. */
  rewrite(history: History, tick?: number): void {
    this.trueHistory = history;
    if (tick === undefined) this.trueFrames.outdate();
    else this.trueFrames.cut(tick);
    this.setLoop(this.loop);
  }

  /** For when what is drawn over the frames has changed. */
  outdateFrames(): void {
    this.trueFrames.outdate();
    this.rehearsal?.frames.outdate();
  }

  seek(tick: number): void {
    this.recording.playhead = Math.min(this.recording.length, Math.max(0, tick) + 1);
    this.isOutOfStep ||= !this.recording.isLive;
  }

  /** Whether playing on takes recorded input rather than the player's. */
  playsBack(): boolean {
    return !this.recording.isLive || (this.loop !== undefined && this.tick >= this.loop.to);
  }

  /** Moves on through what is recorded, going round the loop if there is one. */
  playBack(ticks: number): void {
    const { loop } = this;
    if (!loop) this.seek(this.tick + ticks);
    else this.seek(this.tick >= loop.to ? loop.from : Math.min(this.tick + ticks, loop.to));
  }

  /** Adds new ticks. `held` is what the player holds before `events`, and the recording is first brought to that. */
  playOn(ticks: number, events: readonly InputEvent[], held: HeldInput): void {
    this.recording.extend(
      ticks,
      this.isOutOfStep ? [...this.recording.held().changesTo(held, events), ...events] : events,
    );
    this.isOutOfStep = false;
  }

  /** Ends the run after so many ticks, and has the newest code and assets go in at `editTick`. */
  cut(length: number, editTick = length): void {
    this.seek(length - 1);
    this.recording.cut();
    this.rewrite(this.history.newestFrom(editTick), editTick);
  }

  status(): TimelineStatus {
    const { length, kept } = this.recording;
    const marks = new Map<number, "code" | "asset">();
    const spacing = Math.ceil(length / MOST_MARKS);

    for (const { tick, act, assets } of this.history.edits) {
      const near = Math.min(tick, length - 1) - (Math.min(tick, length - 1) % spacing);
      if (act !== undefined || (assets && !marks.has(near))) marks.set(near, assets ? "asset" : "code");
    }
    const edits = [...marks].map(([tick, kind]) => ({ tick, kind }));
    return { id: this.id, tick: this.tick, length, firstTick: kept?.tick ?? 0, edits };
  }

  /** The costs of the ticks that lead up to this one, as update and render by turns. */
  costs(): number[] {
    return this.frames.leadingUpTo(this.tick, GRAPH_TICKS).flatMap(({ update, render }) => [update, render]);
  }
}
