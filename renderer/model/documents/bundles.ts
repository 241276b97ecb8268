// Unsaved edits that make sense only together, such as a reordered palette and the art remapped to it.
// They are saved, discarded and recovered as one.
import type { JournalBundle } from "../../../electron/host/contract";
import { isArt, type OpenDocument } from "./document";
import { dirtyDocuments } from "./store";
import type { SideEffect } from "./undo-history";

export interface Bundle extends JournalBundle {
  /** The ids of the documents that it changed. */
  members: ReadonlySet<number>;
  effect?: SideEffect;
}

const bundles = new Map<string, Bundle>();

/** A change that is made, undone or redone parts the editors from the disk, unless it brings them together again. */
export function toggleBundle(bundle: Bundle): void {
  if (!bundles.delete(bundle.id)) bundles.set(bundle.id, bundle);
}

/** Oldest first. One with nothing left to save is forgotten. */
export function openBundles(): Bundle[] {
  const dirty = dirtyDocuments();
  for (const { id, members } of bundles.values()) {
    if (!dirty.some((document) => members.has(document.id))) bundles.delete(id);
  }
  return [...bundles.values()];
}

export function closeBundles(closing: readonly Bundle[]): void {
  for (const { id } of closing) bundles.delete(id);
}

/** Whatever is drawn after a remap has the new numbers too, so it cannot be saved before the palette. */
function reaches({ members, spansArt }: Bundle, document: OpenDocument): boolean {
  return members.has(document.id) || (spansArt && isArt(document));
}

export interface Together {
  documents: OpenDocument[];
  bundles: Bundle[];
}

/** The unsaved documents that go with these, these included, and the bundles that tie them. */
export function together(first: readonly OpenDocument[]): Together {
  const [open, dirty] = [openBundles(), dirtyDocuments()];
  const reached = new Map(first.map((document) => [document.id, document]));
  const tying = new Set<Bundle>();

  for (const document of reached.values()) {
    for (const bundle of open.filter((each) => !tying.has(each) && reaches(each, document))) {
      tying.add(bundle);
      for (const other of dirty) if (reaches(bundle, other)) reached.set(other.id, other);
    }
  }
  return {
    documents: dirty.filter(({ id }) => reached.has(id)),
    bundles: open.filter((bundle) => tying.has(bundle)),
  };
}

/** As the journal keeps them. Undefined if the document is in none. */
export function bundlesOf({ id }: OpenDocument): JournalBundle[] | undefined {
  const own = openBundles().filter(({ members }) => members.has(id));
  return own.length > 0 ? own.map(({ id, label, spansArt }) => ({ id, label, spansArt })) : undefined;
}

export function recoverBundles({ id }: OpenDocument, recovered: readonly JournalBundle[] = []): void {
  for (const bundle of recovered) {
    bundles.set(bundle.id, { ...bundle, members: new Set([...(bundles.get(bundle.id)?.members ?? []), id]) });
  }
}
