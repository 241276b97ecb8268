// A notice stays for as long as its cause does. Where the cause is not known, it stays until it has been read.
import { create, type StoreApi } from "zustand";

export interface Toast {
  tone: "info" | "error";
  message: string;
  action?: { label: string; run(): unknown };
  /** Whether what it reports is still so. */
  holds?(): boolean;
}

/** Recognises a failure by its message, which outlasts being wrapped or joined, and gives the test that it still holds. */
export type CauseFinder = (message: string) => Toast["holds"];

const SHOWN_MILLISECONDS = 5000;
const READING_MILLISECONDS = 10_000;
const MOST_FAILURES = 2;

export const useToasts = create<{ toasts: Toast[] }>(() => ({ toasts: [] }));

const finders: CauseFinder[] = [];

function keepOnly(isKept: (toast: Toast) => boolean): void {
  const { toasts } = useToasts.getState();
  if (!toasts.every(isKept)) useToasts.setState({ toasts: toasts.filter(isKept) });
}

export function dismissToast(toast: Toast): void {
  keepOnly((other) => other !== toast);
}

/** Failures that `find` recognises go as soon as a change in the store has ended their cause. */
export function followCause(store: Pick<StoreApi<unknown>, "subscribe">, find: CauseFinder): void {
  finders.push(find);
  store.subscribe(() => keepOnly((toast) => toast.holds?.() ?? true));
}

/** Good news is outdated by the next. */
function show(toast: Toast): void {
  const all = [...useToasts.getState().toasts.filter((other) => other.message !== toast.message), toast];
  const failures = all.filter(({ tone }) => tone === "error").slice(-MOST_FAILURES);
  useToasts.setState({ toasts: [...failures, ...all.filter(({ tone }) => tone === "info").slice(-1)] });
}

/** Says that something went well, for a few seconds. */
export function announce(message: string, action?: Toast["action"]): void {
  const toast: Toast = { tone: "info", message, action };
  show(toast);
  setTimeout(() => dismissToast(toast), action ? SHOWN_MILLISECONDS * 2 : SHOWN_MILLISECONDS);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** It goes at the end of a click or a key, so that nobody misses it by being away and nothing moves in mid-gesture. */
function dismissOnceRead(toast: Toast): void {
  const listening = new AbortController();

  function onInput({ target }: Event): void {
    if (target instanceof Element && target.closest(".toast")) return;
    listening.abort();
    dismissToast(toast);
  }

  setTimeout(() => {
    for (const type of ["click", "keyup"])
      globalThis.addEventListener?.(type, onInput, { signal: listening.signal });
  }, READING_MILLISECONDS);
}

/** Says what went wrong, until that is mended or the notice is dismissed. */
export function reportFailure(error: unknown): void {
  const message = messageOf(error);
  const holds = finders.map((find) => find(message)).find((test) => test?.());
  const toast: Toast = { tone: "error", message, holds };

  show(toast);
  if (!holds) dismissOnceRead(toast);
}
