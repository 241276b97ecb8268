import { useMemo } from "react";
import { useShallow } from "zustand/react/shallow";
import type { PictureData, TileData } from "../../../engine/base/game-data";
import { matchColors } from "../../../engine/formats/importing/quantize";
import type { Grid } from "../../../engine/graphics/grid";
import { useGame } from "../../model/game/game";
import { useSheets } from "./sheets";

/** The game's tiles by symbol, in the wad's order. */
export type TileSet = ReadonlyMap<string, TileData>;

/** With `wanted` false it is empty, and costs no render when a tile changes. */
export function useSingleTiles(wanted = true): TileSet {
  const entries = useGame(
    useShallow((game) => (wanted ? game.assets.filter((entry) => entry.kind === "tile") : [])),
  );
  return useMemo(() => new Map(entries.map(({ name, data }) => [name, data])), [entries]);
}

/** The single tiles, and those of every tileset. */
export function useTileSet(wanted = true): TileSet {
  const singles = useSingleTiles(wanted);
  const sheets = useSheets(wanted);
  return useMemo(
    () =>
      sheets.length > 0
        ? new Map([...singles, ...sheets.flatMap(({ tiles }) => [...tiles]), ...singles])
        : singles,
    [singles, sheets],
  );
}

const grids = new WeakMap<PictureData, Grid>();

/** A picture as palette indices: one in full colour takes the game's nearest, as on an indexed screen. */
export function indexedGrid(picture: PictureData): Grid {
  const { width, height, format, bytes } = picture;
  const grid =
    grids.get(picture) ??
    (format === "rgba"
      ? matchColors(picture, useGame.getState().colors, "none")
      : { width, height, cells: bytes });
  grids.set(picture, grid);
  return grid;
}

/** The picture by which a tile is known: its first frame, standing alone. */
export function faceOf(tile: TileData): Grid {
  return indexedGrid(tile.frames[0].variants[0]);
}
