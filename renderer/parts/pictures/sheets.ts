import { useMemo } from "react";
import { useShallow } from "zustand/react/shallow";
import type { TileData } from "../../../engine/base/game-data";
import type { TilesetData } from "../../../engine/base/tileset-data";
import { extentOf, idAt, tileOfId } from "../../../engine/console/assets/sheet-tiles";
import { sameData } from "../../../engine/formats/document/asset-format";
import { useGame } from "../../model/game/game";

/** A tileset, laid out as its sheet is. */
export interface Sheet {
  readonly name: string;
  /** A tile's side, in pixels. */
  readonly size: number;
  readonly columns: number;
  readonly rows: number;
  /** The symbol of each tile, in reading order. Take them from here: on a widened sheet they do not count up. */
  readonly symbols: readonly string[];
  /** The symbols of its terrains, such as "cave:grass". A terrain is drawn unflipped, whatever its cell says. */
  readonly terrains: readonly string[];
  /** All of both, by symbol. A tile keeps its identity for as long as it does not change. */
  readonly tiles: ReadonlyMap<string, TileData>;
  readonly data: TilesetData;
}

const latest = new Map<string, Sheet>();

export function sheetOf(name: string, data: TilesetData): Sheet {
  const before = latest.get(name);
  if (before?.data === data) return before;

  const { columns, rows } = extentOf(data);
  const ids = Array.from({ length: columns * rows }, (_, at) =>
    idAt(data, at % columns, Math.floor(at / columns)),
  );
  const terrainIds = data.terrains.map((terrain) => terrain.name);
  const symbolOf = (id: string): string => `${name}:${id}`;

  const tiles = new Map<string, TileData>();
  for (const id of [...terrainIds, ...ids]) {
    const [tile, was] = [tileOfId(data, id), before?.tiles.get(symbolOf(id))];
    if (tile) tiles.set(symbolOf(id), was && sameData(was, tile) ? was : tile);
  }

  const sheet = {
    name,
    size: data.size,
    columns,
    rows,
    symbols: ids.map(symbolOf),
    terrains: terrainIds.map(symbolOf),
    tiles,
    data,
  };
  latest.set(name, sheet);
  return sheet;
}

/** The game's tilesets, in the wad's order. With `wanted` false it is empty. */
export function useSheets(wanted = true): readonly Sheet[] {
  const entries = useGame(
    useShallow((game) => (wanted ? game.assets.filter((entry) => entry.kind === "tileset") : [])),
  );
  return useMemo(() => entries.map(({ name, data }) => sheetOf(name, data)), [entries]);
}
