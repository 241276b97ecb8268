// The ways in and out of our own formats, which every kind shares.

import { collectProblems, type Problem } from "../../problems/problem";
import { Source } from "../../problems/source";
import type { AssetFormat, Reading, Size } from "../document/asset-format";
import type { AssetDocument } from "../document/documents";
import type { DocumentOf, EditableKind } from "../document/kind-of-asset";
import { refuseGitMarks } from "../files/git-marks";
import { checkFileSize, LIMITS } from "../files/limits";
import { decodeText } from "../files/text";
import { SOUND_EXTENSIONS } from "../sound/documents";
import { ALL_KINDS, editableKind, isEditable } from "./asset-kinds";

export interface ParsedDocument<Kind extends EditableKind = EditableKind> {
  document: DocumentOf<Kind>;
  warnings: Problem[];
}

export const EDITABLE_KINDS: readonly EditableKind[] = ALL_KINDS.filter(isEditable);

/** Each with its dot, such as ".spr". */
export const EXTENSIONS = Object.fromEntries(
  EDITABLE_KINDS.map((kind) => [kind, editableKind(kind).format.extensions[0]]),
) as Readonly<Record<EditableKind, string>>;

/** Those that say by themselves what a file is. */
export const OWN_EXTENSIONS = Object.values(EXTENSIONS).filter((extension) => kindOfFile(extension));

export function kindOfFile(name: string): EditableKind | undefined {
  return EDITABLE_KINDS.find((kind) => {
    const { extensions, sharesExtensions } = editableKind(kind).format;
    return !sharesExtensions && extensions.some((extension) => name.toLowerCase().endsWith(extension));
  });
}

export function extensionOf(document: AssetDocument): string {
  return document.kind === "sound" ? SOUND_EXTENSIONS[document.form] : EXTENSIONS[document.kind];
}

/** Reads a file's bytes. Throws a ProblemError. */
export function readDocument<Kind extends EditableKind>(
  kind: Kind,
  bytes: Uint8Array,
  file: string,
): ParsedDocument<Kind> {
  const decoded = decodeText(bytes, file);
  const { document, warnings } = parseDocument(kind, decoded.text, file);
  return { document, warnings: [...decoded.warnings, ...warnings] };
}

/** Reads text as `decodeText` gives it. Throws a ProblemError. */
export function parseDocument<Kind extends EditableKind>(
  kind: Kind,
  text: string,
  file: string,
): ParsedDocument<Kind> {
  checkFileSize(text.length, file, LIMITS.textBytes);
  refuseGitMarks(text, file);

  const source = new Source(text, file);
  return { document: editableKind(kind).format.read(source).document, warnings: source.warnings };
}

/** Changes as little of `previousText` as it can: nothing, if that already holds the document. */
export function printDocument(document: AssetDocument, previousText?: string): string {
  const format = formatOf(document);
  if (previousText === undefined) return format.print(document);

  const previous = tryReading(format, previousText);
  if (previous && format.same(previous.document, document)) return previousText;

  for (const rewrite of [...(previous?.rewrites ?? []), format.print]) {
    const rewritten = rewrite(document);
    if (rewritten === undefined) continue;

    const text = previous && !previousText.endsWith("\n") ? rewritten.replace(/\n$/, "") : rewritten;
    const result = tryReading(format, text);
    if (result && format.same(result.document, document)) return text;
  }
  return format.print(document);
}

/** A tile is `width` square, and a palette has the default colours. */
export function blankDocument<Kind extends EditableKind>(kind: Kind, size: Size): DocumentOf<Kind> {
  return editableKind(kind).format.blank(size);
}

export function summarizeDocument(document: AssetDocument): object {
  return formatOf(document).summarize(document);
}

function formatOf(document: AssetDocument): AssetFormat<AssetDocument> {
  return editableKind(document.kind).format;
}

function tryReading(format: AssetFormat<AssetDocument>, text: string): Reading<AssetDocument> | undefined {
  return collectProblems([], () => format.read(new Source(text, "")));
}
