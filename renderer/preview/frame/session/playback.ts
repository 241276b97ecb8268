import { same } from "../../../model/documents/patch";
import type { Controls, Crash, SavedData } from "../../messages/frame-messages";
import type { Crashed, Done, Presentation, Shot } from "../../messages/worker-messages";
import { LAST_STRETCH_TICKS } from "./catch-up";
import { FrameRate } from "./frame-rate";
import { HeldInput } from "./held-input";
import { Pacer } from "./pacer";
import { Reporter } from "./reporter";
import { type AdvanceOptions, Run, type RunListener } from "./run";
import { Runs } from "./runs";
import type { Cancel, Surroundings } from "./surroundings";
import type { Timeline } from "./timeline";

/** A new run is started for a rewind once the scrubber has been still this long. */
const REWIND_MILLISECONDS = 60;
/** While the game plays, the parts of one frame in this many are looked at. */
const LAYERS_EVERY_TICKS = 12;
/** The ticks between two frames are heard too, if there are no more than these. */
const MOST_TICKS_HEARD = 8;
/** The state before each of so many edits is kept, for taking them back. */
const MOST_EDITS_ANCHORED = 8;

export interface PlaybackListener {
  /** Whether the game must stand still, as after a crash. */
  isHalted(): boolean;
  /** Whether there is any code to run. */
  hasCode(): boolean;
  advanceOptions(): AdvanceOptions;
  /** Told only of what really happened. */
  done(run: Run, answer: Done): void;
  crashed(run: Run, crash: Crash, details: Partial<Crashed>): void;
  saved(saved: SavedData): void;
  /** Called after every change of state. */
  report(): void;
}

export class Playback {
  readonly runs: Runs;
  readonly reporter: Reporter;
  /** What is on the display. */
  shown?: Shot;

  private readonly hearing: RunListener = {
    done: (run, answer) => this.onDone(run, answer),
    crashed: (run, crash, details) => {
      this.frameRate.interrupt();
      this.listener.crashed(run, crash, details);
      this.proceed();
    },
    isPatient: () => this.controls.debugging,
  };

  private readonly frameRate = new FrameRate();
  private readonly pacer: Pacer;
  /** What the player holds, as of the last time that the devices were asked. */
  private readonly held = new HeldInput();
  /** The frame whose parts the studio has. */
  private inspected?: Shot;
  /** The run's last frame, drawn again with the edits that wait for the next tick. It is no part of what happened. */
  private sketch?: Shot;
  private spareBuffer?: ArrayBuffer;
  /** Set while a start is put off. */
  private cancelStart?: Cancel;

  constructor(
    private readonly surroundings: Surroundings,
    public timeline: Timeline,
    public controls: Controls,
    private readonly listener: PlaybackListener,
  ) {
    this.runs = new Runs(surroundings.time);
    this.reporter = new Reporter(surroundings);
    this.pacer = new Pacer(surroundings.time, {
      isPlaying: () => this.shown !== undefined && this.isPlaying,
      isReady: () => this.isReadyToPlay(),
      speed: () => this.controls.speed,
      play: (ticks) => this.play(ticks),
    });
  }

  setControls(controls: Controls): void {
    if (controls.paused !== this.controls.paused) this.frameRate.interrupt();
    if (!same(controls.overlays, this.controls.overlays)) this.timeline.outdateFrames();
    if (!same(controls.loop, this.controls.loop)) this.timeline.setLoop(controls.loop);
    this.controls = controls;
    this.proceed();
  }

  /** Shows the best picture that there is of a tick at once, and the true one as soon as a run brings it. */
  seek(tick: number): void {
    this.timeline.seek(tick);
    this.afterJump();
    if (!this.runs.areComing && this.needsRun()) this.startAfter(REWIND_MILLISECONDS, () => this.proceed());
    this.proceed();
  }

  playOn(ticks: number): void {
    const events = this.surroundings.pollInput();
    this.timeline.playOn(ticks, events, this.held);
    this.held.follow(events);
    this.proceed();
  }

