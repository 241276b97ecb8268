// Where on the timeline a new build goes in, so that half-typed code never costs the run.

import { TICKS_PER_SECOND } from "../../../../engine/base/clock";
import type { EditOrigin } from "../../messages/frame-messages";
import { TYPING_PAUSE_MILLISECONDS } from "../../messages/limits";
import type { Run } from "./run";
import type { Timeline } from "./timeline";

/** A build that comes this soon after the last takes its place. Files that are saved together come closer than keys. */
const BURST_MILLISECONDS = { typed: TYPING_PAUSE_MILLISECONDS, saved: 700, dragged: 0 };
/** A crash, or a number that turns to NaN, is put down to an edit that came no longer before it than this. */
const BLAME_TICKS = 5 * TICKS_PER_SECOND;
/** A build is not taken back if that would take more ticks than this. */
const MOST_TICKS_REDONE = 10 * TICKS_PER_SECOND;

/** The ticks that a replaced build ran are run again if that is this quick, and else the game goes back to before them. */
const MOST_MILLISECONDS_REDONE = 25;

/** The tick from which a game that crashed in `crashTick` is to be played again: that of an edit that is to blame, or its own. */
export function mendingTick({ history }: Timeline, crashTick: number): number {
  const editTick = history.edits[history.lastAct(crashTick + 1)]?.tick ?? Number.NEGATIVE_INFINITY;
  return crashTick - editTick <= BLAME_TICKS ? editTick : crashTick;
}

export class EditPlacing {
  /** When the last build came. */
  private lastAt = Number.NEGATIVE_INFINITY;

  private acts = 0;
  private gesture?: number;
  /** Whether the game had no NaN before the last act, and has had one ever since soon after it. */
  private spoiling: "sound" | "spoiled" | "unknown" = "unknown";

  /** The number of the act that a build belongs to. All the builds of a drag are one. */
  actOf({ gesture }: EditOrigin): number {
    if (gesture === undefined || gesture !== this.gesture) this.acts++;
    this.gesture = gesture;
    return this.acts;
  }

  /** To be told of each snapshot of the game as it is played. */
  watchNumbers(
    { history }: Timeline,
    { tick, edits, lostNumbers }: { tick: number; edits: number; lostNumbers: number },
  ): void {
    const act = history.lastAct();
    if (edits === act) this.spoiling = lostNumbers === 0 ? "sound" : "unknown";
    else if (edits < act || this.spoiling === "unknown") return;
    else if (lostNumbers === 0) this.spoiling = "sound";
    else if (this.spoiling === "sound")
      this.spoiling = tick - history.edits[act]?.tick <= BLAME_TICKS ? "spoiled" : "unknown";
  }

  /**
   * What to do about the act before a new build, whose first edit is `act`: nothing; put the new build in its
   * place, as if it had never been made; or go back to the state before it.
   */
  judge(
    { history, recording, frames }: Timeline,
    act: number,
    origin: EditOrigin,
    now: number,
    run?: Run,
  ): "keep" | "replace" | "go back" {
    const { tick } = history.edits[act] ?? {};
    const sinceLast = now - this.lastAt;
    this.lastAt = now;
    if (tick === undefined || (origin.gesture !== undefined && origin.gesture === this.gesture))
      return "keep";
    if (tick === recording.length) return "replace";

    const nearest = run?.shelf.latest(history, tick)?.tick ?? Number.NEGATIVE_INFINITY;
    if (!recording.isLive || tick - nearest > MOST_TICKS_REDONE) return "keep";
    if (this.spoiling === "spoiled" && recording.lastPress < tick + 2 * BLAME_TICKS) return "go back";

    // What the player has done with a build has really happened.
    const isBurst =
      this.gesture === undefined &&
      sinceLast < BURST_MILLISECONDS[origin.how] + (origin.typedFor ?? 0) &&
      recording.lastPress < tick;
    if (!isBurst || recording.length - nearest > MOST_TICKS_REDONE) return "keep";

    const redone = frames.leadingUpTo((run?.tick ?? 0) - 1, recording.length - nearest);
    return redone.reduce((sum, { update, render }) => sum + update + render, 0) < MOST_MILLISECONDS_REDONE
      ? "replace"
      : "go back";
  }
}
