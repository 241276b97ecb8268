// The watchdog's own thread. It starts with every headless run, so it loads little until a cart is stuck.
import { Session } from "node:inspector/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { workerData } from "node:worker_threads";
import type { CartFrame } from "../../../engine/loading/load-cart";
import {
  ABORT_SECONDS,
  type Finding,
  IS_CONNECTED,
  IS_TIMED,
  LOOK,
  SEARCH_SECONDS,
  SEARCHED,
  STRETCH,
  type WatchdogData,
} from "./watchdog-protocol";

const POLL_MILLISECONDS = 10;
/** A typed array that is never written to does not show in the process's size, so a long stretch gets looks too. */
const LOOK_MILLISECONDS = 200;
const LOOK_BYTES = 8 * 1024 * 1024;
const STACKS_KEPT = 10;

const { shared, port }: WatchdogData = workerData;

/** The least that the process has taken since the last look. */
let leastBytes = 0;

function isRunning(stretch: number): boolean {
  return Atomics.load(shared, STRETCH) === stretch;
}

function hasGrown(): boolean {
  const bytes = process.memoryUsage.rss();
  const isMuch = bytes - leastBytes > LOOK_BYTES;
  if (isMuch || bytes < leastBytes) leastBytes = bytes;
  return isMuch;
}

/** Does nothing if the stretch is over. The main thread answers as soon as V8 can interrupt it. */
async function connected(stretch: number, work: (session: Session) => Promise<void>): Promise<void> {
  const session = new Session();
  // Disconnecting fails whatever request is still out. The timer also keeps the thread alive meanwhile.
  const timer = setInterval(() => isRunning(stretch) || session.disconnect(), POLL_MILLISECONDS);
  Atomics.store(shared, IS_CONNECTED, 1);
  try {
    if (!isRunning(stretch)) return;
    session.connectToMainThread();
    await work(session);
  } catch {
    // The stretch ended in the middle of a request.
  } finally {
    clearInterval(timer);
    session.disconnect();
    Atomics.store(shared, IS_CONNECTED, 0);
  }
}

async function look(session: Session): Promise<CartFrame[]> {
  const expression = `globalThis[${JSON.stringify(LOOK)}]()`;
  const { result } = await session.post("Runtime.evaluate", { expression, returnByValue: true });
  return result.value ?? [];
}

async function watch(stretch: number): Promise<void> {
  const report = (frames: CartFrame[]): void => port.postMessage({ stretch, frames } satisfies Finding);
  const start = performance.now();
  const seconds = (): number => (performance.now() - start) / 1000;
  let lastLook = start;
  let stacks: CartFrame[][] = [];
  let hasSearched = false;

  async function lookAndNote(session: Session): Promise<void> {
    const frames = await look(session);
    if (frames.length > 0) stacks = [...stacks.slice(1 - STACKS_KEPT), frames];
  }

  async function search(session: Session): Promise<void> {
    const lastSeen = stacks.at(-1) ?? [];
    report(lastSeen);
    const { findEndlessLoop } = await import("./find-endless-loop");
    report([...(await findEndlessLoop(session, stacks)), ...lastSeen]);
  }

  for (; isRunning(stretch); await sleep(POLL_MILLISECONDS)) {
    // V8 forgets a stop that comes in the middle of a look, so it is then given again.
    if (seconds() > ABORT_SECONDS && Atomics.load(shared, IS_TIMED) === 1) {
      await connected(stretch, (session) => session.post("Runtime.terminateExecution"));
      await sleep(LOOK_MILLISECONDS);
      continue;
    }

    const isDue = !hasSearched && performance.now() - lastLook > LOOK_MILLISECONDS;
    if (!hasGrown() && !isDue) continue;

    await connected(stretch, lookAndNote);
    lastLook = performance.now();

    // On a busy machine, loading the parser would take much of the time that the search has.
    if (seconds() > SEARCH_SECONDS / 2) await import("./find-endless-loop");
    if (seconds() < SEARCH_SECONDS || hasSearched) continue;

    await connected(stretch, search);
    hasSearched = true;
    Atomics.store(shared, SEARCHED, stretch);
  }
}

for (;;) {
  const stretch = Atomics.load(shared, STRETCH);
  if (stretch === 0) await sleep(POLL_MILLISECONDS);
  else await watch(stretch);
}
