import type { AssetEntry, GameData } from "../../../engine/base/game-data";
import type { Cells } from "../../../engine/graphics/grid";
import { applyPatch, diff, type Patch } from "../../model/documents/patch";

type AssetName = Pick<AssetEntry, "kind" | "name">;

/** A new asset, or only what changed in one, so that a stroke on a vast map is a small message. */
export type AssetChange = AssetEntry | (AssetName & { patch: Patch });

function keyOf({ kind, name }: AssetName): string {
  return `${kind}:${name}`;
}

function byKey(assets: readonly AssetEntry[]): Map<string, AssetEntry> {
  return new Map(assets.map((entry) => [keyOf(entry), entry]));
}

/** Whether a running game can take the change. It cannot take new settings, or the loss of an asset. */
export function keepsRunning(before: GameData, after: GameData): boolean {
  const remaining = byKey(after.assets);
  return before.settings === after.settings && before.assets.every((entry) => remaining.has(keyOf(entry)));
}

/** The assets that are new or different. */
export function changedAssets(before: GameData, after: GameData): AssetChange[] {
  const known = byKey(before.assets);
  return [...byKey(after.assets)].flatMap(([key, entry]): AssetChange[] => {
    if (!known.has(key)) return [entry];
    const patch = diff(known.get(key), entry);
    return patch ? [{ kind: entry.kind, name: entry.name, patch }] : [];
  });
}

/** The data with the changes made. Entries that they do not name keep their identity. `own` is `applyPatch`'s, for maps. */
export function withAssets(data: GameData, changes: readonly AssetChange[], own?: WeakSet<Cells>): GameData {
  const assets = byKey(data.assets);
  for (const change of changes) {
    const known = assets.get(keyOf(change));
    const entry =
      "patch" in change
        ? applyPatch(known, change.patch, "after", change.kind === "map" ? own : undefined)
        : change;
    if (entry) assets.set(keyOf(change), entry);
  }
  return { settings: data.settings, assets: [...assets.values()] };
}
