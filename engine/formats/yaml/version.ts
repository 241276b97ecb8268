// The version of the files' syntax, and the steps that bring an older file up to it.
import type { AssetKind } from "../../base/game-data";
import { foldKey, wholeNumberOf } from "./fields";
import { errorAt, isMissing, type YamlMapping, type YamlNode } from "./tree";

/** Turns a file of one format into the next, in memory. The file changes only when it is next saved. */
export type Migration = (root: YamlMapping, kind: AssetKind | "wad") => YamlMapping;

/** In order: the first turns format 1 into format 2. A released step is never changed or removed. */
export const MIGRATIONS: readonly Migration[] = [];

export const FORMAT_VERSION = MIGRATIONS.length + 1;

/** Whether a tile or map is in the extended form. No row that we print has a space, so none looks like this. */
export function declaresFormat(text: string): boolean {
  return /^[ {]{0,16}(?:format {0,16}|["']format["'] {0,16}):[ \t\u00a0]+["']?\d/im.test(text);
}

export function formatOf(root: YamlNode): YamlNode | undefined {
  if (root.type !== "mapping") return undefined;
  return root.entries.find(({ key }) => foldKey(key.value) === "format")?.value;
}

/** The file in the current format. One from a newer release is refused. */
export function migrate(root: YamlNode, kind: AssetKind | "wad", migrations = MIGRATIONS): YamlNode {
  if (root.type !== "mapping") return root;

  const declared = formatOf(root);
  const version = declared && !isMissing(declared) ? wholeNumberOf(declared, "format", 9_999_999) : 1;
  const newest = migrations.length + 1;
  if (declared && version > newest) {
    throw errorAt(
      declared,
      `the file has format ${version}, which is newer than this release reads (format ${newest}). Update Tortuga Studio to open it`,
    );
  }
  return migrations.slice(version - 1).reduce((older, step) => step(older, kind), root);
}
