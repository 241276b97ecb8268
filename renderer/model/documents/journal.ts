// Unsaved edits are copied to the host as they are made, and come back at the next start.

import { create } from "zustand";
import type { JournalEntry } from "../../../electron/host/contract";
import { Queue } from "../../../engine/base/queue";
import { call } from "../../base/host/client";
import { windowId } from "../../base/host/launch";
import { messageOf } from "../../base/ui/toasts";
import { inProject, kindOf } from "../project/store";
import { bundlesOf, recoverBundles } from "./bundles";
import { currentText, newDocument, type OpenDocument, withRestoredText } from "./document";
import { loadDocuments } from "./reading";
import { dirtyDocuments, getDocument, putDocuments, useDocuments } from "./store";

const DELAY_MILLISECONDS = 300;
const RETRY_MILLISECONDS = 2000;

/** Why the edits are not being journaled, while they are not. */
export const useJournal = create<{ failure?: string }>(() => ({}));

/** What the host holds for this window. Undefined stands for an entry that has only been recovered. */
let journaled = new Map<string, OpenDocument | undefined>();
const sending = new Queue();
let timer: ReturnType<typeof setTimeout> | undefined;

function isJournaled({ path, text, settled, base }: OpenDocument): boolean {
  const held = journaled.get(path);
  return held?.text === text && held.settled === settled && held.base === base;
}

function outstanding(): { edited: OpenDocument[]; clean: string[] } {
  return {
    edited: dirtyDocuments().filter((document) => !isJournaled(document)),
    clean: [...journaled.keys()].filter((path) => !getDocument(path)?.dirty),
  };
}

function schedule(delay: number): void {
  timer ??= setTimeout(flushJournal, delay);
}

async function send(): Promise<void> {
  const { edited, clean } = outstanding();
  try {
    if (edited.length > 0 || clean.length > 0) {
      const entries = edited.map((document) => ({
        path: document.path,
        text: currentText(document),
        base: document.base,
        bundles: bundlesOf(document),
      }));
      await call("journal.update", { ...inProject(), window: windowId, entries, clean });
    }
    for (const document of edited) journaled.set(document.path, document);
    for (const path of clean) journaled.delete(path);
    useJournal.setState({ failure: undefined });
  } catch (error) {
    useJournal.setState({ failure: messageOf(error) });
    schedule(RETRY_MILLISECONDS);
  }
}

export function flushJournal(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  return sending.run(send);
}

function recovered({ path, text, base, bundles }: JournalEntry): OpenDocument {
  const document = getDocument(path) ?? newDocument(path, kindOf(path));
  recoverBundles(document, bundles);
  return { ...withRestoredText(document, text, "Recovered edits"), base };
}

/** Brings back the unsaved edits of windows that are gone, and gives the files that have some. */
export async function recoverEdits(): Promise<string[]> {
  const entries = await call("journal.recover", { ...inProject(), window: windowId });
  await loadDocuments(entries.map(({ path }) => path));

  putDocuments(entries.map(recovered));
  journaled = new Map(entries.map(({ path }) => [path, undefined]));
  return entries.map(({ path }) => path).filter((path) => getDocument(path)?.dirty);
}

export function startJournal(): void {
  useDocuments.subscribe(() => schedule(DELAY_MILLISECONDS));
  schedule(DELAY_MILLISECONDS);

  // Closing is held up only while it would lose something.
  addEventListener("beforeunload", (event) => {
    const { edited } = outstanding();
    void flushJournal();
    if (edited.length > 0) event.preventDefault();
  });
}
