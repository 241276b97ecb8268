// The preview's state machine. The `current` run is on the display; a reload starts a `next` one on
// the same recording, which takes its place once it has caught up.
import type { AssetEntry, GameData } from "../../../engine/console/game-data";
import type { Picture } from "../../../engine/graphics/picture";
import { withAssets } from "../asset-changes";
import type { CartCode, Controls, Crash, SavedData } from "../protocol";
import type { Presentation } from "../worker/protocol";
import { CatchUp } from "./catch-up";
import { FrameRate } from "./frame-rate";
import { Pacer } from "./pacer";
import { Recording } from "./recording";
import { Run } from "./run";
import type { Cancel, Surroundings } from "./surroundings";

/** A run that has been silent this long is not waited for once there is a newer build. */
const STUCK_MILLISECONDS = 500;

/** A crashed cart is tried again when its assets have been still this long, not at each dab of a stroke. */
const RETRY_MILLISECONDS = 150;

export class Session {
  private cart?: CartCode;
  private recording: Recording;
  private current?: Run;
  private next?: CatchUp;
  private crash?: Crash;
  private started = false;
  /** What has changed since the picture on the display was asked for. */
  private outdated?: "assets" | "overlays";
  private cancelRetry?: Cancel;
  private reported = "";
  private readonly frameRate = new FrameRate();
  private readonly pacer: Pacer;

  constructor(
    private readonly surroundings: Surroundings,
    private data: GameData,
    private saved: SavedData,
    private controls: Controls,
  ) {
    this.recording = new Recording(surroundings.newSeed(), saved);
    this.pacer = new Pacer(surroundings.time, {
      isPlaying: () => this.current !== undefined && !this.controls.paused,
      isReady: () => this.current?.busy === false && !this.next?.holdsGame,
      play: (ticks) => this.play(ticks),
    });
  }

  setCart(cart: CartCode): void {
    this.cart = cart;
    this.reload();
  }

  setData(data: GameData): void {
    this.data = data;
    this.reload();
  }

  updateAssets(entries: AssetEntry[]): void {
    this.data = withAssets(this.data, entries);
    this.current?.updateAssets(entries);
    this.next?.run.updateAssets(entries);
    this.outdated = "assets";

    if (this.crash) this.retrySoon();
    this.proceed();
  }

  setControls(controls: Controls): void {
    if (controls.paused !== this.controls.paused) this.frameRate.interrupt();
    this.controls = controls;
    this.outdated ??= "overlays";
    this.proceed();
  }

  /** Starts the newest build on a new recording. It is also how a long replay is skipped. */
  restart(): void {
    this.dropCurrent();
    this.surroundings.resetInput();
    this.recording = new Recording(this.surroundings.newSeed(), this.saved);
    this.startNext();
  }

  clearSaved(): void {
    this.save({});
    this.restart();
  }

  private reload(): void {
    if (this.controls.reload === "restart") this.restart();
    else this.startNext();
  }

  private retrySoon(): void {
    this.cancelRetry?.();
    this.cancelRetry = this.surroundings.time.after(RETRY_MILLISECONDS, () => this.reload());
  }

  private startNext(): void {
    if (!this.cart) return;

    const now = this.surroundings.time.now();
    if (now - (this.current?.busySince ?? now) > STUCK_MILLISECONDS) this.dropCurrent();
    this.cancelRetry?.();
    this.next?.run.stop();

    const run = new Run(this.cart, this.data, this.recording, this.surroundings, {
      done: (run, picture) => this.onDone(run, picture),
      crashed: (run, crash) => this.onCrash(run, crash),
    });
    this.next = new CatchUp(run, now);
    this.proceed();
  }

  private dropCurrent(): void {
    this.current?.stop();
    this.current = undefined;
    this.frameRate.interrupt();
  }

  private play(ticks: number): void {
    this.recording.extend(ticks, this.surroundings.pollInput());
    this.proceed();
  }

  private onDone(run: Run, picture?: Picture): void {
    if (run === this.next?.run) {
      this.next.review(this.surroundings.time.now());
      if (picture && run.behind === 0) this.handOver(run);
    }
    if (run === this.current && picture) this.present(run, picture);
    this.proceed();
  }

  private handOver(run: Run): void {
    this.dropCurrent();
    this.cancelRetry?.();
    this.current = run;
    this.next = undefined;
    this.crash = undefined;
    this.started = true;
  }

  private present(run: Run, picture: Picture): void {
    this.recording.seen = Math.max(this.recording.seen, run.tick);
    this.surroundings.show(picture);
    if (!this.controls.paused) this.frameRate.count(this.surroundings.time.now());
    this.save(run.takeSave());
  }

  /** The recording stays whole, so mending the fault leads back to where the game stood. */
  private onCrash(run: Run, crash: Crash): void {
    if (run === this.current) this.save(run.takeSave());
    else this.next = undefined;
    this.dropCurrent();

    // The fault of an old build is no news while a newer one is on its way.
    if (!this.next) this.crash = crash;
    this.proceed();
  }

  private save(saved?: SavedData): void {
    if (!saved) return;
    this.saved = saved;
    this.surroundings.save(saved);
  }

  /** Gives each idle run what it has left to do. Every change of state ends here. */
  private proceed(): void {
    const { current, next } = this;
    if (current && !current.busy) this.keepUp(current);
    if (next && !next.run.busy) next.run.advance(next.inLastStretch ? this.look() : undefined);

    this.pacer.wake();
    this.report();
  }

  private keepUp(run: Run): void {
    if (run.behind > 0) run.advance(this.look());
    else if (this.outdated && this.controls.paused) run.redraw(this.look(), this.outdated === "assets");
    else return;

    this.outdated = undefined;
  }

  private look(): Presentation {
    return { overlays: this.controls.overlays, fps: this.frameRate.perSecond };
  }

  private report(): void {
    const replayed = this.next?.progress(this.surroundings.time.now());
    const status = { started: this.started, replayed, crash: this.crash };
    const summary = JSON.stringify(status);
    if (summary === this.reported) return;

    this.reported = summary;
    this.surroundings.report(status);
  }
}
