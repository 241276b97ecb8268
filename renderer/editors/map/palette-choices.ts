// What choosing tiles in a palette makes of the brush.

import type { TileData } from "../../../engine/base/game-data";
import { splitPlaced } from "../../../engine/base/placed-symbol";
import { EMPTY_SYMBOL } from "../../../engine/formats/map/symbols";
import type { Stamp } from "../../parts/drawing/paper";
import type { Box } from "../../parts/grids/grids";
import { type MapSession, mapViews, stampOf, takeBrush } from "./map-session";

/** The symbols in a stamp, each once and without its flips. */
export function heldSymbols({ grid, symbols = [] }: Stamp): Set<string> {
  const held = new Set(
    [...new Set(grid.cells)].map((value) => splitPlaced(symbols[value] ?? EMPTY_SYMBOL).symbol),
  );
  held.delete(EMPTY_SYMBOL);
  return held;
}

function isBlank({ flags, frames }: TileData): boolean {
  const isClear = ({ format, bytes }: TileData["frames"][0]["variants"][0]): boolean =>
    bytes.every((byte, index) => byte === 0 || (format === "rgba" && index % 4 < 3));
  return flags.length === 0 && frames.every(({ variants }) => variants.every(isClear));
}

/** Takes a box of a palette as the brush. A stamp leaves out blank tiles, which would only rub out what is there. */
export function takeBlock(
  { path, tiles }: MapSession,
  symbols: readonly string[],
  columns: number,
  box: Box,
): void {
  const rows = Array.from({ length: box.height }, (_, row) =>
    Array.from({ length: box.width }, (_, column) => {
      const symbol = symbols[(box.y + row) * columns + box.x + column] ?? EMPTY_SYMBOL;
      const tile = tiles.get(symbol);
      return tile && box.width * box.height > 1 && isBlank(tile) ? EMPTY_SYMBOL : symbol;
    }),
  );
  takeBrush(path, stampOf(rows));
}

/** Adds a tile to those in hand, or takes it away. Tiles chosen one by one have no layout, so they scatter. */
export function toggleHeld({ path, brush }: MapSession, symbol: string): void {
  const held = heldSymbols(brush);
  if (!held.delete(symbol)) held.add(symbol);
  if (held.size === 0) return;

  takeBrush(path, stampOf([[...held]]));
  mapViews.set(path, { scatters: held.size > 1 });
}
