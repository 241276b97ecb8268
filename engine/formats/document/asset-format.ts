import type { Source } from "../../problems/source";
import type { AssetDocument } from "./documents";

export interface Size {
  width: number;
  height: number;
}

export interface Reading<Document> {
  document: Document;
  /**
   * Ways to turn the text that was read into one that holds `next`, the smallest change first. Each
   * is read back before it is used, so one may give a wrong text, or none, for a change it cannot make.
   */
  rewrites: ((next: Document) => string | undefined)[];
}

/** All that is known about one kind of asset's files. */
export interface AssetFormat<Document extends AssetDocument> {
  /** Each with its dot, the usual one first. */
  extensions: readonly string[];
  /** Whether other files end the same way, so that only the wad can say that a file is of this kind. */
  sharesExtensions?: boolean;
  /** Throws a ProblemError. Warnings go to the source. */
  read(source: Source): Reading<Document>;
  /** In the plain form, if the document needs no extension. */
  print(document: Document): string;
  /** Whether the two would mean the same in a file. */
  same(first: Document, second: Document): boolean;
  blank(size: Size): Document;
  /** What the document holds, as JSON for people to read. */
  summarize(document: Document): object;
}

/** Equality of plain data, typed arrays included. Accents count the same whether composed or not. */
export function sameData(first: unknown, second: unknown): boolean {
  if (first === second) return true;
  if (typeof first === "string" && typeof second === "string")
    return first.normalize() === second.normalize();
  if (typeof first !== "object" || typeof second !== "object" || !first || !second) return false;

  if (first instanceof Uint8Array || first instanceof Uint16Array) {
    const other = second as ArrayLike<number>;
    return first.length === other.length && first.every((value, index) => value === other[index]);
  }

  const others = new Map(Object.entries(second));
  const entries = Object.entries(first);
  return entries.length === others.size && entries.every(([key, value]) => sameData(value, others.get(key)));
}
