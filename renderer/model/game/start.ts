// The cell that the user has chosen to play from. It lasts until it is cleared or the project is closed.

import { create } from "zustand";
import type { StartCell } from "../../../engine/console/start-place";
import { type ProjectAsset, useProject } from "../project/store";

/** `start` is missing while its map is, and comes back if that is undone. */
export const useStart = create<{ start?: StartCell }>(() => ({}));

let chosen: { cell: StartCell; listing: ProjectAsset } | undefined;

/** The wad's line that a map comes of. */
export function listingOf(map: string): ProjectAsset | undefined {
  return useProject.getState().assets.find(({ kind, name }) => kind === "map" && name === map);
}

export function setStart(cell: StartCell | undefined): void {
  const listing = cell && listingOf(cell.map);
  chosen = cell && listing && { cell, listing };
  useStart.setState({ start: chosen?.cell });
}

// A map that is renamed keeps its file, and one whose file is moved keeps its name.
useProject.subscribe(({ assets }, before) => {
  if (!chosen || assets === before.assets) return;

  const { cell, listing } = chosen;
  const isNew = (name: string): boolean =>
    !before.assets.some((old) => old.kind === "map" && old.name === name);
  const now =
    listingOf(cell.map) ??
    assets.find(({ kind, name, path }) => kind === "map" && path === listing.path && isNew(name));
  if (now) setStart({ ...cell, map: now.name });
  else useStart.setState({ start: undefined });
});
