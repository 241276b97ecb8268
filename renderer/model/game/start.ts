// The cell that the user has chosen to play from. It lasts until it is cleared or the project is closed.

import { create } from "zustand";
import type { StartCell } from "../../../engine/console/start-place";
import { isListedAs } from "../../../engine/formats/wad/wad-world";
import { type ProjectAsset, useProject } from "../project/store";

/** `start` is missing while its map is, and comes back if that is undone. */
export const useStart = create<{ start?: StartCell }>(() => ({}));

let chosen: { cell: StartCell; listing: ProjectAsset } | undefined;

/** The wad's line that a map comes of. */
export function listingOf(map: string): ProjectAsset | undefined {
  const maps = useProject.getState().assets.filter(({ kind }) => kind === "map");
  return maps.find(({ name }) => name === map) ?? maps.find(({ name }) => isListedAs(map, name));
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
  const now = listingOf(cell.map) ?? assets.find(({ kind, path }) => kind === "map" && path === listing.path);
  if (now) setStart({ ...cell, map: now.name + cell.map.slice(listing.name.length) });
  else useStart.setState({ start: undefined });
});
