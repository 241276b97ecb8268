import { closeBundles, openBundles, together, toggleBundle } from "../documents/bundles";
import { isArt, type OpenDocument, reverted } from "../documents/document";
import { recoverEdits, recoverLaterEdits } from "../documents/journal";
import { allDocuments, dirtyDocuments, putDocuments } from "../documents/store";
import { EMPTY_HISTORY } from "../documents/undo-history";
import { remember } from "./change";

/** Makes one change of recovered edits that belong together, with the saved files as its other side. */
function adopt(first: OpenDocument): void {
  const { documents, bundles } = together([first]);
  if (bundles.length === 0) return;

  const spansArt = bundles.some((bundle) => bundle.spansArt);
  const members = allDocuments().flatMap((document) => {
    const { disk } = document;
    const takesPart = documents.includes(document) || (spansArt && isArt(document));
    if (!takesPart || !disk || disk.isBinary) return [];

    const [here, other] = [document, reverted(document, disk)].map((side) => ({
      ...side,
      history: EMPTY_HISTORY,
    }));
    return { here, other };
  });

  const change = { id: crypto.randomUUID(), label: bundles.map(({ label }) => label).join(", "), spansArt };
  putDocuments(members.map(({ here }) => here));
  closeBundles(bundles);
  toggleBundle({ ...change, members: new Set(bundles.flatMap((bundle) => [...bundle.members])) });
  remember({ ...change, members });
}

function adoptAll(recovered: readonly string[]): void {
  for (const bundle of openBundles()) {
    const first = dirtyDocuments().find(({ id, path }) => bundle.members.has(id) && recovered.includes(path));
    if (first && openBundles().includes(bundle)) adopt(first);
  }
}

/** Brings back the unsaved edits of windows that are gone, and gives the files that have some. */
export async function recoverChanges(): Promise<string[]> {
  const paths = await recoverEdits();
  adoptAll(paths);
  return paths;
}

/** The same, for what a page of an earlier launch has held since. Undefined if there is nothing. */
export async function recoverLaterChanges(): Promise<string[] | undefined> {
  const paths = await recoverLaterEdits();
  adoptAll(paths ?? []);
  return paths;
}
