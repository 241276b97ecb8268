import type { Mix } from "../../../../engine/audio/mix";
import { MixUnpacker } from "../../../../engine/audio/mix-wire";
import type { SoundOrigin } from "../../../../engine/audio/sound-data";
import type { Crash } from "../../messages/frame-messages";
import type { KeptState } from "../../messages/kept-value";
import { LONGEST_SECONDS } from "../../messages/limits";
import type {
  AdvanceRequest,
  Crashed,
  Done,
  FromWorker,
  Presentation,
  WorkerRequest,
} from "../../messages/worker-messages";
import type { History, Position } from "./history";
import type { Recording } from "./recording";
import { SnapshotShelf } from "./snapshot-shelf";
import type { Cancel, RunWorker, Surroundings } from "./surroundings";

/** Bounds the events in one message. */
const MOST_TICKS_A_REQUEST = 1200;
/** Going to a snapshot costs about as much as running this many ticks. */
const TICKS_WORTH_A_JUMP = 120;
/** A live build stops its own loops, and is given this much longer to do so. */
const GRACE_SECONDS = 4;

export interface RunListener {
  done(run: Run, answer: Done, mixes: Mix[]): void;
  crashed(run: Run, crash: Crash, details: Partial<Crashed>): void;
  /** Whether to wait for a silent run for as long as it takes. */
  isPatient?(): boolean;
}

export type AdvanceOptions = Pick<AdvanceRequest, "hastyMilliseconds" | "snapshotAt" | "wantsSaved">;

/** A game that is played by a recording and a history, in a worker of its own. It has one request out at a time. */
export class Run {
  readonly shelf = new SnapshotShelf();
  position: Position = { tick: 0, edits: 0 };
  /** When the unanswered request was sent. */
  busySince?: number;
  isStopped = false;

  private readonly worker: RunWorker;
  private readonly unpacker = new MixUnpacker<SoundOrigin>();
  /** The history that the unanswered request goes by. */
  private asked: History;
  /** The ticks that it has been asked to run. */
  private reach = 0;
  /** Set while it holds the state of a crash, or of input that has since been cut. */
  private isLost = false;
  private onKept?: (kept?: KeptState) => void;
  private cancelWatch?: Cancel;

  /** `isExact` keeps shaders off the GPU, so that the pixels are those of a headless run. */
  constructor(
    public history: History,
    private readonly recording: Recording,
    private readonly surroundings: Surroundings,
    public listener: RunListener,
    isExact = false,
  ) {
    const { program, data } = history;
    const { seed, saved, kept } = recording;
    const startTime = recording.startTimeFor(data.settings);
    this.asked = history;
    this.worker = surroundings.takeWorker((message) => this.receive(message));
    this.request({
      type: "start",
      program,
      data,
      seed,
      startTime,
      start: recording.start?.cellIn(data),
      saved,
      kept,
      isExact,
      isQuiet: recording.seen > 0,
    });
  }

  /** Ticks done. */
  get tick(): number {
    return this.position.tick;
  }

  get busy(): boolean {
    return this.busySince !== undefined;
  }

  /** The ticks that it has yet to run to reach the playhead. It is negative after a rewind. */
  get behind(): number {
    return this.recording.playhead - this.tick;
  }

  /** Whether what it holds is something that really happened, by the recording and the history as they now are. */
  get isTrue(): boolean {
    return !this.isLost && this.history.passes(this.position);
  }

  get isAtPlayhead(): boolean {
    return this.isTrue && this.behind === 0;
  }

  /** Whether it has been given every edit up to where it stands. */
  get hasAllEdits(): boolean {
    return this.history.upTo(this.position.edits, this.tick).length === 0;
  }

  /** How many ticks it must run to show the playhead, going back first if need be. Infinite if it cannot. */
  get distance(): number {
    const { playhead } = this.recording;
    const from = Math.max(
      this.canGoOn ? this.tick : -Infinity,
      this.shelf.latest(this.history, playhead)?.tick ?? -Infinity,
    );
    return playhead - from;
  }

  private get canGoOn(): boolean {
    return this.isTrue && this.reach <= this.recording.playhead;
  }

  /** Runs some or all of the ticks up to the playhead, from where it stands or from a snapshot. */
  advance(present: Presentation, options: AdvanceOptions = {}): void {
    const { playhead, seen } = this.recording;
    const from = this.jump(this.shelf.latest(this.history, playhead));
    if (this.behind === 0) {
      this.redraw(present, from);
      return;
    }

    this.reach = this.tick + Math.min(this.behind, MOST_TICKS_A_REQUEST);
    const events = this.recording.between(this.tick, this.reach);
    const edits = this.history.upTo(this.position.edits, this.reach - 1);
    this.request({
      type: "advance",
      from,
      to: this.reach,
      events,
      edits,
      quietUntil: seen,
      present,
      ...options,
    });
  }

