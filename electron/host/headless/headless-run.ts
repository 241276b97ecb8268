import { performance } from "node:perf_hooks";
import { setImmediate as nextTurn } from "node:timers/promises";
import { inspect } from "node:util";
import { promiseHooks } from "node:v8";
import type { Mix } from "../../../engine/audio/mix";
import { setCurrentConsole } from "../../../engine/base/current-console";
import { Console } from "../../../engine/console/console";
import { type Replay, ReplayCursor } from "../../../engine/console/replay";
import { chooseStart } from "../../../engine/console/start-place";
import { warnOfNativePromises } from "../../../engine/console/time/native-promises";
import type { Picture } from "../../../engine/graphics/picture";
import { type CartFrame, cartFrames, loadCart } from "../../../engine/loading/load-cart";
import { locateError } from "../../../engine/loading/locate-error";
import { keyNameChecker } from "../../../engine/problems/key-names";
import { describeProblem, ProblemError } from "../../../engine/problems/problem";
import type { BuiltProject } from "../bundler/build-project";
import { CartLog, type LogText } from "./cart-log";
import { MemoryLimit } from "./memory-limit";
import { watchdog } from "./watchdog";
import { ABORT_SECONDS, TICK_LIMIT_SECONDS } from "./watchdog-protocol";

export const DEFAULT_SEED = 0;

const UNSEEN = { isUnseen: true };

/** A time limit costs a thread to set, so one covers as many ticks as start within this time. */
const BATCH_MILLISECONDS = 50;

/** A cart whose promises took a turn so shortly before it was stopped was stuck in a chain of them. */
const CHAIN_MILLISECONDS = 2000;

export interface RunOptions {
  replay?: Replay;
  /** It overrides the replay's. */
  seed?: number;
  /** Gets what is to be heard in each tick. */
  onMix?(mix: Mix): void;
  /** The run waits for each piece of the cart's log to be taken. */
  onLog(log: LogText): Promise<void>;
  /** Ends the process, from inside a cart that cannot be unwound. `log` is what `onLog` has yet to get. */
  onAbort(error: ProblemError, log: LogText[]): never;
  /** The memory that the caller will take for what it records, which is not the cart's doing. */
  recordingBytes?: number;
}

/** A run that is given a replay or a seed is one to be repeated, so it never reads the real time. */
function startTimeOf({ data }: BuiltProject, { replay, seed }: RunOptions): number | undefined {
  if (replay || seed !== undefined) return replay?.startTime;
  return data.settings.clock === "real" ? Date.now() : undefined;
}

/** Plays a cart with no window and no clock. Whatever the cart does wrong is thrown as a ProblemError. */
export class HeadlessRun {
  private readonly console: Console;
  private readonly input: ReplayCursor;
  private readonly log = new CartLog();
  private readonly memory: MemoryLimit;
  private booted = false;
  private lastPromiseTurn = Number.NEGATIVE_INFINITY;

  constructor(
    private readonly project: BuiltProject,
    private readonly options: RunOptions,
  ) {
    const { replay, seed = replay?.seed ?? DEFAULT_SEED } = options;
    const startTime = startTimeOf(project, options);
    this.console = new Console({ data: project.data, seed, startTime, saved: replay?.saved });
    this.console.game.inputState.keys.onName = keyNameChecker((message) => this.warn(message));

    const { scheduler } = this.console.game;
    warnOfNativePromises(scheduler, (message) => this.warn(message));
    scheduler.onTurn = () => {
      this.lastPromiseTurn = performance.now();
    };
    this.input = new ReplayCursor(replay?.events ?? []);
    this.memory = new MemoryLimit(options.recordingBytes);
    this.console.game.warn = (message) => {
      this.warn(message);
      return true;
    };
    if (replay?.start && !chooseStart(this.console.game, replay.start))
      this.warn(
        `the replay starts in the map ${JSON.stringify(replay.start.map)}, which the wad does not have`,
      );
  }

  /** Plays on until `ticks` are done in all. `onFrame` gets each tick's picture, valid only for that call. */
  async playTo(ticks: number, onFrame?: (picture: Picture) => void): Promise<void> {
    if (!this.booted) {
      await this.guard(() => this.console.boot(() => loadCart(this.project.cart.code, this.log.console)));
      this.booted = true;
    }
    while (this.console.tick < ticks) await this.guard(() => this.playBatch(ticks, onFrame));
  }

