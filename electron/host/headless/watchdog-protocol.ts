// What a headless run and its watchdog's thread share.
import type { MessagePort } from "node:worker_threads";
import type { CartFrame } from "../../../engine/loading/load-cart";

export const TICK_LIMIT_SECONDS = 10;

/** The search for an endless loop begins this early, since it can take many seconds on a busy machine. */
export const SEARCH_SECONDS = 5;

/** A tick that is past its limit runs on until this time, so that the search can end. */
export const STOP_SECONDS = 14;

/** By this time a tick must have stopped, and a loop that awaits is given up on, found or not. */
export const ABORT_SECONDS = 20;

/** The name of the global function by which the watchdog looks at the main thread. It returns the cart's frames. */
export const LOOK = "tortuga watchdog";

/** Places in `WatchdogData.shared`. The number of the stretch of work that is running, or 0 between two. */
export const STRETCH = 0;
/** It is 1 while the watchdog is connected to the main thread. */
export const IS_CONNECTED = 1;

/** The number of the last stretch whose search for a loop is over. */
export const SEARCHED = 2;

/** It is 1 while the stretch is under its time limit, which does not cover the promises that follow. */
export const IS_TIMED = 3;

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
