// Where a replay's saved frames lie, and which ticks they are of.
import type { Replay } from "../../console/replay";

export const REPLAY_EXTENSION = ".replay";

/** A replay with no `check` line is checked at its last event. */
export function checkedTicks({ checks, events }: Replay): number[] {
  return checks.length > 0 ? checks : [events.at(-1)?.tick ?? 0];
}

/** `walk.replay` has its frames in `walk.frames`. */
export function framesFolder(replayPath: string): string {
  return `${replayPath.slice(0, -REPLAY_EXTENSION.length)}.frames`;
}

export function frameFileName(tick: number): string {
  return `${String(tick).padStart(6, "0")}.png`;
}

export function isFrameFileName(name: string): boolean {
  return /^\d{6,}\.png$/.test(name);
}