  picture(): Picture {
    return this.console.picture();
  }

  private playBatch(ticks: number, onFrame?: (picture: Picture) => void): void {
    const end = performance.now() + BATCH_MILLISECONDS;
    do {
      this.console.step(this.input.at(this.console.tick), onFrame ? undefined : UNSEEN);
      this.options.onMix?.(this.console.mix());
      onFrame?.(this.console.picture());
    } while (this.console.tick < ticks && !this.log.isFull && performance.now() < end);
  }

  private async guard(work: () => void): Promise<void> {
    const failures: ProblemError[] = [];
    const fail = (error: unknown) => failures.push(this.locate(error));

    // What the cart throws into one of the platform's own promises, Node reports a turn later.
    process.on("uncaughtException", fail).on("unhandledRejection", fail);
    watchdog().begin((frames) => this.checkMemory(frames));
    try {
      if (!watchdog().finishes(work)) failures.push(this.tooSlow(this.stuckPart));
    } catch (error) {
      fail(error);
    }

    await this.settlePromises();
    await watchdog().end();
    if (failures.length === 0) this.checkMemory([]);

    for (const text of this.log.take()) await this.options.onLog(text);
    process.off("uncaughtException", fail).off("unhandledRejection", fail);

    if (failures.length > 0) throw failures[0];
  }

  /** A chain of the platform's own promises never lets the next turn come, and cannot be unwound: only exiting ends it. */
  private async settlePromises(): Promise<void> {
    const start = performance.now();
    const stopWatching = promiseHooks.onBefore(() => {
      const seconds = (performance.now() - start) / 1000;
      if (seconds > (watchdog().hasSearched ? TICK_LIMIT_SECONDS : ABORT_SECONDS))
        this.abort(this.tooSlow("a promise of the cart"));
    });
    const outer = setCurrentConsole(this.console.game);
    await nextTurn();
    setCurrentConsole(outer);
    stopWatching();
  }

  /** `frames` are where the cart is, if it is running. */
  private checkMemory(frames: readonly CartFrame[]): void {
    const megabytes = this.memory.exceeded();
    if (megabytes === undefined) return;

    const message = `the cart took more than ${megabytes} MB of memory and was stopped (in ${this.part}). Look for a list that only grows, or for surfaces that are made again and again and kept`;
    this.abort(this.problemAt(frames, message));
  }

  private abort(error: ProblemError): never {
    // The watchdog opens a file at each poll, which must not happen while the process lets go of stderr.
    void watchdog().end();
    return this.options.onAbort(error, this.log.take());
  }

  private get part(): string {
    return this.booted ? `tick ${this.console.tick}` : "the cart's set-up";
  }

  /** At the line of the cart that is running. */
  private warn(message: string): void {
    // The kit may put many calls of its own between the cart and here.
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = Number.POSITIVE_INFINITY;
    const frames = cartFrames(new Error());
    Error.stackTraceLimit = stackTraceLimit;

    const [problem] = this.problemAt(frames, message).problems;
    this.log.console.warn("%s", describeProblem({ ...problem, severity: "warning" }));
  }

  private get stuckPart(): string {
    return performance.now() - this.lastPromiseTurn < CHAIN_MILLISECONDS
      ? "a promise of the cart"
      : this.part;
  }

  private locate(error: unknown): ProblemError {
    const message = this.booted ? `${describe(error)} (in tick ${this.console.tick})` : describe(error);
    return this.problemAt(cartFrames(error), message);
  }

  private tooSlow(part: string): ProblemError {
    const message = `${part} ran for more than ${TICK_LIMIT_SECONDS} seconds and was stopped. Look for an endless loop`;
    return this.problemAt(watchdog().stuckAt(), message);
  }

  private problemAt(frames: readonly CartFrame[], message: string): ProblemError {
    const { cart, entry } = this.project;
    return new ProblemError(locateError({ message, frames }, cart.sourceMap, entry));
  }
}

function describe(error: unknown): string {
  if (!(error instanceof Error)) return `the cart threw ${inspect(error)}`;
  return error.name === "Error" && error.message ? error.message : String(error);
}
