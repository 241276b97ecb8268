// The preview's state machine: what each edit, crash and command does to the run.

import { TICKS_PER_SECOND } from "../../../../engine/base/clock";
import type { GameData } from "../../../../engine/base/game-data";
import type { Replay } from "../../../../engine/console/replay";
import type { Cells } from "../../../../engine/graphics/grid";
import type { Program } from "../../../../engine/live/program";
import { type AssetChange, changedAssets, withAssets } from "../../messages/asset-changes";
import type { Controls, Crash, EditOrigin, SavedData } from "../../messages/frame-messages";
import type { KeptState } from "../../messages/kept-value";
import { HALF_TYPED_MILLISECONDS } from "../../messages/limits";
import { NO_PROGRAM, onlyMovesLines, type ProgramChange, withChange } from "../../messages/program-changes";
import type { Crashed, Done, Edit, Shot } from "../../messages/worker-messages";
import { EditPlacing, mendingTick } from "./edit-placing";
import { History } from "./history";
import { Playback } from "./playback";
import { Recording } from "./recording";
import { Reloading } from "./reloading";
import type { Run } from "./run";
import { RunStart } from "./run-start";
import { Saves } from "./saves";
import { Stoppage } from "./stoppage";
import type { Surroundings } from "./surroundings";
import { Timeline } from "./timeline";
import { Unapplied } from "./unapplied";

/** A crashed cart is tried again when its assets have been still this long, not at each dab of a stroke. */
const RETRY_MILLISECONDS = 150;
/** Running a crashed game goes on from so long before the crash, which gives the player time to do otherwise. */
const RUN_UP_TICKS = TICKS_PER_SECOND;
const START_GRACE_TICKS = TICKS_PER_SECOND;

export class Session {
  /** The newest build. */
  program: Program = NO_PROGRAM;

  /** Spares a stroke on a vast map a copy of it at each move. Workers have clones of their own. */
  private ownCells = new WeakSet<Cells>();
  /** Whether the timeline's first build has come through its setup, so that there is a state to edit. */
  private hasBegun = false;
  /** Whether the newest build has crashed, and the old one plays on for now. */
  private isReloadHeld = false;
  /** Whether the user has chosen where to go on from since the last edit. */
  private hasJumped = false;
  /** The run that a replay took the place of, until the next edit. */
  private replaced?: { timeline: Timeline; run?: Run };

  private readonly playback: Playback;
  private readonly placing = new EditPlacing();
  private readonly unapplied: Unapplied;
  private readonly stoppage: Stoppage;
  private readonly reloading: Reloading;
  private readonly saves: Saves;

  constructor(
    private readonly surroundings: Surroundings,
    /** The newest settings and assets. */
    public data: GameData,
    saved: SavedData,
    controls: Controls,
  ) {
    this.saves = new Saves(saved, surroundings.save);
    this.stoppage = new Stoppage(
      surroundings.time,
      () => this.playback,
      () => this.retry(),
    );
    this.playback = new Playback(
      surroundings,
      new Timeline(this.newRecording(saved, controls), this.newestHistory()),
      controls,
      {
        isHalted: () => this.stoppage.crash !== undefined || this.unapplied.holdsGame,
        hasCode: () => this.timeline.history.program !== NO_PROGRAM,
        advanceOptions: () => ({
          hastyMilliseconds: this.stoppage.hastyMilliseconds,
          wantsSaved: this.saves.isInDoubt,
        }),
        done: (run, answer) => this.onDone(run, answer),
        crashed: (run, crash, details) => this.onCrash(run, crash, details),
        saved: (next) => this.saves.set(next),
        report: () => this.report(),
      },
    );
    this.reloading = new Reloading(this.playback, {
      newRecording: (kept) => this.newRecording(this.saves.data, this.playback.controls, kept),
      newHistory: () => this.newestHistory(),
      hasCrashed: () => this.stoppage.crash !== undefined,
      starting: (isNewRecording) => this.onStart(isNewRecording),
    });
    this.unapplied = new Unapplied(surroundings, {
      start: () => ({ history: this.newestHistory(), recording: this.timeline.recording }),
      mayReplay: () => !this.timeline.playsBack() && !this.playback.controls.loop,
      arrived: (run, recording) => this.adoptReplay(run, recording),
      moved: () => this.playback.proceed(),
      isPatient: () => this.playback.controls.debugging,
    });
    surroundings.loadSounds(data.assets);
  }

  get timeline(): Timeline {
    return this.playback.timeline;
  }

  /** What is on the display. */
  get shown(): Shot | undefined {
    return this.playback.shown;
  }

  changeCode(change: ProgramChange, origin: EditOrigin): void {
    const isSameKind = this.program.entry === change.entry && !this.program.isPlain === !change.isPlain;
    this.program = withChange(this.program, change);

    if (isSameKind && onlyMovesLines(change) && !this.stoppage.crash) this.addEdit({ code: [change] });
    else if (isSameKind && this.editsInPlace) this.editInPlace(change, origin);
    else this.reloading.reload();
    this.playback.proceed();
  }

