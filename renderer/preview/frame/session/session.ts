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
import { EditPlacing } from "./edit-placing";
import { History } from "./history";
import { Playback } from "./playback";
import { Recording } from "./recording";
import type { Run } from "./run";
import { STUCK_MILLISECONDS } from "./runs";
import type { Surroundings } from "./surroundings";
import { Timeline } from "./timeline";
import { Unapplied } from "./unapplied";

/** A crashed cart is tried again when its assets have been still this long, not at each dab of a stroke. */
const RETRY_MILLISECONDS = 150;
/** A half-typed loop must not hold up the next key, so a new build's first ticks are stopped this soon, and then tried again. */
const HASTY_MILLISECONDS = 300;
/** Running a crashed game goes on from so long before the crash, which gives the player time to do otherwise. */
const RUN_UP_TICKS = TICKS_PER_SECOND;

export class Session {
  /** The newest build. */
  program: Program = NO_PROGRAM;

  /** What has stopped the game. `isHeld` while the next key may yet mend it. */
  private crash?: Crash & { isHeld?: boolean };
  /** Spares a stroke on a vast map a copy of it at each move. Workers have clones of their own. */
  private ownCells = new WeakSet<Cells>();
  private timelines = 0;
  /** Whether the timeline's first build has come through its setup, so that there is a state to edit. */
  private hasBegun = false;
  /** What the last run kept, for when it cannot be asked. */
  private lastKept?: KeptState;
  /** Whether the newest build has crashed, and the old one plays on for now. */
  private isReloadHeld = false;
  private isHasty = false;
  /** Whether the user has chosen where to go on from since the last edit. */
  private hasJumped = false;
  /** Whether the saved data may hold something from a build that has been taken back. */
  private isSaveInDoubt = false;
  /** The run that a replay took the place of, until the next edit. */
  private replaced?: { timeline: Timeline; run?: Run };

  private readonly playback: Playback;
  private readonly placing = new EditPlacing();
  private readonly unapplied: Unapplied;

  constructor(
    private readonly surroundings: Surroundings,
    /** The newest settings and assets. */
    public data: GameData,
    private saved: SavedData,
    controls: Controls,
  ) {
    this.playback = new Playback(
      surroundings,
      this.newTimeline(new Recording(surroundings.newSeed(), saved)),
      controls,
      {
        isHalted: () => this.crash !== undefined || this.unapplied.holdsGame,
        hasCode: () => this.timeline.history.program !== NO_PROGRAM,
        advanceOptions: () => ({
          hastyMilliseconds: this.isHastyNow ? HASTY_MILLISECONDS : undefined,
          wantsSaved: this.isSaveInDoubt,
        }),
        done: (run, answer) => this.onDone(run, answer),
        crashed: (run, crash, details) => this.onCrash(run, crash, details),
        saved: (next) => this.save(next),
        report: () => this.report(),
      },
    );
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

    if (isSameKind && onlyMovesLines(change) && !this.crash) this.addEdit({ code: [change] });
    else if (isSameKind && this.editsInPlace) this.editInPlace(change, origin);
    else this.reload();
    this.playback.proceed();
  }

  /** For new settings, or an asset that is gone, which a running game cannot take. `file` is the wad. */
  setData(data: GameData, file: string): void {
    const changes = changedAssets(this.data, data);
    this.data = data;
    this.surroundings.loadSounds(data.assets);
    if (!this.editsInPlace) {
      this.reload();
      return;
    }

    if (changes.length > 0) this.addEdit({ assets: changes });
    if (this.crash) this.mend();
    this.unapplied.note([{ file, wantsReplay: true }], RETRY_MILLISECONDS);
    this.playback.proceed();
  }

  updateAssets(changes: AssetChange[]): void {
    this.data = withAssets(this.data, changes, this.ownCells);
    this.surroundings.loadSounds(this.data.assets);
    this.addEdit({ assets: changes });

    if (this.crash || this.isReloadHeld) this.playback.startAfter(RETRY_MILLISECONDS, () => this.retry());
    this.unapplied.retry(RETRY_MILLISECONDS);
    this.playback.proceed();
  }

