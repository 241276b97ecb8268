// Turns documents, and other programs' files, into the data that a console runs on.

import type { AssetEntry, AssetKind } from "../../base/game-data";
import type { AssetDocument } from "../document/documents";
import type { ForeignReading } from "../foreign/foreign-format";
import { usualKindOf } from "../foreign/recognise";
import { refusal } from "../foreign/refusals";
import { withSettings } from "../foreign/with-settings";
import type { AssetSettings } from "../wad/asset-settings";
import { ASSET_KINDS, editableKind } from "./asset-kinds";

/** The entry shares pixels and cells with the document, so neither may be changed in place. */
export function compileAsset(name: string, document: AssetDocument): AssetEntry {
  const { kind } = document;
  return { kind, name, data: editableKind(kind).compile(document) } as AssetEntry;
}

/** Throws a ProblemError if the file cannot be of that kind. */
export function foreignAsset(
  kind: AssetKind,
  name: string,
  reading: ForeignReading,
  path: string,
  settings: AssetSettings = {},
): AssetEntry {
  const content = withSettings(reading.content, settings, path);
  const data = ASSET_KINDS[kind].fromForeign?.({ ...reading, content }, path);
  if (data) return { kind, name, data } as AssetEntry;

  const { section } = ASSET_KINDS[usualKindOf(reading.format)];
  throw refusal(
    { path },
    `a ${reading.format} file cannot be a ${kind}. List it under "${section}" in the wad`,
  );
}
