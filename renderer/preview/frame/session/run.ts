import type { Mix } from "../../../../engine/audio/mix";
import { MixUnpacker } from "../../../../engine/audio/mix-wire";
import type { SoundOrigin } from "../../../../engine/audio/sound-data";
import type { GameData } from "../../../../engine/base/game-data";
import type { AssetChange } from "../../messages/asset-changes";
import type { CartCode, Crash, SavedData } from "../../messages/frame-messages";
import type { KeptState } from "../../messages/kept-value";
import type { Done, FromWorker, Presentation, WorkerRequest } from "../../messages/worker-messages";
import type { Recording } from "./recording";
import type { Cancel, RunWorker, Surroundings } from "./surroundings";

/** Bounds the events in one message. */
const MOST_TICKS_A_REQUEST = 1200;

const PATIENCE_SECONDS = { setup: 10, tick: 4 };

export interface RunListener {
  done(run: Run, answer: Done, mixes: Mix[]): void;
  crashed(run: Run, crash: Crash): void;
  /** Whether to wait for a silent run for as long as it takes. */
  isPatient?(): boolean;
}

/** One build playing one recording from its start, in a worker of its own. It has one request out at a time. */
export class Run {
  /** Ticks done. */
  tick = 0;
  /** When the unanswered request was sent. */
  busySince?: number;
  /** What the cart had kept when it crashed. */
  kept?: KeptState;

  private readonly worker: RunWorker;
  private readonly build: number;
  private readonly unpacker = new MixUnpacker<SoundOrigin>();
  private unreportedSave?: SavedData;
  /** The ticks that it has been asked to run. */
  private reach = 0;
  private onKept?: (kept?: KeptState) => void;
  private cancelWatch?: Cancel;
  private stopped = false;

  constructor(
    { build, ...cart }: CartCode,
    /** As it was at the start. */
    readonly data: GameData,
    private readonly recording: Recording,
    private readonly surroundings: Surroundings,
    private readonly listener: RunListener,
  ) {
    this.build = build;
    this.worker = surroundings.takeWorker((message) => this.receive(message));
    this.request({
      type: "start",
      ...cart,
      data,
      seed: recording.seed,
      saved: recording.saved,
      kept: recording.kept,
    });
  }

  get busy(): boolean {
    return this.busySince !== undefined;
  }

  /** The ticks that it has yet to run to reach the playhead. It is negative after a rewind. */
  get behind(): number {
    return this.recording.playhead - this.tick;
  }

  /** A run cannot go back, so one that has passed the playhead, or is about to, cannot show it. */
  get hasPassedPlayhead(): boolean {
    return this.reach > this.recording.playhead;
  }

  /** Runs some or all of the ticks that it is behind. */
  advance(present: Presentation): void {
    this.reach = this.tick + Math.min(this.behind, MOST_TICKS_A_REQUEST);
    const events = this.recording.between(this.tick, this.reach);
    this.request({ type: "advance", to: this.reach, events, quietUntil: this.recording.seen, present });
  }

  redraw(present: Presentation): void {
    this.request({ type: "redraw", present });
  }

  /** It is not called back if the run hangs or is stopped first. */
  askKept(onKept: (kept?: KeptState) => void): void {
    this.onKept = onKept;
    this.worker.post({ type: "keep" });
  }

  updateAssets(changes: AssetChange[]): void {
    this.worker.post({ type: "assets", changes });
  }

  /** The cart's saved data, if it has changed since the last call. */
  takeSave(): SavedData | undefined {
    const saved = this.unreportedSave;
    this.unreportedSave = undefined;
    return saved;
  }

  /** Nothing is heard of it afterwards, even what its worker has already sent. */
  stop(): void {
    this.stopped = true;
    this.cancelWatch?.();
    this.worker.terminate();
  }

  private request(request: WorkerRequest): void {
    const buffer = request.type === "start" ? undefined : request.present?.buffer;
    this.busySince = this.surroundings.time.now();
    this.watch(request.type === "start" ? "setup" : "tick", 1);
    this.worker.post(request, buffer && [buffer]);
  }

  /** It counts seconds one by one, so that a computer waking from sleep is not taken for a hung cart. */
  private watch(stage: keyof typeof PATIENCE_SECONDS, seconds: number): void {
    this.cancelWatch = this.surroundings.time.after(1000, () => {
      if (this.listener.isPatient?.()) return this.watch(stage, 1);
      if (seconds < PATIENCE_SECONDS[stage]) return this.watch(stage, seconds + 1);

      const culprit = stage === "setup" ? "its setup" : "a tick";
      const message = `The game was stopped because ${culprit} ran for over ${seconds} seconds. Look for a loop that never ends.`;
      this.crash({
        build: this.build,
        message,
        frames: [],
        tick: stage === "tick" ? this.reach - 1 : undefined,
      });
    });
  }

  private crash(crash: Crash): void {
    this.stop();
    this.listener.crashed(this, crash);
  }

  private receive(message: FromWorker): void {
    if (this.stopped) return;

    const { build } = this;
    if (message.type === "log") {
      this.surroundings.log({ build, level: message.level, text: message.text, frames: message.frames });
    } else if (message.type === "crashed") {
      this.unreportedSave = message.saved ?? this.unreportedSave;
      this.kept = message.kept;
      this.crash({ build, message: message.message, frames: message.frames, tick: message.tick });
    } else if (message.type === "kept") {
      this.onKept?.(message.kept);
    } else if (message.type === "done") {
      this.cancelWatch?.();
      this.busySince = undefined;
      this.tick = message.tick;
      this.reach = message.tick;
      this.unreportedSave = message.saved ?? this.unreportedSave;

      const mixes = (message.mixes ?? []).map((packed) => this.unpacker.unpack(packed));
      for (const shot of message.shots) shot.mix = mixes.at(shot.tick - message.tick);
      this.listener.done(this, message, mixes);
    }
  }
}
