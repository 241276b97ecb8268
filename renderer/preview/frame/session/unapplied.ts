// What is done about an edit to code that has already run: a replay if that is quick, and else a word to the user.
import type { Crash, UnappliedStatus } from "../../messages/frame-messages";
import { MOST_UNAPPLIED } from "../../messages/limits";
import type { Edit } from "../../messages/worker-messages";
import type { History } from "./history";
import type { Recording } from "./recording";
import { Replayer } from "./replayer";
import type { Run } from "./run";
import type { Cancel, Surroundings } from "./surroundings";

interface Line {
  file: string;
  line?: number;
  wantsReplay: boolean;
}

export interface UnappliedListener {
  /** The newest code and assets, and the input to play on them. */
  start(): { history: History; recording: Recording };
  /** Whether a replay may begin without being asked for. */
  mayReplay(): boolean;
  arrived(run: Run, recording: Recording): void;
  moved(): void;
  isPatient(): boolean;
}

export class Unapplied {
  private lines: Line[] = [];
  private replayer?: Replayer;
  private cancelWait?: Cancel;
  /** What stopped the last replay. */
  private crash?: Crash;
  /** The last edit whose misses were heard of. It goes in again at each rewind. */
  private judged?: number;

  constructor(
    private readonly surroundings: Surroundings,
    private readonly listener: UnappliedListener,
  ) {}

  /** The game waits for a replay that the user has asked for, since what is played meanwhile would be lost. */
  get holdsGame(): boolean {
    return this.replayer?.isAsked === true;
  }

  get progress(): number | undefined {
    return this.holdsGame ? this.replayer?.progress : undefined;
  }

  /** Nothing is said while a replay may yet settle it. */
  status(): UnappliedStatus | undefined {
    if (this.lines.length === 0 || this.replayer || this.cancelWait) return undefined;
    return {
      lines: this.lines.slice(0, MOST_UNAPPLIED).map(({ file, line }) => ({ file, line })),
      crash: this.crash,
    };
  }

  judge(edit: Edit, misses: readonly Line[], delay: number): void {
    const mark = (edit.act ?? 0) * 1e9 + edit.tick;
    if (mark === this.judged) return;

    this.judged = mark;
    if (misses.length > 0) this.note(misses, delay);
    else this.retry(delay);
  }

  note(lines: readonly Line[], delay: number): void {
    const others = this.lines.filter(
      (old) => !lines.some(({ file, line }) => file === old.file && line === old.line),
    );
    this.lines = [...lines, ...others];
    this.replayAfter(delay, this.crash !== undefined || lines.some(({ wantsReplay }) => wantsReplay));
  }

  /** For a change that may mend what stopped the last replay. */
  retry(delay: number): void {
    if (this.crash) this.replayAfter(delay, true);
  }

  /** A replay that is under way takes in an edit at its end. */
  addEdit(edit: Omit<Edit, "tick">): void {
    this.replayer?.add(edit);
  }

  replay(isAsked: boolean): void {
    this.clear("replay");
    const { history, recording } = this.listener.start();

    this.replayer = new Replayer(history, recording, isAsked, this.surroundings, {
      moved: () => this.listener.moved(),
      isPatient: () => this.listener.isPatient(),
      arrived: (run, replayed) => {
        this.replayer = undefined;
        this.clear();
        this.listener.arrived(run, replayed);
      },
      gaveUp: (crash) => {
        this.replayer = undefined;
        this.crash = crash;
        if (crash && this.lines.length === 0)
          this.lines = crash.places.slice(0, 1).map((place) => ({ ...place, wantsReplay: true }));
        this.listener.moved();
      },
    });
    this.listener.moved();
  }

  clear(what: "replay" | "all" = "all"): void {
    this.cancelWait?.();
    this.cancelWait = undefined;
    this.replayer?.stop();
    this.replayer = undefined;
    if (what === "replay") return;

    this.lines = [];
    this.crash = undefined;
  }

  private replayAfter(delay: number, isWanted: boolean): void {
    this.clear("replay");
    this.cancelWait = this.surroundings.time.after(delay, () => {
      this.cancelWait = undefined;
      if (isWanted && this.listener.mayReplay()) this.replay(false);
      else this.listener.moved();
    });
  }
}
