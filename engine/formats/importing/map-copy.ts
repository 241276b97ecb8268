// An editable map, and its tiles, from a map that carries its own.
import type { MapData, MapLayerData, MapObject, MapTileData, PictureData } from "../../base/game-data";
import { joinPlaced } from "../../base/placed-symbol";
import type { SheetTile } from "../../base/tileset-data";
import type { Grid } from "../../graphics/grid";
import { LIMITS } from "../files/limits";
import type { ForeignSheet } from "../foreign/foreign-format";
import { EMPTY_SYMBOL } from "../map/symbols";
import { blankPicture } from "../pixels/pictures";
import { TILESET_LIMITS, type TilesetDocument } from "../tileset/documents";
import { planColoring } from "./coloring";
import type { ImportOptions, ImportPlan } from "./import-plan";
import { slice } from "./slicing";
import { exceedsTileset, packTileset } from "./tileset-copy";

/** Our layers have no flags, so a tile is copied once for each set of flags that its layers give it. */
interface UsedTile {
  tile: MapTileData;
  flags: readonly string[];
}

interface SheetUse {
  sheet: ForeignSheet;
  id: number;
  flips: number;
  flags: readonly string[];
}

function cellSize({ layout }: MapData): number {
  if (!layout || layout.isometric) {
    throw new RangeError("The map editor has no isometric maps. Go on editing this one in Tiled.");
  }
  if (layout.stagger)
    throw new RangeError(
      "The map editor has no hexagonal or staggered maps. Go on editing this one in Tiled.",
    );

  const { tileWidth, tileHeight } = layout;
  if (tileWidth !== tileHeight || tileWidth > LIMITS.spriteSide) {
    throw new RangeError(
      `Our tiles are square and at most ${LIMITS.spriteSide} pixels a side, and these are ${tileWidth} × ${tileHeight}.`,
    );
  }
  return tileWidth;
}

/** The part of a tile's picture that lies on its own cell. */
function onCell({ offset }: MapTileData, { width, height, bytes }: PictureData, size: number): PictureData {
  const cut = new Uint8Array(size * size * 4);
  const [left, right] = [Math.max(0, offset.x), Math.min(size, offset.x + width)];

  for (let y = 0; y < size && left < right; y++) {
    const row = y - (size - height + offset.y);
    if (row < 0 || row >= height) continue;

    const start = row * width - offset.x;
    cut.set(bytes.subarray((start + left) * 4, (start + right) * 4), (y * size + left) * 4);
  }
  return { width: size, height: size, format: "rgba", bytes: cut };
}

function renumber({ layers, tiles = [] }: MapData): { used: UsedTile[]; layers: MapLayerData[] } {
  const used: UsedTile[] = [];
  const numbers = new Map<string, number>();

  function numberOf(tile: MapTileData, layerFlags: readonly string[]): number {
    const flags = [...new Set([...tile.flags, ...layerFlags])].sort();
    const key = JSON.stringify([tile.symbol, flags]);
    if (!numbers.has(key)) numbers.set(key, used.push({ tile, flags }));
    return numbers.get(key) ?? 0;
  }

  const copies = layers
    .filter(({ image }) => !image)
    .map(({ name, visible, grid, opacity = 1, flags = [] }) => {
      const known = [0];
      const cells = Uint16Array.from(
        grid.cells,
        (cell) => (known[cell] ??= numberOf(tiles[cell - 1], flags)),
      );
      return { name, visible, ...(opacity < 1 && { opacity }), grid: { ...grid, cells } };
    });
  return { used, layers: copies };
}

function plainObject({ type, name, x, y, width, height, properties }: MapObject): MapObject {
  return { type, name, x, y, width, height, properties };
}

function lossesOf(map: MapData, used: readonly UsedTile[], size: number): string[] {
  const overhangs = ({ offset, frames: [{ picture }] }: MapTileData): boolean =>
    offset.x < 0 || offset.y > 0 || offset.x + picture.width > size || picture.height - offset.y > size;
  const owners = [map, ...map.layers];

  return [
    used.some(({ tile }) => overhangs(tile)) && "the parts of tiles that lie outside their cells",
    map.layers.some(({ image }) => image) && "its image layers",
    map.layers.some(({ offset, parallax, tint }) => offset?.x || offset?.y || parallax || tint) &&
      "its layers' offsets, parallax and tints",
    owners.some(({ properties = {} }) => Object.keys(properties).length > 0) &&
      "the properties of the map and its layers, though flags stay",
    map.objects.length > 0 && "its objects' ids, layers, rotations and shapes, as each becomes a rectangle",
  ].filter((loss) => typeof loss === "string");
}

