// What a headless run and its watchdog's thread share.
import type { MessagePort } from "node:worker_threads";
import type { CartFrame } from "../../../engine/loading/load-cart";

export const TICK_LIMIT_SECONDS = 10;

/** The name of the global function by which the watchdog looks at the main thread. It returns the cart's frames. */
export const LOOK = "tortuga watchdog";

/** Places in `WatchdogData.shared`. The number of the stretch of work that is running, or 0 between two. */
export const STRETCH = 0;
/** It is 1 while the watchdog is connected to the main thread. */
export const IS_CONNECTED = 1;

export interface WatchdogData {
  shared: Int32Array;
  /** For findings. */
  port: MessagePort;
}

/** Where a stretch is stuck, with the best place first. A later finding is better than an earlier one. */
export interface Finding {
  stretch: number;
  frames: CartFrame[];
}
