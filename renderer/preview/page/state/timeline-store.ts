import { create } from "zustand";
import type { Stretch, TimelineStatus } from "../../messages/frame-messages";

/** Where the game stands in its run, as the frame says, and what the user has marked on it. */
export interface TimelineState extends TimelineStatus {
  speed: number;
  /** Where a loop will start, while its end is still to be marked. */
  loopStart?: number;
  loop?: Stretch;
  /** Ticks marked for a replay test, in rising order. */
  checkpoints: readonly number[];
}

export const useTimeline = create<TimelineState>(() => ({
  id: 0,
  tick: 0,
  length: 1,
  firstTick: 0,
  edits: [],
  speed: 1,
  checkpoints: [],
}));

/** Marks belong to one run, so a new one has none. */
export function showTimeline(status: TimelineStatus): void {
  const isNewRun = status.id !== useTimeline.getState().id;
  useTimeline.setState({
    ...status,
    ...(isNewRun && { loop: undefined, loopStart: undefined, checkpoints: [] }),
  });
}
