import type { FileChange, Revision } from "../../../electron/host/contract";
import { base64Of } from "../../../engine/base/base64";
import { DEFAULT_TEXT_STYLE, encodeText } from "../../../engine/formats/files/text";
import { call, HostError } from "../../base/host/client";
import { inProject } from "../project/store";
import { closeBundles, together } from "./bundles";
import { inTurnOn } from "./disk-queue";
import { currentText, type DiskVersion, isBroken, isInConflict, type OpenDocument } from "./document";
import { readFiles } from "./reading";
import { dirtyDocuments, getDocument, putDocuments, updateDocument } from "./store";

/** The change that puts `text` in place of what the disk was last seen to hold, in the same encoding. */
export function writeChange(path: string, text: string, disk?: DiskVersion): FileChange {
  return {
    type: "write",
    path,
    base64: base64Of(encodeText(text, disk?.style)),
    expect: disk?.revision ?? null,
  };
}

/** Edits made while the save was under way stay unsaved. */
function afterSave(saved: OpenDocument, text: string, revision: Revision): OpenDocument[] {
  const now = getDocument(saved.path);
  if (!now) return [];

  const disk = { revision, text, style: saved.disk?.style ?? DEFAULT_TEXT_STYLE, problems: [] };
  const form = now.text === saved.text && { text, parsed: saved.settled };
  const problems = text === saved.text || isBroken(now) ? now.problems : [];
  return [{ ...now, ...form, disk, base: revision, problems }];
}

function conflictError(paths: readonly string[]): Error {
  return new Error(
    `${paths.join(", ")} changed on disk, so nothing was saved. Open it and choose which to keep.`,
  );
}

async function write(documents: OpenDocument[]): Promise<void> {
  const conflicts = documents.filter(isInConflict);
  if (conflicts.length > 0) throw conflictError(conflicts.map(({ path }) => path));

  const texts = documents.map(currentText);
  const changes = documents.map(({ path, disk }, index) => writeChange(path, texts[index], disk));
  try {
    const revisions = await call("files.change", { ...inProject(), changes });
    putDocuments(documents.flatMap((saved, index) => afterSave(saved, texts[index], revisions[saved.path])));
  } catch (error) {
    if (!(error instanceof HostError) || error.failure.code !== "conflict") throw error;
    await readFiles(documents.map(({ path }) => path));
    throw conflictError(error.failure.paths ?? []);
  }
}

/** Saves the documents, and all that go with them, or none. Only for work that already has its turn. */
export async function saveNow(wanted: readonly OpenDocument[]): Promise<void> {
  const { documents, bundles } = together(wanted);
  if (documents.length > 0) await write(documents);
  closeBundles(bundles);
}

/** Saves the file if it has edits. On failure it rejects, and the edits stay. */
export function saveDocument(file: string): Promise<void> {
  return inTurnOn(file, async (path) => {
    const document = getDocument(path);
    if (document) await saveNow([document]);
  });
}

/** Saves what can be saved, and then rejects with all that could not. */
export async function saveAll(): Promise<void> {
  const outcomes = await Promise.allSettled(dirtyDocuments().map(({ path }) => saveDocument(path)));
  const failures = outcomes.flatMap((outcome) =>
    outcome.status === "rejected" ? [outcome.reason.message] : [],
  );
  if (failures.length > 0) throw new Error([...new Set(failures)].join("\n"));
}

/** Puts the file's unsaved text in the local history, before something replaces it. Those of one `act` come back together. */
export async function keepInHistory(document: OpenDocument, act?: string): Promise<void> {
  const base64 = base64Of(encodeText(currentText(document), document.disk?.style));
  await call("history.keep", { ...inProject(), path: document.path, base64, act });
}

/** Ends a conflict for the edits made here. Saving them sends the disk's version to the local history. */
export function keepEdits(path: string): void {
  updateDocument(path, (document) => ({ ...document, base: document.disk?.revision ?? null }));
}
