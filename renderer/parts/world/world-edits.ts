// The overview's changes to the wad, and their undoing.

import { setWadPlace } from "../../../engine/formats/wad/wad-edit";
import type { Change } from "../../model/changes/change";
import { changeWithWad } from "../../model/changes/operations";
import { nextFileChange } from "../../model/changes/travelling";
import type { Direction } from "../../model/documents/undo-history";
import type { Point } from "../grids/grids";
import { type LaidMap, touches } from "./world-layout";

const LABEL = "Lay out the map";

/** Maps with no place that it now touches are placed too, or they would not stay beside it. */
export function placeMap(moved: LaidMap, maps: readonly LaidMap[]): Promise<void> {
  const joined = maps.filter((map) => map.name !== moved.name && !map.isPlaced && touches(map, moved));
  const placed = (text: string, { name, x, y }: LaidMap & Point): string => setWadPlace(text, name, { x, y });
  return changeWithWad(`${LABEL} ${moved.name}`, [], (text) => [...joined, moved].reduce(placed, text));
}

export function unplaceMap(name: string): Promise<void> {
  return changeWithWad(`${LABEL} ${name}`, [], (text) => setWadPlace(text, name, undefined));
}

/** The overview undoes only its own changes. */
export function nextLayoutChange(direction: Direction): Change | undefined {
  const change = nextFileChange(direction);
  return change?.label.startsWith(LABEL) ? change : undefined;
}
