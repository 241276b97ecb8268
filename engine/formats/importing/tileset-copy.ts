// Tilesets of our own pixels, from pieces that were cut from another program's picture.
import type { SheetTile } from "../../base/tileset-data";
import type { Grid } from "../../graphics/grid";
import { blankPicture } from "../pixels/pictures";
import { SHAPE_LIMITS, scaledShape } from "../tile/tile-shape";
import { TILESET_LIMITS, type TilesetDocument } from "../tileset/documents";
import { tilesetOf } from "../tileset/tileset";

/** As a tileset's file can hold it: with nothing empty, and its shape and frames within bounds. */
function fitted(
  { flags = [], properties = {}, shape = [], frames = [] }: SheetTile,
  size: number,
): SheetTile {
  const polygons = shape
    .filter(({ length }) => length <= SHAPE_LIMITS.corners)
    .slice(0, SHAPE_LIMITS.polygons);
  return {
    ...(flags.length > 0 && { flags }),
    ...(polygons.length > 0 && { shape: scaledShape(polygons, size, size) }),
    ...(Object.keys(properties).length > 0 && { properties }),
    ...(frames.length > 0 && { frames: frames.slice(0, TILESET_LIMITS.frames) }),
  };
}

export function exceedsTileset({ shape = [], frames = [] }: SheetTile): boolean {
  return (
    shape.length > SHAPE_LIMITS.polygons ||
    shape.some(({ length }) => length > SHAPE_LIMITS.corners) ||
    frames.length > TILESET_LIMITS.frames
  );
}

/** The pieces in reading order, as nearly square a sheet as they make unless `columns` is given. Throws a RangeError. */
export function packTileset(
  pieces: readonly Grid[],
  columns = Math.ceil(Math.sqrt(pieces.length)),
  settings: Readonly<Record<string, SheetTile>> = {},
): TilesetDocument {
  const size = pieces[0].width;
  const [width, height] = [columns * size, Math.ceil(pieces.length / columns) * size];
  if (Math.max(width, height) > TILESET_LIMITS.side)
    throw new RangeError(
      `The sheet would be ${width} × ${height}, and a tileset is at most ${TILESET_LIMITS.side} pixels a side.`,
    );

  const pixels = blankPicture({ width, height });
  for (const [place, { cells }] of pieces.entries()) {
    const corner = (Math.floor(place / columns) * width + (place % columns)) * size;
    for (let y = 0; y < size; y++)
      pixels.cells.set(cells.subarray(y * size, (y + 1) * size), corner + y * width);
  }

  const tiles = Object.entries(settings).map(([id, tile]) => [id, fitted(tile, size)] as const);
  return {
    ...tilesetOf(pixels, size),
    tiles: Object.fromEntries(tiles.filter(([, tile]) => Object.keys(tile).length > 0)),
  };
}
