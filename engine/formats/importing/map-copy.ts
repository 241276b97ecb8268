// An editable map, and its tiles, from a map that carries its own.
import type { MapData, MapLayerData, MapObject, MapTileData, PictureData } from "../../base/game-data";
import { LIMITS } from "../files/limits";
import { EMPTY_SYMBOL } from "../map/symbols";
import { planColoring } from "./coloring";
import { type ImportOptions, type ImportPlan, tileOf, withSymbols } from "./import-plan";

/** Our layers have no flags, so a tile is copied once for each set of flags that its layers give it. */
interface UsedTile {
  tile: MapTileData;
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
    .map(({ name, visible, grid, flags = [] }) => {
      const known = [0];
      const cells = Uint16Array.from(
        grid.cells,
        (cell) => (known[cell] ??= numberOf(tiles[cell - 1], flags)),
      );
      return { name, visible, grid: { ...grid, cells } };
    });
  return { used, layers: copies };
}

function plainObject({ type, name, x, y, width, height, properties }: MapObject): MapObject {
  return { type, name, x, y, width, height, properties };
}

function lossesOf(map: MapData, used: readonly UsedTile[], size: number): string[] {
  const overhangs = ({ offset, frames: [{ picture }] }: MapTileData): boolean =>
    offset.x < 0 || offset.y > 0 || offset.x + picture.width > size || picture.height - offset.y > size;
  const owners = [map, ...map.layers, ...used.map(({ tile }) => tile)];

  return [
    used.some(({ tile }) => overhangs(tile)) && "the parts of tiles that lie outside their cells",
    map.layers.some(({ image }) => image) && "its image layers",
    map.layers.some(({ offset, opacity = 1, tint }) => offset?.x || offset?.y || opacity < 1 || tint) &&
      "its layers' offsets, opacity and tints",
    owners.some(({ properties = {} }) => Object.keys(properties).length > 0) &&
      "the properties of the map, its layers and its tiles, though flags stay",
    map.objects.length > 0 && "its objects' ids, layers, rotations and shapes, as each becomes a rectangle",
    used.length > 0 && "its tiles' names, as each gets a new symbol",
  ].filter((loss) => typeof loss === "string");
}

/** Throws a RangeError whose message says why there can be no copy. */
export function planMapCopy(map: MapData, options: ImportOptions): ImportPlan {
  const size = cellSize(map);
  const { used, layers } = renumber(map);
  if (layers.length === 0) throw new RangeError("It has no tile layers to copy.");

  const pictures = used.map(({ tile }) => tile.frames.map(({ picture }) => onCell(tile, picture, size)));
  const { colors, gridOf, losses } = planColoring(pictures.flat(), {}, options);
  const copies = used.map(({ tile, flags }, index) =>
    tileOf(
      tile.frames.map(({ duration }, frame) => ({ duration, cels: [gridOf(pictures[index][frame])] })),
      flags,
    ),
  );

  const tiles = withSymbols(copies, options.taken);
  const symbols = [EMPTY_SYMBOL, ...tiles.keys()];
  const { width, height } = map;
  return {
    colors,
    tiles,
    main: { kind: "map", width, height, symbols, layers, objects: map.objects.map(plainObject) },
    losses: [...losses, ...lossesOf(map, used, size)],
  };
}
