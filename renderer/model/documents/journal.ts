// Unsaved edits are copied to the host as they are made, and come back at the next start.

import { create } from "zustand";
import type { JournalEntry } from "../../../electron/host/contract";
import { Queue } from "../../../engine/base/queue";
import { call } from "../../base/host/client";
import { onRecordsLost, useConnection } from "../../base/host/events";
import { holdAddress } from "../../base/host/held-records";
import { windowId } from "../../base/host/launch";
import { messageOf } from "../../base/ui/toasts";
import { inProject, kindOf } from "../project/store";
import { bundlesOf, recoverBundles } from "./bundles";
import { currentText, newDocument, type OpenDocument, withRestoredText } from "./document";
import { collectHeldEdits, dropHeldEdits, holdEdits } from "./held-edits";
import { loadDocuments } from "./reading";
import { dirtyDocuments, getDocument, putDocuments, useDocuments } from "./store";

const DELAY_MILLISECONDS = 300;
const RETRY_MILLISECONDS = 2000;

interface JournalState {
  /** Why the edits are not being journaled, while they are not. */
  failure?: string;
  /** Whether the browser cannot hold them either. */
  isUnheld: boolean;
  /** Whether a later page has taken over the edits that were held. */
  isHandedOver: boolean;
}

export const useJournal = create<JournalState>(() => ({ isUnheld: false, isHandedOver: false }));

/** The documents as some place has them. Undefined stands for an entry that has only been recovered. */
type Copies = Map<string, OpenDocument | undefined>;

/** What the host has for this window. Undefined once that is in doubt. */
let journaled: Copies | undefined = new Map();
/** What the browser holds, while it holds anything. */
let held: Copies | undefined;
const sending = new Queue();
let timer: ReturnType<typeof setTimeout> | undefined;
let retryTimer: ReturnType<typeof setTimeout> | undefined;

function copiesOf(documents: OpenDocument[]): Copies {
  return new Map(documents.map((document) => [document.path, document]));
}

function isCopied({ path, text, settled, base }: OpenDocument, copies: Copies): boolean {
  const copy = copies.get(path);
  return copy?.text === text && copy.settled === settled && copy.base === base;
}

function outstanding(copies: Copies = new Map()): { edited: OpenDocument[]; clean: string[] } {
  return {
    edited: dirtyDocuments().filter((document) => !isCopied(document, copies)),
    clean: [...copies.keys()].filter((path) => !getDocument(path)?.dirty),
  };
}

function isUpToDate(copies: Copies | undefined): boolean {
  const { edited, clean } = outstanding(copies);
  return copies !== undefined && edited.length === 0 && clean.length === 0;
}

function entryOf(document: OpenDocument): JournalEntry {
  return {
    path: document.path,
    text: currentText(document),
    base: document.base,
    bundles: bundlesOf(document),
  };
}

function schedule(): void {
  timer ??= setTimeout(flushJournal, DELAY_MILLISECONDS);
}

async function sendToHost(): Promise<void> {
  if (isUpToDate(journaled)) return;

  const [before, documents] = [journaled, dirtyDocuments()];
  const { edited, clean } = outstanding(before);
  const update = { window: windowId, entries: edited.map(entryOf), clean, isWhole: !before };
  await call("journal.update", { ...inProject(), ...update });
  journaled = copiesOf(documents);
}

async function holdInBrowser(): Promise<void> {
  const documents = dirtyDocuments();
  const hasNothingToSay = !held && documents.length === 0 && journaled?.size === 0;
  if (hasNothingToSay || isUpToDate(held)) return;

  try {
    await holdEdits(documents.map(entryOf));
    held = copiesOf(documents);
    useJournal.setState({ isUnheld: false });
  } catch {
    useJournal.setState({ isUnheld: true });
  }
}

async function releaseHeld(): Promise<void> {
  if (held) await dropHeldEdits();
  held = undefined;
  useJournal.setState({ failure: undefined, isUnheld: false });
}

async function send(): Promise<void> {
  const { lost, absence } = useConnection.getState();
  if (useJournal.getState().isHandedOver) return;
  // Whatever has the host's port by now is not told of the edits.
  if (lost || absence) return holdInBrowser();

  try {
    await sendToHost();
    await releaseHeld();
  } catch (error) {
    await holdInBrowser();
    useJournal.setState({ failure: messageOf(error) });
    retryTimer = setTimeout(flushJournal, RETRY_MILLISECONDS);
  }
}

export function flushJournal(): Promise<void> {
  clearTimeout(timer);
  clearTimeout(retryTimer);
  timer = undefined;
  return sending.run(send);
}

function writeAfresh(): void {
  void sending.run(() => {
    journaled = undefined;
  });
  void flushJournal();
}

/** Leaves this window's edits in another project's journal, for when the page is loaded on that project. */
export function carryEditsTo(project: string): Promise<void> {
  return sending.run(async () => {
    const documents = dirtyDocuments();
    await call("journal.update", {
      project,
      window: windowId,
      entries: documents.map(entryOf),
      clean: [],
      isWhole: true,
    });
    await releaseHeld();
    // They are safe, so nothing is left to hold or to ask about.
    held = copiesOf(documents);
  });
}

function recovered({ path, text, base, bundles }: JournalEntry): OpenDocument {
  const document = getDocument(path) ?? newDocument(path, kindOf(path));
  recoverBundles(document, bundles);
  return { ...withRestoredText(document, text, "Recovered edits"), base };
}

/** A file that is being edited here keeps those edits. The host has put the others in the history. */
async function takeOverEdits(): Promise<string[]> {
  const all = await call("journal.recover", { ...inProject(), window: windowId });
  await loadDocuments(all.map(({ path }) => path));

  const entries = all.filter(({ path }) => !journaled?.has(path) && !getDocument(path)?.dirty);
  putDocuments(entries.map(recovered));
  for (const { path } of entries) journaled?.set(path, undefined);
  return entries.map(({ path }) => path).filter((path) => getDocument(path)?.dirty);
}

/** Brings back the unsaved edits of windows that are gone, and gives the files that have some. */
export async function recoverEdits(): Promise<string[]> {
  // What is held stays so, and must not keep the journal's own edits from coming back.
  await collectHeldEdits({ withOwn: true }).catch(() => {});
  return takeOverEdits();
}

/** As `recoverEdits`, for what a page of an earlier launch has held since. Undefined if there is nothing. */
export async function recoverLaterEdits(): Promise<string[] | undefined> {
  if (useConnection.getState().lost || !(await collectHeldEdits({ withOwn: false }))) return undefined;

  await flushJournal();
  return sending.run(takeOverEdits);
}

export function startJournal(): void {
  useDocuments.subscribe(schedule);
  // Records may have been lost while the host was out of reach, too.
  useConnection.subscribe((now, before) => (before.lost && !now.lost ? writeAfresh() : schedule()));
  onRecordsLost(writeAfresh);
  schedule();

  try {
    holdAddress(windowId, () => useJournal.setState({ isHandedOver: true }));
  } catch {
    // The browser allows no storage, which the user is told when something has to be held.
  }

  // Closing is held up only while it would lose something.
  addEventListener("beforeunload", (event) => {
    if (useJournal.getState().isHandedOver) return;

    const { edited } = outstanding(held ?? journaled);
    void flushJournal();
    if (edited.length > 0) event.preventDefault();
  });
}
