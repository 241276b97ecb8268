import { setImmediate as nextTurn } from "node:timers/promises";
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import { type CartFrame, cartFrames } from "../../../engine/loading/load-cart";
import { installationPath } from "../installation";
import { finishesWithin } from "./time-limit";
import {
  type Finding,
  IS_CONNECTED,
  IS_TIMED,
  LOOK,
  SEARCHED,
  STOP_SECONDS,
  STRETCH,
  type WatchdogData,
} from "./watchdog-protocol";

const DEEPEST_STACK = 200;

/**
 * A thread that interrupts the cart when memory grows or a tick goes on for long, and finds where it is
 * stuck. It uses V8's inspector within the process, so no port is opened and the cart's code is not changed.
 */
class Watchdog {
  private readonly shared = new Int32Array(new SharedArrayBuffer(4 * Int32Array.BYTES_PER_ELEMENT));
  private readonly findings = new MessageChannel();
  private stretches = 0;
  private onLook?: (frames: CartFrame[]) => void;

  constructor() {
    Object.defineProperty(globalThis, LOOK, { value: () => this.look() });

    const workerData: WatchdogData = { shared: this.shared, port: this.findings.port2 };
    const thread = new Worker(installationPath("dist", "node", "watchdog.js"), {
      workerData,
      transferList: [workerData.port],
      execArgv: [],
    });
    // Without it a run still ends at its time limit, though with no line to show.
    thread.on("error", () => Atomics.store(this.shared, IS_CONNECTED, 0)).unref();
  }

  /** Starts a stretch of the cart's work. `onLook` is called in the middle of it, with where the cart is. */
  begin(onLook: (frames: CartFrame[]) => void): void {
    this.onLook = onLook;
    Atomics.store(this.shared, STRETCH, ++this.stretches);
  }

  /** Runs `work`, and says whether it finished. Otherwise it was stopped where no `catch` can see it. */
  finishes(work: () => void): boolean {
    Atomics.store(this.shared, IS_TIMED, 1);
    try {
      return finishesWithin(STOP_SECONDS * 1000, work);
    } finally {
      Atomics.store(this.shared, IS_TIMED, 0);
    }
  }

  /** Waits for the thread to let go, since Node complains of an inspector's session at exit. */
  async end(): Promise<void> {
    this.onLook = undefined;
    Atomics.store(this.shared, STRETCH, 0);
    if (Atomics.load(this.shared, IS_CONNECTED) === 0) return;

    while (Atomics.load(this.shared, IS_CONNECTED) === 1) await nextTurn();
    await nextTurn();
  }

  /** Whether the search of this stretch is over, so that `stuckAt` will get no better. */
  get hasSearched(): boolean {
    return Atomics.load(this.shared, SEARCHED) === this.stretches;
  }

  /** The loop that this stretch is stuck in, or failing that where it was last seen. */
  stuckAt(): CartFrame[] {
    let frames: CartFrame[] = [];
    for (;;) {
      const finding: Finding | undefined = receiveMessageOnPort(this.findings.port1)?.message;
      if (!finding) return frames;
      if (finding.stretch === this.stretches) frames = finding.frames;
    }
  }

  /** It runs on top of the interrupted code, so the stack is the cart's. */
  private look(): CartFrame[] {
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = DEEPEST_STACK;
    const frames = cartFrames(new Error());
    Error.stackTraceLimit = stackTraceLimit;

    this.onLook?.(frames);
    return frames;
  }
}

let only: Watchdog | undefined;

/** The process's one watchdog, which starts at the first call. */
export function watchdog(): Watchdog {
  only ??= new Watchdog();
  return only;
}
