import type { AssetEntry, GameData } from "../../../engine/console/game-data";
import type { Picture } from "../../../engine/graphics/picture";
import type { CartCode, Crash, SavedData } from "../protocol";
import type { FromWorker, Presentation, WorkerRequest } from "../worker/protocol";
import type { Recording } from "./recording";
import type { Cancel, RunWorker, Surroundings } from "./surroundings";

/** Bounds the events in one message. */
const MOST_TICKS_A_REQUEST = 1200;

const PATIENCE_SECONDS = { setup: 10, tick: 4 };

export interface RunListener {
  done(run: Run, picture?: Picture): void;
  crashed(run: Run, crash: Crash): void;
}

/** One build playing one recording from its start, in a worker of its own. It has one request out at a time. */
export class Run {
  /** Ticks done. */
  tick = 0;
  /** When the unanswered request was sent. */
  busySince?: number;

  private readonly worker: RunWorker;
  private readonly build: number;
  private unreportedSave?: SavedData;
  private buffer?: ArrayBuffer;
  private cancelWatch?: Cancel;
  private stopped = false;

  constructor(
    { build, code }: CartCode,
    data: GameData,
    private readonly recording: Recording,
    private readonly surroundings: Surroundings,
    private readonly listener: RunListener,
  ) {
    this.build = build;
    this.worker = surroundings.takeWorker((message) => this.receive(message));
    this.request({ type: "start", code, data, seed: recording.seed, saved: recording.saved });
  }

  get busy(): boolean {
    return this.busySince !== undefined;
  }

  /** The recorded ticks that it has yet to run. */
  get behind(): number {
    return this.recording.length - this.tick;
  }

  /** Runs some or all of the ticks that it is behind. */
  advance(look?: Presentation): void {
    const to = this.tick + Math.min(this.behind, MOST_TICKS_A_REQUEST);
    const events = this.recording.between(this.tick, to);
    const present = look && this.withBuffer(look);
    this.request({ type: "advance", to, events, quietUntil: this.recording.seen, present });
  }

  redraw(look: Presentation, render: boolean): void {
    this.request({ type: "redraw", render, present: this.withBuffer(look) });
  }

  updateAssets(entries: AssetEntry[]): void {
    this.worker.post({ type: "assets", entries });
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

  private withBuffer(look: Presentation): Presentation {
    const { buffer } = this;
    this.buffer = undefined;
    return { ...look, buffer };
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
      if (seconds < PATIENCE_SECONDS[stage]) return this.watch(stage, seconds + 1);

      const culprit = stage === "setup" ? "its setup" : "a tick";
      const message = `The game was stopped because ${culprit} ran for over ${seconds} seconds. Look for a loop that never ends.`;
      this.crash({ build: this.build, message, frames: [] });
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
      this.crash({ build, message: message.message, frames: message.frames });
    } else if (message.type === "done") {
      this.cancelWatch?.();
      this.busySince = undefined;
      this.tick = message.tick;
      this.unreportedSave = message.saved ?? this.unreportedSave;
      if (message.picture) this.buffer = message.picture.bytes.buffer as ArrayBuffer;
      this.listener.done(this, message.picture);
    }
  }
}
