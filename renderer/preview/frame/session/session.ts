// The preview's state machine: it moves the playhead, and has the runs bring the frame that belongs there.
import type { GameData } from "../../../../engine/base/game-data";
import type { Replay } from "../../../../engine/console/replay";
import type { Cells } from "../../../../engine/graphics/grid";
import { same } from "../../../model/documents/patch";
import { type AssetChange, withAssets } from "../../messages/asset-changes";
import type { CartCode, Controls, Crash, SavedData } from "../../messages/frame-messages";
import type { KeptState } from "../../messages/kept-value";
import { HALF_TYPED_MILLISECONDS } from "../../messages/limits";
import type { Done, Presentation, Shot } from "../../messages/worker-messages";
import { LAST_STRETCH_TICKS } from "./catch-up";
import { FrameRate } from "./frame-rate";
import { Pacer } from "./pacer";
import { Recording } from "./recording";
import { Reporter } from "./reporter";
import { Run, type RunListener } from "./run";
import { Runs, STUCK_MILLISECONDS } from "./runs";
import type { Cancel, Surroundings } from "./surroundings";
import { Timeline } from "./timeline";

/** A crashed cart is tried again when its assets have been still this long, not at each dab of a stroke. */
const RETRY_MILLISECONDS = 150;
/** A new run is started for a rewind once the scrubber has been still this long. */
const REWIND_MILLISECONDS = 60;
/** While the game plays, the parts of one frame in this many are looked at. */
const LAYERS_EVERY_TICKS = 12;
/** The ticks between two frames are heard too, if there are no more than these. */
const MOST_TICKS_HEARD = 8;

export class Session {
  timeline: Timeline;
  cart?: CartCode;
  /** What is on the display. */
  shown?: Shot;

  private crash?: Crash;

  /** Spares a stroke on a vast map a copy of it at each move. Workers have clones of their own. */
  private readonly ownCells = new WeakSet<Cells>();
  private timelines = 0;
  /** The frame whose parts the studio has. */
  private inspected?: Shot;
  private spareBuffer?: ArrayBuffer;
  /** What the last run kept, for when it cannot be asked. */
  private lastKept?: KeptState;
  /** Set while a start is put off. */
  private cancelStart?: Cancel;
  /** Whether the newest build has crashed, and the old one plays on for now. */
  private isCrashHeld = false;

  private readonly frameRate = new FrameRate();
  private readonly runs: Runs;
  private readonly pacer: Pacer;
  private readonly reporter: Reporter;
  private readonly listener: RunListener = {
    done: (run, answer) => this.onDone(run, answer),
    crashed: (run, crash) => this.onCrash(run, crash),
    isPatient: () => this.controls.debugging,
  };

  constructor(
    private readonly surroundings: Surroundings,
    public data: GameData,
    private saved: SavedData,
    private controls: Controls,
  ) {
    this.timeline = new Timeline(new Recording(surroundings.newSeed(), saved), 0);
    this.runs = new Runs(surroundings.time);
    this.reporter = new Reporter(surroundings);
    this.pacer = new Pacer(surroundings.time, {
      isPlaying: () => this.shown !== undefined && !this.crash && !this.controls.paused,
      isReady: () => this.isReadyToPlay(),
      speed: () => this.controls.speed,
      play: (ticks) => this.play(ticks),
    });
    surroundings.loadSounds(data.assets);
  }

  setCart(cart: CartCode): void {
    this.cart = cart;
    this.reload();
  }

  setData(data: GameData): void {
    this.data = data;
    this.surroundings.loadSounds(data.assets);
    this.reload();
  }

  updateAssets(changes: AssetChange[]): void {
    this.data = withAssets(this.data, changes, this.ownCells);
    this.surroundings.loadSounds(this.data.assets);
    this.runs.updateAssets(changes);
    this.timeline.frames.outdate();
    if (this.crash || this.isCrashHeld) this.startAfter(RETRY_MILLISECONDS, () => this.reload());
    this.proceed();
  }