  /** As the timeline's `cut`. */
  cut(length: number, editTick?: number): void {
    this.timeline.cut(length, editTick);
    this.runs.cutAt(this.timeline.recording.length);
  }

  /** Goes over to another timeline, with the run that has come to its playhead, if there is one. */
  switchTo(timeline: Timeline, run?: Run): void {
    this.cancelLater();
    this.runs.dropNext();
    this.runs.dropCurrent();
    this.runs.current = run;
    if (run) run.listener = this.hearing;
    this.timeline = timeline;
  }

  startAfter(delay: number, start: () => void): void {
    this.cancelLater();
    this.cancelStart = this.surroundings.time.after(delay, () => {
      this.cancelStart = undefined;
      start();
    });
  }

  cancelLater(): void {
    this.cancelStart?.();
    this.cancelStart = undefined;
  }

  startNext(): void {
    this.cancelLater();
    if (!this.listener.hasCode()) return;

    const { played, recording } = this.timeline;
    this.runs.startNext(new Run(played, recording, this.surroundings, this.hearing));
    this.proceed();
  }

  /** Gives each idle run what it has left to do. Every change of state ends here. */
  proceed(): void {
    const { runs, timeline, listener } = this;
    runs.follow(timeline.played);
    if (
      listener.hasCode() &&
      !runs.areComing &&
      !listener.isHalted() &&
      !this.cancelStart &&
      this.needsRun()
    ) {
      this.startNext();
      return;
    }

    const { current, next } = runs;
    if (current && !current.busy && !listener.isHalted() && this.hasWork(current))
      current.advance(this.look(current), this.options());
    if (next && !next.run.busy) next.run.advance(this.look(next.run), this.options());

    this.pacer.wake();
    this.surroundings.setAudible(this.isAudible);
    listener.report();
    this.reporter.onMaps(this.controls.watchingMaps ? this.shown?.onMaps : undefined);
    this.reporter.timeline(timeline, { playing: this.isPlaying, inspecting: this.controls.inspecting });
  }

  private get isPlaying(): boolean {
    return !this.controls.paused && !this.listener.isHalted();
  }

  private get isAudible(): boolean {
    return this.isPlaying && !this.controls.muted && this.controls.speed === 1;
  }

  private options(): AdvanceOptions {
    return { ...this.listener.advanceOptions(), snapshotAt: this.controls.loop?.from };
  }

  private hasWork(run: Run): boolean {
    if (run.distance === Number.POSITIVE_INFINITY) return false;
    if (this.runs.currentIsOld) return run.behind > 0;

    const isStill = this.controls.paused || this.timeline.playsBack();
    return isStill ? this.needsRun() : !run.isAtPlayhead;
  }

  /** Whether stored frames will not do: the true one is missing, or new ticks are to be played, or its parts or an edit seen. */
  private needsRun(): boolean {
    const { paused, inspecting } = this.controls;
    const { shot, recording, played } = this.timeline;
    if (!paused) return !shot || !this.timeline.playsBack();

    const { current } = this.runs;
    const hasUnseenEdits = recording.isLive && played.edits.at(-1)?.tick === recording.length;
    if (!hasUnseenEdits) return !shot || (inspecting && shot !== this.inspected);

    const isSketched = this.sketch === this.shown && this.sketch?.revision === this.timeline.frames.revision;
    return (
      !(isSketched && current?.isAtPlayhead && current.hasAllEdits) ||
      (inspecting && this.sketch !== this.inspected)
    );
  }

  private isReadyToPlay(): boolean {
    const { current, next } = this.runs;
    if (this.timeline.playsBack()) return this.timeline.shot !== undefined;
    return current?.busy === false && current.isAtPlayhead && !next?.holdsGame;
  }

  private play(ticks: number): void {
    if (!this.timeline.playsBack()) {
      this.playOn(ticks);
      return;
    }

    // What is pressed during playback must not pile up for later.
    this.held.follow(this.surroundings.pollInput());
    this.timeline.playBack(ticks);
    this.afterJump();
    this.proceed();
  }

