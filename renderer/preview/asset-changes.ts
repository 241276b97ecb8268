import type { AssetEntry, GameData } from "../../engine/console/game-data";

function keyOf({ kind, name }: AssetEntry): string {
  return `${kind}:${name}`;
}

/** The entries that are new or different, or "reload" for a change that a running game cannot take. */
export function assetChanges(before: GameData, after: GameData): AssetEntry[] | "reload" {
  const remaining = new Set(after.assets.map(keyOf));
  const removed = before.assets.some((entry) => !remaining.has(keyOf(entry)));
  if (removed || before.settings !== after.settings) return "reload";

  const known = new Set(before.assets);
  return after.assets.filter((entry) => !known.has(entry));
}

/** The data with the entries in place of their namesakes, or added. */
export function withAssets(data: GameData, entries: readonly AssetEntry[]): GameData {
  const byKey = new Map([...data.assets, ...entries].map((entry) => [keyOf(entry), entry]));
  return { settings: data.settings, assets: [...byKey.values()] };
}