  /** For when the input from a tick on has been forgotten. */
  cutAt(length: number): void {
    this.shelf.keepOnly(({ tick }) => tick <= length);
    this.isLost ||= this.reach > length;
  }

  /** It is not called back if the run hangs or is stopped first. */
  askKept(onKept: (kept?: KeptState) => void): void {
    this.onKept = onKept;
    this.worker.post({ type: "keep" });
  }

  /** Nothing is heard of it afterwards, even what its worker has already sent. */
  stop(): void {
    this.isStopped = true;
    this.cancelWatch?.();
    this.worker.terminate();
  }

  private jump(snapshot: ReturnType<SnapshotShelf["latest"]>): number | undefined {
    if (!snapshot || (this.canGoOn && snapshot.tick < this.tick + TICKS_WORTH_A_JUMP)) return undefined;

    this.position = snapshot;
    this.reach = snapshot.tick;
    this.isLost = false;
    return snapshot.id;
  }

  /** At the end of the recording, the edits that wait for the next tick are shown too. */
  private redraw(present: Presentation, from?: number): void {
    const edits = this.recording.isLive ? this.history.upTo(this.position.edits, this.tick) : [];
    this.request({ type: "redraw", from, edits, present });
  }

  private request(request: WorkerRequest): void {
    const buffer = request.type === "start" ? undefined : request.present?.buffer;
    this.asked = this.history;
    this.busySince = this.surroundings.time.now();
    this.watch(request.type === "start" ? "setup" : "tick", 1);
    this.worker.post(
      { ...request, forget: this.shelf.takeGivenUp(), isPatient: this.listener.isPatient?.() },
      buffer && [buffer],
    );
  }

  /** It counts seconds one by one, so that a computer waking from sleep is not taken for a hung cart. */
  private watch(stage: keyof typeof LONGEST_SECONDS, seconds: number): void {
    this.cancelWatch = this.surroundings.time.after(1000, () => {
      if (this.listener.isPatient?.()) return this.watch(stage, 1);
      if (seconds < LONGEST_SECONDS[stage] + (this.history.program.isPlain ? 0 : GRACE_SECONDS))
        return this.watch(stage, seconds + 1);

      const culprit = stage === "setup" ? "its setup" : "a tick";
      const message = `The game was stopped because ${culprit} ran for over ${seconds} seconds. Look for a loop that never ends.`;
      this.stop();
      this.listener.crashed(
        this,
        { message, places: [], tick: stage === "tick" ? this.tick : undefined },
        {},
      );
    });
  }

  private receive(message: FromWorker): void {
    if (this.isStopped) return;

    if (message.type === "log")
      this.surroundings.log({ level: message.level, text: message.text, places: message.places });
    else if (message.type === "kept") this.onKept?.(message.kept);
    else if (message.type === "done") this.onDone(message);
    else this.onCrashed(message);
  }

  private arrive({
    tick = 0,
    edits = 0,
    snapshots = [],
  }: Partial<Pick<Done, "tick" | "edits" | "snapshots">>): void {
    this.cancelWatch?.();
    this.busySince = undefined;
    this.position = this.asked.positionAt(tick, edits);
    this.reach = tick;
    for (const note of snapshots)
      this.shelf.add({ ...note, ...this.asked.positionAt(note.tick, note.edits) });
    if (this.isLost) this.shelf.keepOnly(({ id }) => !snapshots.some((note) => note.id === id));
  }

  private onDone(answer: Done): void {
    this.arrive(answer);
    const mixes = (answer.mixes ?? []).map((packed) => this.unpacker.unpack(packed));
    for (const shot of answer.shots) shot.mix = mixes.at(shot.tick - answer.tick);
    this.listener.done(this, answer, mixes);
  }

  /** The crash of a build that has been taken back meanwhile is no news. */
  private onCrashed(crashed: Crashed): void {
    const { message, places, tick } = crashed;
    this.arrive(crashed);
    for (const packed of crashed.mixes ?? []) this.unpacker.unpack(packed);

    const wasTrue = this.isTrue;
    this.isLost = true;
    if (wasTrue) this.listener.crashed(this, { message, places, tick }, crashed);
    else this.listener.done(this, { type: "done", tick: this.tick, edits: 0, shots: [], snapshots: [] }, []);
  }
}
