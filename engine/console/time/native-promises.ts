import type { Scheduler } from "./scheduler";

const WARNING =
  "The cart waits for a promise of the browser's own, such as one from fetch or WebAssembly. It ends in a different tick each time, so rewinding and replays will not be exact.";

/** Has `warn` called the first time that the cart waits for something that does not follow the ticks. */
export function warnOfNativePromises(scheduler: Scheduler, warn: (message: string) => void): void {
  let hasWarned = false;
  scheduler.onNativePromise = () => {
    if (!hasWarned) warn(WARNING);
    hasWarned = true;
  };
}
