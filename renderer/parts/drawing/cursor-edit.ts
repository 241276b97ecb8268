import { printDocument } from "../../../engine/formats/assets/asset-formats";
import type { AssetDocument } from "../../../engine/formats/document/documents";
import { encodeText } from "../../../engine/formats/files/text";
import { editAsset } from "../../model/documents/editing";
import { same, weigh } from "../../model/documents/patch";
import { getDocument } from "../../model/documents/store";
import type { ViewState } from "../canvas/view-state";

/** No document with fewer bytes of cells than this can be too large for its file. */
const SURELY_FITS = 4 * 1024 * 1024;

/**
 * An edit of a document's structure that also moves the view, as adding a frame does. Undo moves it
 * back. It throws rather than make a document too large to save.
 */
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
  if (weigh(asset) > Math.max(SURELY_FITS, weigh(settled))) encodeText(printDocument(asset));

  const before = view.get(path);
  const moved = Object.fromEntries(Object.keys(move).map((key) => [key, before[key as keyof State]]));
  editAsset(path, label, asset, {
    undo: () => view.set(path, moved as Partial<State>),
    redo: () => view.set(path, move),
  });
  view.set(path, move);
}
