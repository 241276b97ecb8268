// The script of a run's worker. It runs one cart, once: a reload or a restart takes another worker.
import { cartFrames } from "../../../engine/console/load-cart";
import { MOST_FRAMES } from "../limits";
import type { CodeFrames } from "../protocol";
import { CartLog } from "./cart-log";
import { CartRunner } from "./cart-runner";
import { formatLog } from "./format-log";
import type { FromWorker, ToWorker } from "./protocol";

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

function crash(error: unknown): void {
  const message = formatLog([error instanceof Error && error.name === "Error" ? error.message : error]);
  log.releaseHeld();
  post({ type: "crashed", message, frames: framesOf(error), saved: runner?.takeSave() });
}

function obey(message: ToWorker): void {
  if (message.type === "start") {
    runner = new CartRunner(message, log);
    runner.boot();
    post({ type: "done", tick: 0, saved: runner.takeSave() });
  } else if (message.type === "assets") {
    runner?.updateAssets(message.entries);
  } else if (runner) {
    if (message.type === "advance") runner.advance(message);
    else if (message.render) runner.renderAgain();

    const picture = message.present && runner.picture(message.present);
    post(
      { type: "done", tick: runner.tick, picture, saved: runner.takeSave() },
      picture && [picture.bytes.buffer],
    );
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
