import { Queue } from "../../../engine/base/queue";

const queue = new Queue();

/**
 * Runs work on the project's files after all earlier work has ended, so that a save, and the
 * watcher's report of that same save, cannot pass each other.
 */
export function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  return queue.run(work);
}

const waiting = new Set<{ path: string }>();

/** As `inTurn`, for work on one file, which an earlier turn may yet move. It is given the path as it then is. */
export function inTurnOn<Result>(path: string, work: (path: string) => Promise<Result>): Promise<Result> {
  const place = { path };
  waiting.add(place);
  return inTurn(() => {
    waiting.delete(place);
    return work(place.path);
  });
}

/** To be called as a move's turn ends. */
export function moveWaitingWork(move: (path: string) => string): void {
  for (const place of waiting) place.path = move(place.path);
}
