// The script of a run's worker.
import type { ToWorker } from "../messages/worker-messages";
import { CartWorker } from "./cart-worker";
import { warmUp } from "./warm-up";

// The engine's own frames lie above the cart's, and must not crowd them out.
Error.stackTraceLimit = 80;

const worker = new CartWorker((message, transfer = []) => postMessage(message, { transfer }));
const stopWarmingUp = warmUp();

addEventListener("message", ({ data }: MessageEvent<ToWorker>) => {
  stopWarmingUp();
  worker.obey(data);
});

// What a plain build's promises and timers throw.
addEventListener("unhandledrejection", (event) => {
  event.preventDefault();
  worker.crash(event.reason);
});

addEventListener("error", (event) => {
  event.preventDefault();
  worker.crash(event.error ?? event.message);
});