  private afterJump(): void {
    const { frames, tick, shot, played } = this.timeline;
    this.runs.follow(played);
    this.runs.followJump(this.needsRun());
    this.show(this.controls.paused ? frames.nearest(tick) : shot);
  }

  private show(shot?: Shot): void {
    if (!shot || shot === this.shown) return;

    this.hearUpTo(shot);
    this.shown = shot;
    this.surroundings.show(shot.picture);

    // A gamepad shakes only for what its player is doing now.
    const isFelt = this.isPlaying && this.timeline.recording.isLive && !this.timeline.playsBack();
    this.surroundings.askDevices(isFelt ? shot.requests : { ...shot.requests, rumbles: [] });
    if (!this.controls.paused) this.frameRate.count(this.surroundings.time.now());
  }

  /** The ticks that a reload or a rewind passes over are never shown, and so never heard. */
  private hearUpTo(shot: Shot): void {
    const ticks = shot.tick - (this.shown?.tick ?? -1);
    if (!this.isAudible || ticks === 0) return;

    const between =
      ticks <= MOST_TICKS_HEARD ? this.timeline.frames.leadingUpTo(shot.tick - 1, ticks - 1) : [];
    for (const { mix } of [...between, shot]) if (mix) this.surroundings.hear(mix);
  }

  private onDone(run: Run, answer: Done): void {
    if (run.isTrue) this.takeAnswer(run, answer);
    if (answer.snapshots.length > 0) this.tidySnapshots(run);
    this.proceed();
  }

  private takeAnswer(run: Run, answer: Done): void {
    const { runs, timeline } = this;
    const { shots, layers, saved, isSketch } = answer;
    if (isSketch) this.sketch = shots[0];
    else for (const shot of shots) this.spareBuffer = timeline.frames.add(shot) ?? this.spareBuffer;

    if (run === runs.next?.run) {
      runs.next.review(this.surroundings.time.now());
      if (shots.length > 0 && run.behind === 0) runs.handOver();
    }
    if (saved && !timeline.recording.isBorrowed) this.listener.saved(saved);

    const last = shots.at(-1);
    if (run === runs.current && last && run.behind >= 0 && run.behind <= LAST_STRETCH_TICKS) {
      timeline.recording.seen = Math.max(timeline.recording.seen, run.tick);
      if (last.tick === timeline.tick || timeline.recording.isLive) this.show(last);
      if (layers) this.reporter.layers(layers);
      if (layers) this.inspected = last;
    }
    this.listener.done(run, answer);
  }

  private tidySnapshots({ shelf, history: own }: Run): void {
    const { history, played, recording } = this.timeline;
    const firstEdits = history.edits.filter(
      ({ act }, index, all) => act !== undefined && act !== all[index - 1]?.act,
    );
    const anchors = [recording.playhead, recording.length, this.controls.loop?.from ?? 0];

    shelf.keepOnly((snapshot) => (own === played ? history : own).passes(snapshot));
    shelf.thin([...anchors, ...firstEdits.slice(-MOST_EDITS_ANCHORED).map(({ tick }) => tick)]);
  }

  /** A reload brings only its last frames, for speed. A rewind brings all that there is room for, to scrub through. */
  private look(run: Run): Presentation {
    const { frames, recording, tick, history } = this.timeline;
    const { overlays, inspecting, paused } = this.controls;
    const { width, height, color } = history.data.settings;
    const wanted = recording.isLive
      ? LAST_STRETCH_TICKS
      : frames.capacity(width * height * (color === "rgba" ? 4 : 1));

    const isOld = run === this.runs.current && this.runs.currentIsOld;
    const isDue = paused || Math.abs(tick - (this.inspected?.tick ?? -Infinity)) >= LAYERS_EVERY_TICKS;
    const buffer = this.spareBuffer;
    this.spareBuffer = undefined;

    return {
      from: recording.playhead - wanted,
      overlays,
      fps: this.frameRate.perSecond,
      revision: isOld ? -1 : frames.revision,
      layers: inspecting && isDue,
      buffer,
    };
  }
}
