import type { AssetDocument } from "../../../engine/formats/document/documents";
import { editAsset } from "../../model/documents/editing";
import { same } from "../../model/documents/patch";
import { getDocument } from "../../model/documents/store";
import type { ViewState } from "../canvas/view-state";

/** An edit of a document's structure that also moves the view, as adding a frame does. Undo moves it back. */
export function editWithCursor<State extends object>(
  view: ViewState<State>,
  path: string,
  label: string,
  asset: AssetDocument,
  move: Partial<State> = {},
): void {
  const settled = getDocument(path)?.settled;
  if (same(asset, settled)) {
    view.set(path, move);
    return;
  }

  const before = view.get(path);
  const moved = Object.fromEntries(Object.keys(move).map((key) => [key, before[key as keyof State]]));
  editAsset(path, label, asset, {
    undo: () => view.set(path, moved as Partial<State>),
    redo: () => view.set(path, move),
  });

  const wasRefused = getDocument(path)?.settled === settled;
  if (!wasRefused) view.set(path, move);
}