  setControls(controls: Controls): void {
    if (controls.paused !== this.controls.paused) this.frameRate.interrupt();
    if (!same(controls.overlays, this.controls.overlays)) this.timeline.frames.outdate();
    this.controls = controls;
    this.proceed();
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

  /** Shows the best picture that there is of a tick at once, and the true one as soon as a run brings it. */
  seek(tick: number): void {
    this.timeline.seek(tick);
    this.crash = undefined;
    this.afterJump();
    if (!this.runs.areComing && this.needsRun()) this.startAfter(REWIND_MILLISECONDS, () => this.proceed());
    this.proceed();
  }

  /** One tick on or back. At the end of the recording, one on is a new tick. */
  step(by: 1 | -1): void {
    const { recording, tick } = this.timeline;
    if (by < 0 || !recording.isLive) this.seek(tick + by);
    else if (!this.crash) this.playOn(1);
  }

  /** Forgets what came after this tick, so that the player carries on from here. */
  takeOver(): void {
    if (this.runs.current?.hasPassedPlayhead) this.runs.dropCurrent();
    this.timeline.cut();
    this.proceed();
  }

  private begin(recording: Recording): void {
    this.runs.dropCurrent();
    this.surroundings.resetInput();
    this.timeline = new Timeline(recording, ++this.timelines);
    this.timeline.seek(0);
    this.lastKept = recording.kept;
    this.startNext();
  }

  /** A rewound or looping game always replays, since the point is to see the same moment again. */
  private reload(): void {
    const { reload, loop } = this.controls;
    const mode = loop || !this.timeline.recording.isLive ? "replay" : reload;

    if (mode === "restart") this.restart();
    else if (mode === "keep") this.restartKeeping();
    else {
      this.timeline.frames.outdate();
      this.runs.currentIsOld = true;
      if (loop) this.timeline.seek(loop.from);
      if (!this.timeline.recording.isLive) this.runs.dropCurrent();
      this.startNext();
    }
  }

  private restartKeeping(): void {
    const { current } = this.runs;
    this.startAfter(current ? STUCK_MILLISECONDS : 0, () => this.restart(this.lastKept));
    current?.askKept((kept) => this.restart(kept));
  }

  private startAfter(delay: number, start: () => void): void {
    this.cancelStart?.();
    this.cancelStart = this.surroundings.time.after(delay, () => {
      this.cancelStart = undefined;
      start();
    });
  }

  private startNext(): void {
    this.cancelStart?.();
    this.cancelStart = undefined;
    this.isCrashHeld = false;
    if (!this.cart) return;

    this.runs.startNext(
      new Run(this.cart, this.data, this.timeline.recording, this.surroundings, this.listener),
    );
    this.proceed();
  }

  private isReadyToPlay(): boolean {
    const { current, next } = this.runs;
    if (this.timeline.playsBack(this.controls.loop)) return this.timeline.shot !== undefined;
    return current?.busy === false && current.behind === 0 && !next?.holdsGame;
  }

  private play(ticks: number): void {
    const { loop } = this.controls;
    if (!this.timeline.playsBack(loop)) {
      this.playOn(ticks);
      return;
    }

    // What is pressed during playback must not pile up for later.
    this.surroundings.pollInput();
    this.timeline.playBack(ticks, loop);
    this.afterJump();
    this.proceed();
  }

  private playOn(ticks: number): void {
    this.timeline.playOn(ticks, this.surroundings.pollInput());
    this.proceed();
  }

  private afterJump(): void {
    const { frames, tick, shot } = this.timeline;
    this.runs.followJump();
    this.show(this.controls.paused ? frames.nearest(tick) : shot);
  }

  private show(shot?: Shot): void {
    if (!shot || shot === this.shown) return;

    this.hearUpTo(shot);
    this.shown = shot;
    this.surroundings.show(shot.picture);
    if (!this.controls.paused) this.frameRate.count(this.surroundings.time.now());
  }

  private get isAudible(): boolean {
    const { paused, speed, muted } = this.controls;
    return !paused && !muted && speed === 1 && !this.crash;
  }

  /** The ticks that a reload or a rewind passes over are never shown, and so never heard. */
  private hearUpTo(shot: Shot): void {
    const ticks = shot.tick - (this.shown?.tick ?? -1);
    if (!this.isAudible || ticks === 0) return;

    const between =
      ticks <= MOST_TICKS_HEARD ? this.timeline.frames.leadingUpTo(shot.tick - 1, ticks - 1) : [];
    for (const { mix } of [...between, shot]) if (mix) this.surroundings.hear(mix);
  }

  private onDone(run: Run, { shots, layers }: Done): void {
    const { runs, timeline } = this;
    for (const shot of shots) this.spareBuffer = timeline.frames.add(shot) ?? this.spareBuffer;

    if (run === runs.next?.run) {
      runs.next.review(this.surroundings.time.now());
      if (shots.length > 0 && run.behind === 0) {
        runs.handOver();
        this.crash = undefined;
      }
    }

    const last = shots.at(-1);
    if (run === runs.current && last && run.behind >= 0 && run.behind <= LAST_STRETCH_TICKS) {
      timeline.recording.seen = Math.max(timeline.recording.seen, run.tick);
      if (last.tick === timeline.tick || timeline.recording.isLive) this.show(last);
      if (timeline.recording.isLive) this.save(run.takeSave());
      if (layers) this.reporter.layers(layers);
      if (layers) this.inspected = last;
    }
    this.proceed();
  }

  /** The recording stays whole, so mending the fault leads back to where the game stood. */
  private onCrash(run: Run, crash: Crash): void {
    const { runs } = this;
    if (run.tick > 0) this.lastKept = run.kept ?? this.lastKept;

    if (run === runs.current) {
      this.save(run.takeSave());
      this.halt(crash);
    } else {
      runs.dropNext();
      this.isCrashHeld = runs.current !== undefined && runs.currentIsOld;
      // An asset that it wanted may have come since it started, as when a checkout changes both.
      if (run.data !== this.data) this.startAfter(RETRY_MILLISECONDS, () => this.startNext());
      else if (this.isCrashHeld) this.startAfter(HALF_TYPED_MILLISECONDS, () => this.halt(crash));
      else this.halt(crash);
    }
    this.proceed();
  }

  private halt(crash: Crash): void {
    this.runs.dropCurrent();
    this.frameRate.interrupt();

    // The fault of an old build is no news while a newer one is on its way.
    if (!this.runs.next) this.crash = crash;
    this.proceed();
  }

  private save(saved?: SavedData): void {
    if (!saved) return;
    this.saved = saved;
    this.surroundings.save(saved);
  }

  /** Whether stored frames will not do: the true one is missing, or new ticks are to be played, or its parts seen. */
  private needsRun(): boolean {
    const { paused, inspecting, loop } = this.controls;
    const { shot } = this.timeline;
    if (paused) return !shot || (inspecting && shot !== this.inspected);
    return !shot || !this.timeline.playsBack(loop);
  }

  /** Gives each idle run what it has left to do. Every change of state ends here. */
  private proceed(): void {
    const { current, next, areComing, currentIsOld } = this.runs;
    if (this.cart && !areComing && !this.crash && !this.cancelStart && this.needsRun()) {
      this.startNext();
      return;
    }

    if (current && !current.busy) {
      const isStill = this.controls.paused || !this.timeline.recording.isLive;
      if (current.behind > 0) current.advance(this.look(current));
      else if (current.behind === 0 && isStill && !currentIsOld && this.needsRun())
        current.redraw(this.look(current));
    }
    if (next && !next.run.busy) {
      if (next.run.behind === 0) next.run.redraw(this.look(next.run));
      else next.run.advance(this.look(next.run));
    }

    this.pacer.wake();
    this.surroundings.setAudible(this.isAudible);
    const { paused, inspecting } = this.controls;
    const replayed = next?.progress(this.surroundings.time.now());
    this.reporter.status({ started: this.shown !== undefined, replayed, crash: this.crash });
    this.reporter.timeline(this.timeline, { playing: !paused && !this.crash, inspecting });
  }

  /** A reload brings only its last frames, for speed. A rewind brings all that there is room for, to scrub through. */
  private look(run: Run): Presentation {
    const { frames, recording, tick } = this.timeline;
    const { overlays, inspecting, paused } = this.controls;
    const { width, height, color } = this.data.settings;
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