/** Where a used tile is on a sheet. The first set of flags that it is used with takes that place. */
function placesOnSheets(
  used: readonly UsedTile[],
  sheets: readonly ForeignSheet[],
): (SheetUse | undefined)[] {
  const origins = new Map(
    sheets.flatMap((sheet) => sheet.used.map((use) => [use.symbol, { ...use, sheet }] as const)),
  );
  const claims = new Map<string, string>();

  return used.map(({ tile, flags }) => {
    const origin = origins.get(tile.symbol);
    if (!origin) return undefined;

    const key = `${origin.sheet.name}:${origin.id}`;
    if (!claims.has(key)) claims.set(key, String(flags));
    return claims.get(key) === String(flags) ? { ...origin, flags } : undefined;
  });
}

function copySheet(
  sheet: ForeignSheet,
  pixels: Grid,
  size: number,
  uses: readonly SheetUse[],
): TilesetDocument {
  const blank = blankPicture({ width: size, height: size });
  const rows = slice(pixels, { ...sheet, width: size, height: size });
  const pieces = rows.flatMap((row) =>
    Array.from({ length: sheet.columns }, (_, column) => row[column] ?? blank),
  );

  const tiles = { ...sheet.tiles };
  for (const { id, flags } of uses) tiles[id] = { ...tiles[id], flags };
  return packTileset(pieces, sheet.columns, tiles);
}

/** Tiles that are on no sheet, each followed by its other frames. */
function copyLoose(
  loose: readonly UsedTile[],
  cels: readonly Grid[],
): { tileset: TilesetDocument; ids: number[] } {
  const tiles: Record<string, SheetTile> = {};
  const size = cels[0].width;
  let count = 0;

  const ids = loose.map(({ tile: { frames, properties, shape, offset }, flags }) => {
    const id = count;
    const top = size - frames[0].picture.height + offset.y;
    const timed = frames.map(({ duration }) => ({ tile: String(count++), duration }));
    const moved = shape?.map((corners) => corners.map(({ x, y }) => ({ x: x + offset.x, y: y + top })));
    tiles[id] = { flags, properties, shape: moved, frames: timed.length > 1 ? timed : [] };
    return id;
  });
  return { tileset: packTileset(cels, undefined, tiles), ids };
}

/** Throws a RangeError whose message says why there can be no copy. */
export function planMapCopy(
  map: MapData,
  options: ImportOptions,
  allSheets: readonly ForeignSheet[] = [],
): ImportPlan {
  const size = cellSize(map);
  const { used, layers } = renumber(map);
  if (layers.length === 0) throw new RangeError("It has no tile layers to copy.");

  const sheets = allSheets.filter(
    ({ picture }) => Math.max(picture.width, picture.height) <= TILESET_LIMITS.side,
  );
  const places = placesOnSheets(used, sheets);
  const loose = used.filter((_, index) => !places[index]);
  const cut = loose.flatMap(({ tile }) => tile.frames.map(({ picture }) => onCell(tile, picture, size)));
  const { colors, gridOf, losses } = planColoring(
    [...sheets.map(({ picture }) => picture), ...cut],
    {},
    options,
  );

  const tilesets = new Map<string, TilesetDocument>();
  function add(tileset: TilesetDocument, wanted?: string): string {
    const name = options.nameTileset?.(wanted, [...tilesets.keys()]) ?? wanted ?? "loose";
    tilesets.set(name, tileset);
    return name;
  }

  const names = new Map(
    sheets.map((sheet) => {
      const uses = places.filter((place): place is SheetUse => place?.sheet === sheet);
      return [sheet, add(copySheet(sheet, gridOf(sheet.picture), size, uses), sheet.name)];
    }),
  );
  const rest = loose.length > 0 ? copyLoose(loose, cut.map(gridOf)) : undefined;
  const restName = rest && add(rest.tileset);

  let next = 0;
  const placed = places.map((place) =>
    place
      ? joinPlaced(`${names.get(place.sheet)}:${place.id}`, place.flips)
      : `${restName}:${rest?.ids[next++]}`,
  );
  const isRenamed = used.some(({ tile }, index) => tile.symbol !== placed[index]);
  const isCutShort = [
    ...sheets.flatMap(({ tiles }) => Object.values(tiles)),
    ...loose.map(({ tile }) => ({ shape: tile.shape })),
  ].some(exceedsTileset);

  const { width, height } = map;
  const symbols = [EMPTY_SYMBOL, ...placed];
  return {
    colors,
    tiles: new Map(),
    tilesets,
    main: { kind: "map", width, height, symbols, layers, objects: map.objects.map(plainObject) },
    losses: [
      ...losses,
      ...lossesOf(map, used, size),
      ...(isCutShort ? ["the shapes and frames that are more than a tile can have"] : []),
      ...(isRenamed ? ["some tiles' symbols, as each is named by its tileset and its number there"] : []),
    ],
  };
}
