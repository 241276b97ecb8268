import { openBundles, type Together, together } from "../documents/bundles";
import { inTurnOn } from "../documents/disk-queue";
import { type OpenDocument, reverted } from "../documents/document";
import { keepInHistory } from "../documents/saving";
import { documentWithId, getDocument, putDocuments } from "../documents/store";
import { editTogether } from "./making";

/** What goes if the document's edits are given up. Art that a remap did not touch can go by itself. */
export function discardedWith(document: OpenDocument): Together {
  const isTied = openBundles().some(({ members }) => members.has(document.id));
  return isTied ? together([document]) : { documents: [document], bundles: [] };
}

/** Goes back to what is on disk, in every file of a change that the file is part of. The edits go to the local history. */
export function discardEdits(file: string): Promise<void> {
  return inTurnOn(file, async (path) => {
    const document = getDocument(path);
    if (!document?.dirty) return;

    const { documents, bundles } = discardedWith(document);
    const act = crypto.randomUUID();
    for (const each of documents) await keepInHistory(each, act);

    const now = documents.flatMap(({ id }) => documentWithId(id) ?? []);
    const saved = now.flatMap((each) => (each.disk ? reverted(each, each.disk) : []));
    putDocuments(
      bundles.length > 0 ? [] : saved,
      now.flatMap((each) => (each.disk ? [] : each.path)),
    );
    if (bundles.length === 0) return;

    editTogether({
      label: "Revert to saved",
      documents: saved,
      spansArt: bundles.some(({ spansArt }) => spansArt),
      effect: {
        redo() {
          for (const { effect } of bundles.toReversed()) effect?.undo();
        },
        undo() {
          for (const { effect } of bundles) effect?.redo();
        },
      },
    });
  });
}
