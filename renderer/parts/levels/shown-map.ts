import { useMemo } from "react";
import { useShallow } from "zustand/react/shallow";
import type { MapData } from "../../../engine/base/game-data";
import { Assets } from "../../../engine/console/assets/assets";
import { useGame } from "../../model/game/game";
import { useProject } from "../../model/project/store";
import type { Point, Size } from "../grids/grids";

/** A map on a canvas: ours, with a canvas cell for each tile, or another program's, with one for each pixel. */
export interface ShownMap extends Size {
  path: string;
  /** What the game calls it. There are none if the wad does not list it. */
  names: readonly string[];
  /** The map's pixel at the canvas's corner. */
  origin: Point;
  tile: Size;
  /** From the map's pixels to its cells, with fractions, and back. */
  cellAt(x: number, y: number): { column: number; row: number };
  pointAt(column: number, row: number): Point;
}

/** `foreign` is the map that is shown, if it is another program's. */
export function useShownMap(path: string, size: Size, foreign?: MapData): ShownMap {
  const side = useGame((game) => game.settings.tileSize);
  const listed = useProject(
    useShallow(({ assets }) =>
      assets.flatMap((each) => (each.kind === "map" && each.path === path ? each.name : [])),
    ),
  );
  // One file of another program's may hold several maps.
  const levels = useGame(
    useShallow(({ assets }) =>
      assets.flatMap((each) =>
        each.kind === "map" && each.data.layers === foreign?.layers ? each.name : [],
      ),
    ),
  );
  const { width, height } = size;

  return useMemo(() => {
    const data = foreign ?? { width, height, symbols: ["."], layers: [], objects: [] };
    const map = new Assets({ time: 0, tileSize: side }, [{ kind: "map", name: "map", data }]).map("map");
    return {
      path,
      width,
      height,
      names: foreign ? levels : listed,
      origin: foreign?.layout?.bounds ?? { x: 0, y: 0 },
      tile: { width: map.tileWidth, height: map.tileHeight },
      cellAt: (x, y) => map.cellAt(x, y),
      pointAt: (column, row) => map.pointAt(column, row),
    };
  }, [path, width, height, foreign, side, listed, levels]);
}
