// A map's tilesets as whole sheets, with the tiles that the map does not use.
import { FLIP_DIAGONAL, FLIP_X, FLIP_Y } from "../../../base/placed-symbol";
import type { SheetTile } from "../../../base/tileset-data";
import { collectProblems } from "../../../problems/problem";
import type { ForeignSheet } from "../foreign-format";
import { collisionShape } from "./collision-shapes";
import { hasImage } from "./images";
import { flagsOf } from "./properties";
import type { UsedTile } from "./tile-table";
import type { Tileset } from "./tileset";

function settingsOf(tileset: Tileset, id: number): SheetTile {
  const properties = tileset.propertiesOf(id);
  const frames = tileset.framesOf(id).map((frame) => ({ tile: String(frame.id), duration: frame.duration }));
  return {
    flags: flagsOf([tileset.classOf(id)], properties),
    properties,
    shape: collisionShape(tileset, id, (point) => point),
    ...((frames.length > 1 || frames[0].tile !== String(id)) && { frames }),
  };
}

function sheetOf(tileset: Tileset, used: readonly UsedTile[], size: number): ForeignSheet | undefined {
  const { part, name, offset } = tileset;
  const first = hasImage(part) ? tileset.cuttingOf(0) : undefined;
  if (first?.width !== size || first.height !== size || offset.x !== 0 || offset.y !== 0) return undefined;

  let columns = 1;
  while (tileset.cuttingOf(columns)?.x === first.x + columns * (size + part.number("spacing", 0))) columns++;

  // A fault in a tile that the map does not use is no reason to refuse the map.
  const tiles = [...tileset.described.keys()].map((id) => [
    id,
    collectProblems([], () => settingsOf(tileset, id)) ?? {},
  ]);
  return {
    name,
    picture: first.image,
    margin: first.x,
    spacing: part.number("spacing", 0),
    columns,
    tiles: Object.fromEntries(tiles),
    used: used.map(({ data, id, flips }) => ({
      symbol: data.symbol,
      id,
      flips:
        (flips.includes("h") ? FLIP_X : 0) |
        (flips.includes("v") ? FLIP_Y : 0) |
        (flips.includes("d") ? FLIP_DIAGONAL : 0),
    })),
  };
}

/** `size` is the side of the map's cells. */
export function sheetsOf(used: readonly UsedTile[], size: number): ForeignSheet[] {
  return [...new Set(used.map(({ tileset }) => tileset))].flatMap(
    (tileset) =>
      sheetOf(
        tileset,
        used.filter((tile) => tile.tileset === tileset),
        size,
      ) ?? [],
  );
}
