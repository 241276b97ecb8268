let last: Promise<unknown> = Promise.resolve();

/**
 * Runs work on the project's files after all earlier work has ended, so that a save, and the
 * watcher's report of that same save, cannot pass each other.
 */
export function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  const result = last.then(work);
  last = result.catch(() => {});
  return result;
}
