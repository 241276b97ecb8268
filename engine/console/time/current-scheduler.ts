import { currentConsole } from "../../base/current-console";
import type { Scheduler } from "./scheduler";

export function currentScheduler(): Scheduler {
  const scheduler = currentConsole()?.scheduler;
  if (!scheduler) throw new Error("Promises and timers follow a game's ticks, and no game is running here.");
  return scheduler;
}
