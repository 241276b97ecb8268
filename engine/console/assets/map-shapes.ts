// The collision shapes of a map's tiles, each in the place that it has in its cell.
import type { MapData, TileShape } from "../../base/game-data";
import { flippedPoint, splitPlaced } from "../../base/placed-symbol";
import { type Face, facesOf } from "../../geometry/slopes/faces";
import type { MapLayer } from "./map-layer";
import type { Tile } from "./tile";

function flipped(shape: TileShape, size: number, flips: number): TileShape {
  return shape.map((corners) => corners.map((corner) => flippedPoint(corner, size, flips)));
}

/** It is made again whenever a symbol may have a different tile. */
export class MapShapes {
  /** Whether any of the wad's tiles on the map has a shape. */
  hasWadShapes = false;
  /** Whether any of a Tiled map's own tiles has. Those count only when a cart asks. */
  hasOwnShapes = false;
  /** How many cells such a shape may reach beyond its own. */
  reach = 0;

  private readonly wad = new Map<string, Face[]>();
  private readonly own = new Map<string, Face[]>();

  constructor(data: MapData, layers: readonly MapLayer[], tileOf: (symbol: string) => Tile | undefined) {
    const { tiles = [], layout } = data;

    for (const { symbol, shape, offset, frames } of tiles) {
      if (!shape || !layout) continue;

      // A Tiled map's tiles stand on the bottom left corners of their cells.
      const top = offset.y + layout.tileHeight - frames[0].picture.height;
      const faces = facesOf(
        shape.map((corners) => corners.map(({ x, y }) => ({ x: x + offset.x, y: y + top }))),
      );
      for (const face of faces) {
        const across = Math.max(-face.left, face.right - layout.tileWidth) / layout.tileWidth;
        const down = Math.max(-face.top, face.bottom - layout.tileHeight) / layout.tileHeight;
        this.reach = Math.max(this.reach, Math.ceil(across), Math.ceil(down));
      }
      this.own.set(symbol, faces);
      this.hasOwnShapes = true;
    }

    const ownSymbols = new Set(tiles.map(({ symbol }) => symbol));
    for (const name of new Set(layers.flatMap(({ symbols }) => symbols))) {
      const { symbol, flips } = splitPlaced(name);
      const tile = ownSymbols.has(symbol) ? undefined : tileOf(symbol);
      if (!tile?.collisionShape) continue;

      this.wad.set(name, facesOf(flipped(tile.collisionShape, tile.width, flips)));
      this.hasWadShapes = true;
    }
  }

  /** `name` is as the layer has it, with its flips. */
  facesOf(name: string, withOwn: boolean | undefined): Face[] | undefined {
    return this.wad.get(name) ?? (withOwn ? this.own.get(name) : undefined);
  }
}
