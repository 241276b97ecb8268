import { writeSync } from "node:fs";
import { performance } from "node:perf_hooks";
import { setImmediate as nextTurn } from "node:timers/promises";
import { inspect } from "node:util";
import { promiseHooks } from "node:v8";
import type { Mix } from "../../../engine/audio/mix";
import { Console } from "../../../engine/console/console";
import { type Replay, ReplayCursor } from "../../../engine/console/replay";
import type { Picture } from "../../../engine/graphics/picture";
import { cartFrames, loadCart } from "../../../engine/loading/load-cart";
import { locateError } from "../../../engine/loading/locate-error";
import { ProblemError } from "../../../engine/problems/problem";
import type { BuiltProject } from "../bundler/build-project";
import { fileProblem } from "../files/disk-files";
import { CartLog, type LogText } from "./cart-log";
import { finishesWithin } from "./time-limit";

export const DEFAULT_SEED = 0;

const TICK_LIMIT_SECONDS = 10;

/** A time limit costs a thread to set, so one covers as many ticks as start within this time. */
const BATCH_MILLISECONDS = 50;

export interface RunOptions {
  replay?: Replay;
  /** It overrides the replay's. */
  seed?: number;
  /** Gets what is to be heard in each tick. */
  onMix?(mix: Mix): void;
  /** The run waits for each piece of the cart's log to be taken. */
  onLog(log: LogText): Promise<void>;
}

/** Plays a cart with no window and no clock. Whatever the cart does wrong is thrown as a ProblemError. */
export class HeadlessRun {
  private readonly console: Console;
  private readonly input: ReplayCursor;
  private readonly log = new CartLog();
  private booted = false;

  constructor(
    private readonly project: BuiltProject,
    private readonly options: RunOptions,
  ) {
    const { replay, seed = replay?.seed ?? DEFAULT_SEED } = options;
    this.console = new Console({ data: project.data, seed, saved: replay?.saved });
    this.input = new ReplayCursor(replay?.events ?? []);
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
      this.console.step(this.input.at(this.console.tick));
      this.options.onMix?.(this.console.mix());
      onFrame?.(this.console.picture());
    } while (this.console.tick < ticks && !this.log.isFull && performance.now() < end);
  }

  private async guard(work: () => void): Promise<void> {
    const failures: ProblemError[] = [];
    const fail = (error: unknown) => failures.push(this.locate(error));

    // An async `update` throws into a promise that nothing holds, which Node reports a turn later.
    process.on("uncaughtException", fail).on("unhandledRejection", fail);
    try {
      if (!finishesWithin(TICK_LIMIT_SECONDS * 1000 + BATCH_MILLISECONDS, work))
        failures.push(this.tooSlow());
    } catch (error) {
      fail(error);
    }

    await this.settlePromises();
    for (const text of this.log.take()) await this.options.onLog(text);
    process.off("uncaughtException", fail).off("unhandledRejection", fail);

    if (failures.length > 0) throw failures[0];
  }

  /** A loop that awaits on every pass never lets the next turn come, and cannot be unwound: only exiting ends it. */
  private async settlePromises(): Promise<void> {
    const deadline = performance.now() + TICK_LIMIT_SECONDS * 1000;
    const stopWatching = promiseHooks.onBefore(() => {
      if (performance.now() < deadline) return;
      writeSync(process.stderr.fd, `${this.tooSlow("a promise of the cart").message}\n`);
      process.exit(1);
    });
    await nextTurn();
    stopWatching();
  }

  private locate(error: unknown): ProblemError {
    const { cart, entry } = this.project;
    const message = this.booted ? `${describe(error)} (in tick ${this.console.tick})` : describe(error);
    return new ProblemError(locateError({ message, frames: cartFrames(error) }, cart.sourceMap, entry));
  }

  private tooSlow(part = this.booted ? `tick ${this.console.tick}` : "the cart's set-up"): ProblemError {
    const message = `${part} ran for more than ${TICK_LIMIT_SECONDS} seconds and was stopped. Look for an endless loop`;
    return fileProblem(this.project.entry, message);
  }
}

function describe(error: unknown): string {
  if (!(error instanceof Error)) return `the cart threw ${inspect(error)}`;
  return error.name === "Error" && error.message ? error.message : String(error);
}
