// What a map's symbols stand for, and how they flip.
import type { TileData } from "../../../engine/base/game-data";
import {
  combinedFlips,
  FLIP_DIAGONAL,
  FLIP_X,
  FLIP_Y,
  joinPlaced,
  splitPlaced,
} from "../../../engine/base/placed-symbol";
import { EMPTY_SYMBOL } from "../../../engine/formats/map/symbols";
import type { Stamp } from "../../parts/drawing/paper";
import type { TileSet } from "../../parts/pictures/tile-set";

export interface PlacedTile {
  tile: TileData;
  flips: number;
}

const FLIP_NAMES: Record<number, string> = {
  [FLIP_X]: "flipped horizontally",
  [FLIP_Y]: "flipped vertically",
  [FLIP_X | FLIP_Y]: "turned 180°",
  [FLIP_DIAGONAL]: "turned right, flipped horizontally",
  [FLIP_DIAGONAL | FLIP_X]: "turned right",
  [FLIP_DIAGONAL | FLIP_Y]: "turned left",
  [FLIP_DIAGONAL | FLIP_X | FLIP_Y]: "turned right, flipped vertically",
};

const resolved = new WeakMap<readonly string[], { tiles: TileSet; placed: (PlacedTile | undefined)[] }>();

/** By cell value. The empty cell and markers have none. */
export function placedTiles(symbols: readonly string[], tiles: TileSet): readonly (PlacedTile | undefined)[] {
  const known = resolved.get(symbols);
  if (known?.tiles === tiles) return known.placed;

  const placed = symbols.map((name) => {
    const { symbol, flips } = tiles.has(name) ? { symbol: name, flips: 0 } : splitPlaced(name);
    const tile = tiles.get(symbol);
    return tile && { tile, flips };
  });
  resolved.set(symbols, { tiles, placed });
  return placed;
}

/** Flips each tile where it lies. A terrain chooses its own picture and a marker has none, so those stay. */
export function withTilesFlipped({ grid, symbols = [] }: Stamp, flips: number, tiles: TileSet): Stamp {
  const flipped = symbols.map((name) => {
    const placed = splitPlaced(name);
    const canFlip = tiles.get(placed.symbol)?.terrain === "none";
    return canFlip ? joinPlaced(placed.symbol, combinedFlips(placed.flips, flips)) : name;
  });
  return { grid, symbols: flipped };
}

export function describeSymbol(name: string): string {
  if (name === EMPTY_SYMBOL) return "empty";

  const { symbol, flips } = splitPlaced(name);
  return flips ? `${symbol}, ${FLIP_NAMES[flips]}` : symbol;
}