  /** For new settings, or an asset that is gone, which a running game cannot take. `file` is the wad. */
  setData(data: GameData, file: string): void {
    const changes = changedAssets(this.data, data);
    this.timeline.recording.start?.follow(this.data, data);
    this.data = data;
    this.surroundings.loadSounds(data.assets);
    if (!this.editsInPlace) {
      this.reloading.reload();
      return;
    }

    if (changes.length > 0) this.addEdit({ assets: changes });
    if (this.stoppage.crash) this.mend();
    this.unapplied.note([{ file, wantsReplay: true }], RETRY_MILLISECONDS);
    this.playback.proceed();
  }

  updateAssets(changes: AssetChange[]): void {
    this.data = withAssets(this.data, changes, this.ownCells);
    this.surroundings.loadSounds(this.data.assets);
    this.addEdit({ assets: changes });

    if (this.stoppage.crash || this.isReloadHeld)
      this.playback.startAfter(RETRY_MILLISECONDS, () => this.retry());
    this.unapplied.retry(RETRY_MILLISECONDS);
    this.playback.proceed();
  }

  setControls(controls: Controls): void {
    this.playback.setControls(controls);
  }

  /** Starts the newest build on a new recording. It is also how a long replay is skipped. */
  restart(): void {
    this.reloading.restart();
  }

  /** Plays a saved replay from its start. */
  load(replay: Replay): void {
    this.reloading.begin(Recording.of(replay));
  }

  clearSaved(): void {
    this.saves.set({});
    this.restart();
  }

  seek(tick: number): void {
    this.stoppage.clear();
    this.playback.seek(tick);
  }

  /** One tick on or back. At the end of the recording, one on is a new tick. */
  step(by: 1 | -1): void {
    const { recording, tick } = this.timeline;
    if (by < 0 || !recording.isLive) this.seek(tick + by);
    else if (!this.stoppage.crash) this.playback.playOn(1);
  }

  /** Forgets what came after this tick, so that the player carries on from here with the newest code. */
  takeOver(): void {
    this.hasJumped = true;
    this.playback.cut(this.timeline.recording.playhead);
    this.playback.proceed();
  }

  /** Lets the player go on from a little before a crash. */
  carryOn(): void {
    const tick = this.stoppage.crash?.tick;
    if (tick === undefined) this.reloading.reload();
    else this.goBack(Math.max(1, tick - RUN_UP_TICKS));
  }

  /** Goes back to the state before the last edit that has had any effect. */
  takeBack(): void {
    if (this.replaced) {
      const { timeline, run } = this.replaced;
      this.replaced = undefined;
      this.playback.switchTo(timeline, run);
    }

    const { history, recording } = this.timeline;
    this.goBack(history.edits[history.lastAct(recording.length)]?.tick ?? recording.length);
  }

  /** Plays the input again on the newest code, however long that takes. */
  replay(): void {
    this.unapplied.replay(true);
  }

  /** Gives up a replay that is under way, and stops naming the lines that have not taken effect. */
  dismiss(): void {
    this.unapplied.clear();
    this.playback.proceed();
  }

  private get editsInPlace(): boolean {
    return this.playback.controls.reload === "in-place" && this.hasBegun && !this.program.isPlain;
  }

  /** A cart that keeps its state goes on counting its ticks, so its tick 0 lies that far back. */
  private newRecording(saved: SavedData, { start }: Controls, kept?: KeptState): Recording {
    const played = Math.floor(((kept?.tick ?? 0) * 1000) / TICKS_PER_SECOND);
    return new Recording(
      this.surroundings.newSeed(),
      saved,
      kept,
      false,
      this.surroundings.realTime() - played,
      start && new RunStart(start),
    );
  }

  private newestHistory(): History {
    // The history's maps must stay as they are now.
    this.ownCells = new WeakSet();
    return new History(this.program, this.data);
  }

  /** Every game that may yet be shown gets it. */
  private addEdit(edit: Omit<Edit, "tick">): void {
    const { current, currentIsOld } = this.playback.runs;
    for (const timeline of [this.timeline, this.replaced?.timeline]) timeline?.add(edit);
    if (currentIsOld && edit.assets)
      current?.history.edits.push({ ...edit, tick: this.timeline.recording.length });
    this.unapplied.addEdit(edit);
  }

  private editInPlace(change: ProgramChange, origin: EditOrigin): void {
    const { timeline, playback, placing } = this;
    const [earlier, now] = [timeline.history.lastAct(), this.surroundings.time.now()];
    const verdict = placing.judge(timeline, earlier, origin, now, playback.runs.current);

    this.forgetReplaced();
    this.unapplied.clear(verdict === "keep" && !this.stoppage.crash ? "replay" : "all");
    this.stoppage.noteEdit();
    this.hasJumped = false;
    timeline.add({ code: [change], act: placing.actOf(origin) });

    const { history, recording } = timeline;
    const goesBackToCrash = this.stoppage.crash !== undefined && !playback.controls.loop;
    if (this.stoppage.crash) this.mend();
    if (goesBackToCrash) return;

    if (verdict === "go back") playback.cut(history.edits[earlier].tick + 1, history.edits[earlier].tick);
    else if (verdict === "replace")
      timeline.rewrite(history.gathered(earlier, recording.length), history.edits[earlier].tick);

    this.saves.isInDoubt ||= verdict !== "keep";
    if (playback.controls.loop) playback.seek(playback.controls.loop.from);
  }

