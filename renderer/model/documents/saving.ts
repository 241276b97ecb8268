import type { FileChange, Revision } from "../../../electron/host/contract";
import { base64Of } from "../../../engine/base/base64";
import { DEFAULT_TEXT_STYLE, encodeText } from "../../../engine/formats/files/text";
import { call, HostError } from "../../base/host/client";
import { inProject } from "../project/store";
import { inTurnOn } from "./disk-queue";
import {
  currentText,
  type DiskVersion,
  isBroken,
  isInConflict,
  type OpenDocument,
  reverted,
} from "./document";
import { readFiles } from "./reading";
import { dirtyDocuments, getDocument, putDocuments, updateDocument } from "./store";

/** Sets of files that make sense only together, such as a reordered palette and the art remapped to it. */
let bundles: Set<string>[] = [];

/** From now until they are saved, saving one of these files saves them all, or none. */
export function saveTogether(paths: readonly string[]): void {
  const touched = bundles.filter((bundle) => paths.some((path) => bundle.has(path)));
  const merged = new Set([...paths, ...touched.flatMap((bundle) => [...bundle])]);
  bundles = [...bundles.filter((bundle) => !touched.includes(bundle)), merged];
}

/** The files that are saved with this one. */
export function companionsOf(path: string): string[] {
  return [...(bundles.find((bundle) => bundle.has(path)) ?? [])].filter((other) => other !== path);
}

export function moveCompanions(move: (path: string) => string): void {
  bundles = bundles.map((bundle) => new Set([...bundle].map(move)));
}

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

/** Saves the file if it has edits. On failure it rejects, and the edits stay. */
export function saveDocument(file: string): Promise<void> {
  return inTurnOn(file, async (path) => {
    const paths = new Set([path, ...companionsOf(path)]);
    const documents = dirtyDocuments().filter((document) => paths.has(document.path));
    if (documents.length > 0) await write(documents);
    bundles = bundles.filter((bundle) => !bundle.has(path));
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

/** Puts the file's unsaved text in the local history, before something replaces it. */
export async function keepInHistory(document: OpenDocument): Promise<void> {
  const base64 = base64Of(encodeText(currentText(document), document.disk?.style));
  await call("history.keep", { ...inProject(), path: document.path, base64 });
}

/** Goes back to what is on disk. The edits go to the local history. */
export function discardEdits(file: string): Promise<void> {
  return inTurnOn(file, async (path) => {
    const document = getDocument(path);
    if (!document?.dirty) return;

    await keepInHistory(document);
    const { disk } = document;
    if (disk) updateDocument(path, (now) => reverted(now, disk));
    else putDocuments([], [path]);
  });
}

/** Ends a conflict for the edits made here. Saving them sends the disk's version to the local history. */
export function keepEdits(path: string): void {
  updateDocument(path, (document) => ({ ...document, base: document.disk?.revision ?? null }));
}
