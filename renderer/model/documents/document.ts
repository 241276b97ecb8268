// A file as the studio holds it, and the pure steps from one state of it to the next.

import type { Revision } from "../../../electron/host/contract";
import { parseDocument, printDocument } from "../../../engine/formats/assets/asset-formats";
import { isEditable } from "../../../engine/formats/assets/asset-kinds";
import type { AssetDocument } from "../../../engine/formats/document/documents";
import type { TextStyle } from "../../../engine/formats/files/text";
import type { ForeignReading } from "../../../engine/formats/foreign/foreign-format";
import { type Problem, ProblemError } from "../../../engine/problems/problem";
import type { DocumentKind } from "../project/store";
import { same } from "./patch";
import { type Direction, EMPTY_HISTORY, record, type UndoHistory } from "./undo-history";

/** A file as it was last seen on disk. */
export interface DiskVersion {
  revision: Revision;
  text: string;
  style: TextStyle;
  /** What decoding had to say. */
  problems: readonly Problem[];
  /** Whether it is anything but text of ours. Such a file is never written. */
  isBinary?: boolean;
  /** For another program's file. */
  foreign?: {
    /** What it holds, or last held if it has `failed`. */
    reading?: ForeignReading;
    failed: boolean;
    /** The files that it was made from. */
    inputs: readonly string[];
  };
}

export interface OpenDocument {
  /** It stays the same when the file moves. */
  id: number;
  path: string;
  kind: DocumentKind;
  /** Missing when the file was never saved, or has been deleted. */
  disk?: DiskVersion;
  /** The revision that the edits started from. It differs from the disk's when both have changed. */
  base: Revision | null;
  /** The latest textual form. Edits to `asset` reach it only when they are saved: see `currentText`. */
  text: string;
  /** What `text` reads as; while it is broken, what it last read as. */
  parsed?: AssetDocument;
  /** The last text that was read rather than printed. An asset that is undone back to it is written as it was. */
  original?: { text: string; asset: AssetDocument };
  /** What the editors and the game show, with any gesture under way in it. */
  asset?: AssetDocument;
  /** `asset` as of the last finished edit, which is where `history` stands. */
  settled?: AssetDocument;
  history: UndoHistory;
  /** What reading `text` had to say. */
  problems: readonly Problem[];
  /** Whether an asset shows in the code editor, because it was asked for or is broken. */
  asText: boolean;
  /** Whether saving would change the file. */
  dirty: boolean;
  /** Set anew whenever a change to many files is undone or redone, so that the code editor can go the same way. */
  travel?: { direction: Direction };
}

let lastId = 0;

export function isBroken(document: OpenDocument): boolean {
  return document.problems.some((problem) => problem.severity === "error");
}

/** Whether the file changed on disk under unsaved edits. */
export function isInConflict({ dirty, disk, base }: OpenDocument): boolean {
  return dirty && disk !== undefined && disk.revision !== base;
}

/** Whether its pixels or its colours go by the main palette's numbers. */
export function isArt({ kind }: Pick<OpenDocument, "kind">): boolean {
  return (
    kind === "sprite" || kind === "tile" || kind === "tileset" || kind === "palette" || kind === "particles"
  );
}

/** Whether it is always edited as text. */
export function isOnlyText(kind: DocumentKind): boolean {
  return kind === "text" || kind === "shader" || kind === "data";
}

/** The file's text with every finished edit in it. */
export function currentText({ settled, parsed, text, original }: OpenDocument): string {
  if (!settled || same(settled, parsed)) return text;
  return original && same(settled, original.asset)
    ? original.text
    : printDocument(settled, text || undefined);
}

/** Brings the derived fields up to date. */
export function refreshed(document: OpenDocument): OpenDocument {
  const { disk, text, settled, parsed, base } = document;
  const dirty = !disk || text !== disk.text || !same(settled, parsed);
  return { ...document, dirty, base: disk && !dirty ? disk.revision : base };
}

/** The document with other text in it, which for an asset is one undo step. */
export function withText(document: OpenDocument, text: string, label: string): OpenDocument {
  const { kind, path, settled } = document;
  if (kind === "text" || !isEditable(kind)) return { ...document, text };

  try {
    const { document: asset, warnings } = parseDocument(kind, text, path);
    const history = settled
      ? record(document.history, { before: settled, after: asset, label })
      : EMPTY_HISTORY;
    const original = { text, asset };
    return { ...document, text, original, parsed: asset, asset, settled: asset, history, problems: warnings };
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    return { ...document, text, parsed: settled, asset: settled, problems: error.problems, asText: true };
  }
}

export function newDocument(path: string, kind: DocumentKind, disk?: DiskVersion): OpenDocument {
  const base = disk?.revision ?? null;
  const blank = {
    id: ++lastId,
    path,
    kind,
    disk,
    base,
    text: "",
    history: EMPTY_HISTORY,
    problems: [],
    asText: false,
    dirty: false,
  };
  return disk && !disk.isBinary ? withText(blank, disk.text, "Open") : blank;
}

/** The document as the file now is, with any edits given up. An asset's undo can still bring them back. */
export function reverted(document: OpenDocument, disk: DiskVersion): OpenDocument {
  if (disk.isBinary) return { ...newDocument(document.path, document.kind, disk), id: document.id };

  const asText = document.asText && !isBroken(document);
  return withText({ ...document, disk, base: disk.revision, asText }, disk.text, "Reload");
}

/** The document once the file is seen to be `disk`. Unsaved edits are never dropped. */
export function withDisk(document: OpenDocument, disk: DiskVersion): OpenDocument {
  if (disk.revision === document.disk?.revision && !disk.foreign && !document.disk.foreign) return document;
  if (!document.dirty || (!disk.isBinary && currentText(document) === disk.text))
    return reverted(document, disk);

  const onlyEncodingChanged = !disk.isBinary && disk.text === document.disk?.text && !isInConflict(document);
  return { ...document, disk, base: onlyEncodingChanged ? disk.revision : document.base };
}

/** The document with text from elsewhere as an unsaved edit, which undo takes back to a clean file. */
export function withRestoredText(document: OpenDocument, text: string, label: string): OpenDocument {
  const restored = withText(document, text, label);
  const overDisk = { ...restored, text: document.text, parsed: document.parsed };
  return document.parsed && !isBroken(restored) && currentText(overDisk) === text ? overDisk : restored;
}

/** The same file read as another kind, for when the wad has moved it to another section. */
export function reinterpreted(document: OpenDocument, kind: DocumentKind): OpenDocument {
  const blank = {
    ...newDocument(document.path, kind),
    id: document.id,
    disk: document.disk,
    base: document.base,
  };
  return document.disk?.isBinary ? blank : withText(blank, currentText(document), "Open");
}
