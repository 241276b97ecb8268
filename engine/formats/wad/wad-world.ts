// The wad's `world`: where each map lies among the others.

import type { AssetEntry, MapData } from "../../base/game-data";
import { quoted } from "../../problems/wording";
import { numberOf } from "../yaml/fields";
import { errorAt, type YamlEntry } from "../yaml/tree";

export const WORLD_SECTION = "world";

/** A map's top left corner, in pixels. */
export interface WorldPlace {
  name: string;
  x: number;
  y: number;
}

export function readWorldPosition({ key, value }: YamlEntry): { x: number; y: number } {
  if (value.type !== "list" || value.items.length !== 2)
    throw errorAt(key, `the place of ${quoted(key.value)} is its x and y in pixels, as in [320, 0]`);
  return { x: numberOf(value.items[0], "x"), y: numberOf(value.items[1], "y") };
}

const placedEntries = new WeakMap<AssetEntry, AssetEntry & { data: MapData }>();

/** The assets, with each map at its place. An entry keeps its identity for as long as neither changes. */
export function withWorld(assets: AssetEntry[], world: readonly WorldPlace[] = []): AssetEntry[] {
  const places = new Map(world.map(({ name, x, y }) => [name, { x, y }]));

  return assets.map((entry) => {
    const worldPosition = places.get(entry.name);
    if (entry.kind !== "map" || !worldPosition) return entry;

    const known = placedEntries.get(entry);
    const { x, y } = known?.data.worldPosition ?? {};
    if (known && x === worldPosition.x && y === worldPosition.y) return known;

    const placed = { ...entry, data: { ...entry.data, worldPosition } };
    placedEntries.set(entry, placed);
    return placed;
  });
}
