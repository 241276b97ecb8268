// A game's settings, from what its wad says and what its assets show.
import type { AssetEntry, AssetOfKind, GameSettings, Rgb } from "../../base/game-data";
import { DEFAULT_COLORS } from "../../graphics/default-colors";
import type { Problem } from "../../problems/problem";
import { quoted } from "../../problems/wording";
import type { Wad } from "../wad/wad";

const DEFAULT_SETTINGS = { width: 320, height: 240, scale: 3, tileSize: 8, color: "indexed" } as const;

export function resolveSettings(
  wad: Wad,
  assets: readonly AssetEntry[],
  fallbackTitle: string,
): GameSettings {
  const title = wad.settings.title || fallbackTitle;
  return { ...DEFAULT_SETTINGS, tileSize: commonestTileSize(assets), ...wad.settings, title };
}

export function hasTiles(entry: AssetEntry): entry is AssetOfKind<"tile"> | AssetOfKind<"tileset"> {
  return entry.kind === "tile" || entry.kind === "tileset";
}

/** A warning, at its line in the wad, for each tile that is not of the game's tile size. */
export function tileSizeWarnings(wad: Wad, wadPath: string, assets: readonly AssetEntry[]): Problem[] {
  const { tileSize } = resolveSettings(wad, assets, "");
  const sizes = new Map(
    assets.flatMap((entry) => (hasTiles(entry) ? [[`${entry.kind} ${entry.name}`, entry.data.size]] : [])),
  );

  return wad.assets.flatMap(({ kind, name, line, column }): Problem[] => {
    const size = sizes.get(`${kind} ${name}`);
    if (size === undefined || size === tileSize) return [];

    const message = `the ${kind} ${quoted(name)} ${kind === "tile" ? "is" : "has tiles of"} ${size}×${size}, but the game's tiles are ${tileSize}×${tileSize}. Resize it, or set tileSize under "game"`;
    return [{ severity: "warning", file: wadPath, line, column, message }];
  });
}

function commonestTileSize(assets: readonly AssetEntry[]): number {
  return commonestSize(assets.flatMap((entry) => (hasTiles(entry) ? [entry.data.size] : [])));
}

/** The tile size of a game whose wad gives none, from the sizes of its tiles in the wad's order. */
export function commonestSize(sizes: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const size of sizes) counts.set(size, (counts.get(size) ?? 0) + 1);
  return [...counts].sort((first, second) => second[1] - first[1])[0]?.[0] ?? DEFAULT_SETTINGS.tileSize;
}

export function activeColors(assets: readonly AssetEntry[]): readonly Rgb[] {
  const main = assets.find((entry) => entry.kind === "palette" && entry.name === "main");
  return main?.kind === "palette" ? main.data.colors : DEFAULT_COLORS;
}
