import type { AssetDataByKind, AssetKind } from "../../base/game-data";
import type { ForeignReading } from "../foreign/foreign-format";
import type { AssetFormat } from "./asset-format";
import type { AssetDocument } from "./documents";

/** The kinds that have a format of our own, and so an editor. */
export type EditableKind = AssetDocument["kind"];

export type DocumentOf<Kind extends EditableKind> = Extract<AssetDocument, { kind: Kind }>;

/** How a kind of asset gets from files to a console. */
export interface KindOfAsset<Kind extends AssetKind> {
  /** The wad's section that lists it. */
  section: string;
  /** What another program's file is as this kind, if it can be one. It may throw a ProblemError. */
  fromForeign?(reading: ForeignReading, path: string): AssetDataByKind[Kind] | undefined;
}

export interface EditableKindOfAsset<Kind extends EditableKind> extends KindOfAsset<Kind> {
  format: AssetFormat<DocumentOf<Kind>>;
  /** The data shares pixels and cells with the document, so neither may be changed in place. */
  compile(document: DocumentOf<Kind>): AssetDataByKind[Kind];
}
