// The platform's timers, as a cart has them: they count ticks.
import { TICKS_PER_SECOND } from "../../base/clock";
import { currentConsole } from "../../base/current-console";
import { holding } from "../../base/holding";
import { currentScheduler } from "./current-scheduler";

type Callback = (...values: unknown[]) => unknown;

function checked(callback: Callback): Callback {
  if (typeof callback !== "function")
    throw new TypeError("A timer needs a function to call later: setTimeout(() => open(door), 500).");
  return callback;
}

function startTimer(callback: Callback, milliseconds: unknown, values: unknown[], repeats: boolean): number {
  const ticks = (Math.max(Number(milliseconds) || 0, 0) * TICKS_PER_SECOND) / 1000;
  const work = holding([checked(callback), values], () => callback(...values));
  return currentScheduler().start({ ticks, repeats, work, isTimer: true });
}

export function setTimeout(callback: Callback, milliseconds?: unknown, ...values: unknown[]): number {
  return startTimer(callback, milliseconds, values, false);
}

export function setInterval(callback: Callback, milliseconds?: unknown, ...values: unknown[]): number {
  return startTimer(callback, milliseconds, values, true);
}

export function setImmediate(callback: Callback, ...values: unknown[]): number {
  return startTimer(callback, 0, values, false);
}

export function requestAnimationFrame(callback: Callback): number {
  const withTime = () => callback(((currentConsole()?.tick ?? 0) * 1000) / TICKS_PER_SECOND);
  return startTimer(holding(checked(callback), withTime), 0, [], false);
}

export function clearTimer(id: unknown): void {
  currentScheduler().stopTimer(Number(id));
}

export function queueMicrotask(callback: Callback): void {
  const scheduler = currentScheduler();
  scheduler.addJob(checked(callback), scheduler.group);
}
