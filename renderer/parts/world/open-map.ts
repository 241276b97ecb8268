import { listingOf } from "../../model/game/start";
import { openFile } from "../../model/tabs/store";
import { viewState } from "../canvas/view-state";

/** Which level the viewer shows of a file that has several. Until one is chosen, it is the first. */
export const shownLevels = viewState<{ level?: string }>({});

/** Opens the map with this name in the wad, at its own level if its file has several. */
export function openMap(name: string, { focus = true } = {}): void {
  const listing = listingOf(name);
  if (!listing) return;

  shownLevels.set(listing.path, { level: listing.settings?.level });
  openFile(listing.path, { focus });
}
