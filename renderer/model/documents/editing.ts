// Every way in which an editor changes a document.

import type { AssetDocument } from "../../../engine/formats/document/documents";
import { currentText, isBroken, withText } from "./document";
import { refusesGrowth } from "./growth";
import { getDocument, putDocuments, updateDocument } from "./store";
import { type Direction, record, type SideEffect, stepBack, stepForward } from "./undo-history";

/** Replaces the text, from the code editor. */
export function editText(path: string, text: string): void {
  updateDocument(path, (document) =>
    text === document.text ? document : withText(document, text, "Edit text"),
  );
}

/** Shows a gesture's state so far, in the editor and the game. `finishEdit` or `cancelEdit` must follow. */
export function showEdit(path: string, asset: AssetDocument): void {
  updateDocument(path, (document) => (asset === document.asset ? document : { ...document, asset }));
}

/** Makes all that was shown since the last step into one step. */
export function finishEdit(path: string, label: string, effect?: SideEffect): void {
  if (refusesGrowth(path)) return;

  updateDocument(path, (document) => {
    const { settled: before, asset: after } = document;
    if (before === after && !effect) return document;
    return {
      ...document,
      settled: after,
      history: record(document.history, { before, after, label, effect }),
    };
  });
}

export function cancelEdit(path: string): void {
  updateDocument(path, (document) =>
    document.asset === document.settled ? document : { ...document, asset: document.settled },
  );
}

/** Makes an edit that is one step. */
export function editAsset(path: string, label: string, asset: AssetDocument, effect?: SideEffect): void {
  showEdit(path, asset);
  finishEdit(path, label, effect);
}

function travel(path: string, direction: Direction): void {
  const document = getDocument(path);
  if (!document?.settled) return;

  const moved = (direction === "undo" ? stepBack : stepForward)(document.settled, document.history);
  if (!moved) return;

  putDocuments([{ ...document, asset: moved.value, settled: moved.value, history: moved.history }]);
  moved.step.effect?.[direction]();
}

export function undo(path: string): void {
  travel(path, "undo");
}

export function redo(path: string): void {
  travel(path, "redo");
}

/** Moves an asset between its own editor and the code editor. A broken one stays as text. */
export function showAsText(path: string, asText: boolean): void {
  updateDocument(path, (document) => {
    if (!asText) return isBroken(document) ? document : { ...document, asText };
    return { ...document, text: currentText(document), parsed: document.settled, asText };
  });
}