  /** Has the newest code and assets go in before the crash, or before the edit that brought it about. */
  private mend(): void {
    const { tick: crashTick = 0 } = this.stoppage.crash ?? {};
    this.stoppage.clear();
    this.playback.cancelLater();
    this.saves.isInDoubt = true;
    if (this.playback.controls.loop) return;

    const tick = mendingTick(this.timeline, crashTick);
    this.playback.cut(tick + 1, tick);
  }

  private retry(): void {
    if (this.editsInPlace) this.mend();
    else this.reloading.reload();
    this.playback.proceed();
  }

  private goBack(length: number): void {
    this.hasJumped = true;
    this.stoppage.clear();
    this.unapplied.clear();
    this.saves.isInDoubt = true;
    this.playback.cancelLater();
    this.playback.cut(length);
    this.playback.proceed();
  }

  private adoptReplay(run: Run, recording: Recording): void {
    const { runs } = this.playback;
    this.forgetReplaced();
    this.replaced = { timeline: this.timeline, run: runs.release() };
    this.stoppage.clear();
    this.playback.switchTo(new Timeline(recording, run.history), run);
    this.playback.proceed();
  }

  private forgetReplaced(): void {
    this.replaced?.run?.stop();
    this.replaced = undefined;
  }

  private onStart(isNewRecording: boolean): void {
    if (isNewRecording) this.surroundings.resetInput();
    this.forgetReplaced();
    this.unapplied.clear();
    this.stoppage.clear();
    this.hasBegun = false;
    this.isReloadHeld = false;
  }

  private onDone(run: Run, { judged, snapshots }: Done): void {
    const { runs } = this.playback;
    if (run !== runs.current || runs.currentIsOld) return;

    this.hasBegun = true;
    for (const snapshot of snapshots) this.placing.watchNumbers(this.timeline, snapshot);

    this.hearOfMisses(run, judged);
  }

  private hearOfMisses({ history: { edits } }: Run, judged: Done["judged"]): void {
    const newest = edits.findLast(({ act }) => act !== undefined);
    if (!judged || !newest || newest !== edits[judged.edit]) return;

    // An edit that goes in later, as when the player takes over from the past, must not move them from there.
    this.unapplied.judge(
      newest,
      judged.misses.map((miss) => ({ ...miss, wantsReplay: miss.wantsReplay && !this.hasJumped })),
      HALF_TYPED_MILLISECONDS,
    );
  }

  /** The recording stays whole until the fault is mended, so that it can be saved as a test. */
  private onCrash(run: Run, crash: Crash, { kept, saved, judged, wasHasty }: Partial<Crashed>): void {
    const { playback, timeline } = this;
    const { runs } = playback;
    if (run.tick > 0) this.reloading.lastKept = kept ?? this.reloading.lastKept;
    if (saved && !timeline.recording.isBorrowed) this.saves.set(saved);

    if (run !== runs.current && runs.current && runs.currentIsOld) {
      runs.dropNext();
      this.isReloadHeld = true;
      // An asset that it wanted may have come since it started, as when a checkout changes both.
      if (run.history.edits.some(({ assets }) => assets))
        playback.startAfter(RETRY_MILLISECONDS, () => this.reloading.reload());
      else playback.startAfter(HALF_TYPED_MILLISECONDS, () => this.haltReload(crash));
      return;
    }

    // The fault of an old build is no news while a newer one is on its way.
    if (run === runs.current && runs.currentIsOld) {
      runs.dropCurrent();
      return;
    }

    if (run !== runs.current) runs.handOver();
    if (run.isStopped || crash.tick === undefined) runs.dropCurrent();
    this.hasBegun = crash.tick !== undefined;

    // New code may have crashed only for want of a new setup, which a replay would give it.
    this.hearOfMisses(run, judged);
    this.stoppage.halt(run, crash, wasHasty === true);
  }

  private haltReload(crash: Crash): void {
    this.playback.runs.dropCurrent();
    this.stoppage.show(crash);
    this.playback.proceed();
  }

  private report(): void {
    const { history, played, recording } = this.timeline;
    const { stoppage, unapplied } = this;

    this.playback.reporter.status({
      started: this.shown !== undefined,
      // A cart is given a moment to come to its start before anything is said of it.
      startUse: recording.length > START_GRACE_TICKS ? this.shown?.startUse : undefined,
      replayed: unapplied.progress ?? this.playback.runs.next?.progress(this.surroundings.time.now()),
      crash: stoppage.shown,
      unapplied: unapplied.status(),
      canTakeBack: this.replaced !== undefined || history.lastAct(recording.length) >= 0,
      wasReplayed: this.replaced !== undefined,
      isEditAhead: !recording.isLive && played.edits[played.lastAct()]?.tick === recording.length,
    });
  }
}
