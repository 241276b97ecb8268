// The table of asset formats, and the ways in and out that every kind shares.
import type { AssetKind } from "../console/game-data";
import type { AssetFormat, Reading, Size } from "./asset-format";
import type { AssetDocument } from "./documents";
import { KAGE_FORMAT } from "./kage/kage";
import { checkFileSize, LIMITS } from "./limits";
import { MAP_FORMAT } from "./map";
import { PALETTE_FORMAT } from "./palette";
import { collectProblems, type Problem } from "./problem";
import { SOUND_EXTENSIONS } from "./sound/documents";
import { SOUND_FORMAT } from "./sound/sound";
import { Source } from "./source";
import { SPRITE_FORMAT } from "./sprite";
import { decodeText } from "./text";
import { TILE_FORMAT } from "./tile";

/** The kinds that have a format of our own, and so an editor. */
export type EditableKind = AssetDocument["kind"];

export type DocumentOf<Kind extends EditableKind> = Extract<AssetDocument, { kind: Kind }>;

export interface ParsedDocument<Kind extends EditableKind = EditableKind> {
  document: DocumentOf<Kind>;
  warnings: Problem[];
}

const FORMATS: { [Kind in EditableKind]: AssetFormat<DocumentOf<Kind>> } = {
  palette: PALETTE_FORMAT,
  tile: TILE_FORMAT,
  sprite: SPRITE_FORMAT,
  map: MAP_FORMAT,
  sound: SOUND_FORMAT,
  shader: KAGE_FORMAT,
};

export const EDITABLE_KINDS = Object.keys(FORMATS) as readonly EditableKind[];

/** Each with its dot, such as ".spr". */
export const EXTENSIONS = Object.fromEntries(
  EDITABLE_KINDS.map((kind) => [kind, FORMATS[kind].extensions[0]]),
) as Readonly<Record<EditableKind, string>>;

export function isEditable(kind: AssetKind): kind is EditableKind {
  return Object.hasOwn(FORMATS, kind);
}

export function kindOfFile(name: string): EditableKind | undefined {
  return EDITABLE_KINDS.find((kind) =>
    FORMATS[kind].extensions.some((extension) => name.toLowerCase().endsWith(extension)),
  );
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

  const source = new Source(text, file);
  return { document: FORMATS[kind].read(source).document, warnings: source.warnings };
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
  return FORMATS[kind].blank(size);
}

export function summarizeDocument(document: AssetDocument): object {
  return formatOf(document).summarize(document);
}

function formatOf(document: AssetDocument): AssetFormat<AssetDocument> {
  return FORMATS[document.kind] as AssetFormat<AssetDocument>;
}

function tryReading(format: AssetFormat<AssetDocument>, text: string): Reading<AssetDocument> | undefined {
  return collectProblems([], () => format.read(new Source(text, "")));
}
