const ENDING_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Calls back at the first signal to end; a second one ends the process at once. Gives what stops listening. */
export function onEndRequested(listener: () => void): () => void {
  function stop(): void {
    for (const signal of ENDING_SIGNALS) process.off(signal, handle);
  }

  function handle(): void {
    stop();
    listener();
  }

  for (const signal of ENDING_SIGNALS) process.on(signal, handle);
  return stop;
}

export function endRequested(): Promise<void> {
  return new Promise((resolve) => onEndRequested(resolve));
}