  setControls(controls: Controls): void {
    this.playback.setControls(controls);
  }

  /** Starts the newest build on a new recording. It is also how a long replay is skipped. */
  restart(kept?: KeptState): void {
    this.begin(new Recording(this.surroundings.newSeed(), this.saved, kept));
  }

  /** Plays a saved replay from its start. */
  load(replay: Replay): void {
    this.begin(Recording.of(replay));
  }

  clearSaved(): void {
    this.save({});
    this.restart();
  }

  seek(tick: number): void {
    this.crash = undefined;
    this.playback.seek(tick);
  }

  /** One tick on or back. At the end of the recording, one on is a new tick. */
  step(by: 1 | -1): void {
    const { recording, tick } = this.timeline;
    if (by < 0 || !recording.isLive) this.seek(tick + by);
    else if (!this.crash) this.playback.playOn(1);
  }

  /** Forgets what came after this tick, so that the player carries on from here with the newest code. */
  takeOver(): void {
    this.hasJumped = true;
    this.playback.cut(this.timeline.recording.playhead);
    this.playback.proceed();
  }

  /** Lets the player go on from a little before a crash. */
  carryOn(): void {
    const tick = this.crash?.tick;
    if (tick === undefined) this.reload();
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

  private get isHastyNow(): boolean {
    return this.isHasty && this.surroundings.time.now() - this.placing.lastAt < HALF_TYPED_MILLISECONDS;
  }

  private newestHistory(): History {
    // The history's maps must stay as they are now.
    this.ownCells = new WeakSet();
    return new History(this.program, this.data);
  }

  private newTimeline(recording: Recording, history = this.newestHistory()): Timeline {
    return new Timeline(recording, history, this.timelines++);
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
    this.unapplied.clear(verdict === "keep" && !this.crash ? "replay" : "all");
    this.isHasty = true;
    this.hasJumped = false;
    timeline.add({ code: [change], act: placing.actOf(origin) });

    const { history, recording } = timeline;
    if (this.crash) this.mend();
    else if (verdict === "go back")
      playback.cut(history.edits[earlier].tick + 1, history.edits[earlier].tick);
    else if (verdict === "replace")
      timeline.rewrite(history.gathered(earlier, recording.length), history.edits[earlier].tick);

    this.isSaveInDoubt ||= verdict !== "keep";
    if (playback.controls.loop) playback.seek(playback.controls.loop.from);
  }

  /** Has the newest code and assets go in before the crash, or before the edit that brought it about. */
  private mend(): void {
    const { tick: crashTick = 0 } = this.crash ?? {};
    this.crash = undefined;
    this.playback.cancelLater();
    this.isSaveInDoubt = true;
    if (this.playback.controls.loop) return;

    const tick = EditPlacing.mendingTick(this.timeline, crashTick);
    this.playback.cut(tick + 1, tick);
  }

  private retry(): void {
    if (this.editsInPlace) this.mend();
    else this.reload();
    this.playback.proceed();
  }

  private goBack(length: number): void {
    this.hasJumped = true;
    this.crash = undefined;
    this.unapplied.clear();
    this.isSaveInDoubt = true;
    this.playback.cancelLater();
    this.playback.cut(length);
    this.playback.proceed();
  }

  private adoptReplay(run: Run, recording: Recording): void {
    const { runs } = this.playback;
    this.forgetReplaced();
    this.replaced = { timeline: this.timeline, run: runs.release() };
    this.crash = undefined;
    this.playback.switchTo(this.newTimeline(recording, run.history), run);
    this.playback.proceed();
  }

  private forgetReplaced(): void {
    this.replaced?.run?.stop();
    this.replaced = undefined;
  }

  private begin(recording: Recording): void {
    this.surroundings.resetInput();
    this.playback.switchTo(this.newTimeline(recording));
    this.timeline.seek(0);
    this.lastKept = recording.kept;
    this.startAfresh();
  }

  private startAfresh(): void {
    this.forgetReplaced();
    this.unapplied.clear();
    this.hasBegun = false;
    this.isReloadHeld = false;
    this.crash = undefined;
    this.playback.startNext();
  }

  /** Starts the newest build from its setup. A rewound or looping game replays, since the point is to see the same moment again. */
  private reload(): void {
    const { playback, timeline } = this;
    const { reload, loop } = playback.controls;
    const mode = loop || !timeline.recording.isLive || this.shown === undefined ? "replay" : reload;

    if (mode === "restart") this.restart();
    else if (mode === "keep") this.restartKeeping();
    else {
      playback.runs.currentIsOld = true;
      timeline.rewrite(this.newestHistory());
      if (loop) timeline.seek(loop.from);
      if (!timeline.recording.isLive || this.crash) playback.runs.dropCurrent();
      this.startAfresh();
    }
  }

  private restartKeeping(): void {
    const current = this.crash ? undefined : this.playback.runs.current;
    this.playback.startAfter(current ? STUCK_MILLISECONDS : 0, () => this.restart(this.lastKept));
    current?.askKept((kept) => this.restart(kept));
  }

  private onDone(run: Run, { judged, snapshots, saved }: Done): void {
    const { runs } = this.playback;
    if (run !== runs.current || runs.currentIsOld) return;

    this.hasBegun = true;
    this.isSaveInDoubt &&= !saved;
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
    if (run.tick > 0) this.lastKept = kept ?? this.lastKept;
    if (saved && !timeline.recording.isBorrowed) this.save(saved);

    if (run !== runs.current && runs.current && runs.currentIsOld) {
      runs.dropNext();
      this.isReloadHeld = true;
      // An asset that it wanted may have come since it started, as when a checkout changes both.
      if (run.history.edits.some(({ assets }) => assets))
        playback.startAfter(RETRY_MILLISECONDS, () => this.reload());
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
    this.halt(crash, wasHasty === true);
  }

  private haltReload(crash: Crash): void {
    this.playback.runs.dropCurrent();
    this.crash = crash;
    this.playback.proceed();
  }

  private halt(crash: Crash, wasHasty: boolean): void {
    const { playback, timeline } = this;
    const wait = this.placing.lastAt + HALF_TYPED_MILLISECONDS - this.surroundings.time.now();
    const hasNewer = timeline.played.edits.some(
      ({ tick, act, assets }) => tick > (crash.tick ?? -1) && (act !== undefined || assets),
    );
    this.crash = { ...crash, isHeld: wait > 0 || wasHasty || hasNewer };

    if (hasNewer) playback.startAfter(0, () => this.retry());
    else if (this.crash.isHeld) {
      playback.startAfter(Math.max(0, wait), () => {
        this.isHasty = false;
        this.crash = wasHasty ? undefined : crash;
        playback.proceed();
      });
    }
  }

  private save(saved: SavedData): void {
    if (JSON.stringify(saved) === JSON.stringify(this.saved)) return;
    this.saved = saved;
    this.surroundings.save(saved);
  }

  private report(): void {
    const { history, played, recording } = this.timeline;
    const { crash, unapplied } = this;
    const { isHeld, ...shownCrash } = crash ?? { isHeld: true };

    this.playback.reporter.status({
      started: this.shown !== undefined,
      replayed: unapplied.progress ?? this.playback.runs.next?.progress(this.surroundings.time.now()),
      crash: isHeld ? undefined : (shownCrash as Crash),
      unapplied: unapplied.status(),
      canTakeBack: this.replaced !== undefined || history.lastAct(recording.length) >= 0,
      wasReplayed: this.replaced !== undefined,
      isEditAhead:
        played.edits.some(({ tick, act }) => act !== undefined && tick === recording.length) &&
        !recording.isLive,
    });
  }
}
