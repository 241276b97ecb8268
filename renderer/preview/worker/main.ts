// The script of a run's worker. It runs one cart, once: a reload or a restart takes another worker.
import { cartFrames } from "../../../engine/loading/load-cart";
import type { CodeFrames } from "../messages/frame-messages";
import type { KeptState } from "../messages/kept-value";
import { MOST_FRAMES } from "../messages/limits";
import type { AdvanceRequest, FromWorker, RedrawRequest, ToWorker } from "../messages/worker-messages";
import { CartLog } from "./cart-log";
import { CartRunner } from "./cart-runner";
import { formatLog } from "./format-log";
import { warmUp } from "./warm-up";

// The engine's own frames lie above the cart's, and must not crowd them out.
Error.stackTraceLimit = 40;

function post(message: FromWorker, transfer: Transferable[] = []): void {
  postMessage(message, { transfer });
}

function framesOf(error: unknown): CodeFrames {
  return cartFrames(error)
    .filter(({ line, column }) => line >= 1 && column >= 0)
    .slice(0, MOST_FRAMES);
}

const log = new CartLog(
  post,
  () => performance.now(),
  () => framesOf(new Error()),
);

let runner: CartRunner | undefined;
let booted = false;
const stopWarmingUp = warmUp();

function crash(error: unknown): void {
  const message = formatLog([error instanceof Error && error.name === "Error" ? error.message : error]);
  log.releaseHeld();
  const tick = booted ? runner?.tick : undefined;
  post({
    type: "crashed",
    message,
    frames: framesOf(error),
    tick,
    saved: runner?.takeSave(),
    kept: keptState(),
  });
}

/** A value that cannot be packed must not hide the crash, or stop the reload, that asks for it. */
function keptState(): KeptState | undefined {
  try {
    return structuredClone(runner?.keeper.pack());
  } catch (error) {
    log.write("warn", ["The kept values could not be carried over:", error]);
    return undefined;
  }
}

function answer(running: CartRunner, request: AdvanceRequest | RedrawRequest): void {
  const shots = request.type === "advance" ? running.advance(request) : [running.redraw(request.present)];
  const layers = request.present?.layers && shots.length > 0 ? running.layers() : undefined;
  post(
    {
      type: "done",
      tick: running.tick,
      shots,
      mixes: running.takeMixes(),
      layers,
      saved: running.takeSave(),
    },
    shots.map(({ picture }) => picture.bytes.buffer),
  );
}

function obey(message: ToWorker): void {
  if (message.type === "start") {
    stopWarmingUp();
    runner = new CartRunner(message, log);
    runner.boot();
    booted = true;
    post({ type: "done", tick: 0, shots: [], saved: runner.takeSave() });
  } else if (message.type === "assets") {
    runner?.updateAssets(message.changes);
  } else if (message.type === "keep") {
    post({ type: "kept", kept: keptState() });
  } else if (runner) {
    answer(runner, message);
  }
}

addEventListener("message", ({ data }: MessageEvent<ToWorker>) => {
  try {
    obey(data);
  } catch (error) {
    crash(error);
  }
});

addEventListener("unhandledrejection", (event) => {
  event.preventDefault();
  crash(event.reason);
});

// What the cart's timers throw.
addEventListener("error", (event) => {
  event.preventDefault();
  crash(event.error ?? event.message);
});
