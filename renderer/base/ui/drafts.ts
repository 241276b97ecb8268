// A draft is what has been typed into a box and not yet taken. Whatever reads or saves a document commits it first.
import { useLayoutEffect, useRef } from "react";
import { flushSync } from "react-dom";
import { create } from "zustand";

export interface Draft {
  box(): HTMLElement | null;
  /** Takes the value, or else drops it and says why. */
  commit(): void;
  /** Takes the value so far where that can do no harm, and lets the typing go on. */
  commitSoFar?(): void;
}

/** It changes with each key that is typed. */
export const useDrafts = create<{ drafts: readonly Draft[] }>(() => ({ drafts: [] }));

/** Registers a box's draft for as long as `text` is defined. */
export function usePendingDraft(text: string | undefined, draft: Draft): void {
  const latest = useRef(draft);
  latest.current = draft;

  useLayoutEffect(() => {
    if (text === undefined) return;

    const entry: Draft = {
      box: () => latest.current.box(),
      commit: () => latest.current.commit(),
      commitSoFar: () => latest.current.commitSoFar?.(),
    };
    useDrafts.setState(({ drafts }) => ({ drafts: [...drafts, entry] }));
    return () => useDrafts.setState(({ drafts }) => ({ drafts: drafts.filter((other) => other !== entry) }));
  }, [text]);
}

export function hasDrafts(): boolean {
  return useDrafts.getState().drafts.length > 0;
}

/** When this returns, the editors have been rendered again, so that what they do next starts from the new value. */
export function commitDrafts(except?: EventTarget | null): void {
  for (const draft of useDrafts.getState().drafts) if (draft.box() !== except) flushSync(draft.commit);
}

/** For a save that the user did not ask for, and which must not disturb them. */
export function commitDraftsSoFar(): void {
  for (const draft of useDrafts.getState().drafts) flushSync(() => draft.commitSoFar?.());
}

/** A press is heard before the box loses the focus, and a window closes without its losing it at all. */
export function guardDrafts(): void {
  addEventListener("pointerdown", ({ target }) => commitDrafts(target), { capture: true });
  addEventListener("beforeunload", () => commitDrafts(), { capture: true });
}
