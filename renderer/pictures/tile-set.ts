import { useMemo } from "react";
import { useShallow } from "zustand/react/shallow";
import type { TileData } from "../../engine/console/game-data";
import type { Grid } from "../../engine/graphics/grid";
import { useGame } from "../project/game";

/** The game's tiles by symbol, in the wad's order. */
export type TileSet = ReadonlyMap<string, TileData>;

/** With `wanted` false it is empty, and costs no render when a tile changes. */
export function useTileSet(wanted = true): TileSet {
  const entries = useGame(
    useShallow((game) => (wanted ? game.assets.filter((entry) => entry.kind === "tile") : [])),
  );
  return useMemo(() => new Map(entries.map(({ name, data }) => [name, data])), [entries]);
}

const faces = new WeakMap<TileData, Grid>();

/** The picture by which a tile is known: its first frame, standing alone. */
export function faceOf(tile: TileData): Grid {
  const { width, height, bytes } = tile.frames[0].variants[0];
  const face = faces.get(tile) ?? { width, height, cells: bytes };
  faces.set(tile, face);
  return face;
}
