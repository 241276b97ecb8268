import { TICKS_PER_SECOND } from "../../../../engine/base/clock";
import type { Crash } from "../../messages/frame-messages";
import type { Edit, Presentation } from "../../messages/worker-messages";
import type { History } from "./history";
import type { Recording } from "./recording";
import { Run, type RunListener } from "./run";
import type { Cancel, Surroundings } from "./surroundings";

/** A replay ends this long after the last input, however long the game was then left to itself. */
const IDLE_TICKS = 10 * TICKS_PER_SECOND;
/** One that the user has not asked for is given up after this long. */
const UNASKED_MILLISECONDS = 1000;

export interface ReplayListener {
  moved(): void;
  arrived(run: Run, recording: Recording): void;
  gaveUp(crash?: Crash): void;
  isPatient(): boolean;
}

const UNSEEN: Presentation = {
  from: Number.POSITIVE_INFINITY,
  overlays: { fps: false, pipeline: false, palette: false },
  fps: TICKS_PER_SECOND,
  revision: -1,
};

/** Plays a run's input again on the newest code, beside the game, for an edit that could not go in place. */
export class Replayer {
  private readonly recording: Recording;
  private readonly run: Run;
  private cancelLimit?: Cancel;

  constructor(
    private readonly history: History,
    played: Recording,
    readonly isAsked: boolean,
    private readonly surroundings: Surroundings,
    private readonly listener: ReplayListener,
  ) {
    this.recording = played.copy(played.lastInput + 1 + IDLE_TICKS);
    const hearing: RunListener = {
      done: () => this.goOn(),
      crashed: (_, crash) => this.giveUp(crash),
      isPatient: listener.isPatient,
    };
    this.run = new Run(history, this.recording, surroundings, hearing);
  }

  /** From 0 to 1, in hundredths. */
  get progress(): number {
    return Math.floor((this.run.tick / this.recording.length) * 100) / 100;
  }

  add(edit: Omit<Edit, "tick">): void {
    this.history.edits.push({ ...edit, tick: this.recording.length });
  }

  stop(): void {
    this.cancelLimit?.();
    this.run.stop();
  }

  private goOn(): void {
    if (this.run.behind > 0) {
      if (!this.isAsked)
        this.cancelLimit ??= this.surroundings.time.after(UNASKED_MILLISECONDS, () => this.giveUp());
      this.run.advance(UNSEEN);
      this.listener.moved();
      return;
    }
    this.cancelLimit?.();
    this.listener.arrived(this.run, this.recording);
  }

  private giveUp(crash?: Crash): void {
    this.stop();
    this.listener.gaveUp(crash);
  }
}
