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

/** What is new or different, or "reload" for a change that a running game cannot take. */
export function assetChanges(before: GameData, after: GameData): AssetChange[] | "reload" {
  const [known, remaining] = [byKey(before.assets), byKey(after.assets)];
  if (before.settings !== after.settings || [...known.keys()].some((key) => !remaining.has(key)))
    return "reload";

  return [...remaining].flatMap(([key, entry]): AssetChange[] => {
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
