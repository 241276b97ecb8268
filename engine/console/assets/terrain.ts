// Which picture a terrain shows in a cell. A mask is a sum over the neighbours that hold the same symbol:
//
//   edges     .  1  .        blob    128   1   2
//             8  #  2                 64   #   4
//             .  4  .                 32  16   8
//
// In a blob a corner counts only when both sides beside it do. The variants are the possible masks
// in rising order, so the first stands alone and the last is surrounded.

import type { Terrain } from "../../base/game-data";
import type { Grid } from "../../graphics/grid";

const SIDES = 0b01010101;

function withoutLoneCorners(mask: number): number {
  const sideBefore = mask << 1;
  const sideAfter = (mask >> 1) | (mask << 7);
  return mask & (SIDES | (sideBefore & sideAfter));
}

function upTo(count: number): number[] {
  return [...Array(count).keys()];
}

const BLOB_MASKS = upTo(256).filter((mask) => withoutLoneCorners(mask) === mask);
const BLOB_VARIANTS = upTo(256).map((mask) => BLOB_MASKS.indexOf(withoutLoneCorners(mask)));

/** The mask of each of a terrain's variants, by variant. */
export function terrainMasks(terrain: Terrain): readonly number[] {
  return terrain === "blob" ? BLOB_MASKS : upTo(terrain === "edges" ? 16 : 1);
}

/** The variant for a mask. A blob's mask may count corners that make no difference. */
export function variantOfMask(terrain: Terrain, mask: number): number {
  if (terrain === "none") return 0;
  return terrain === "blob" ? BLOB_VARIANTS[mask] : mask;
}

/**
 * The variant that a cell shows. What lies outside the grid counts as the same terrain, and so do the
 * values to which `bare` gives the same number.
 */
export function terrainVariant(
  terrain: Terrain,
  grid: Grid,
  column: number,
  row: number,
  bare?: readonly number[],
): number {
  const value = grid.cells[row * grid.width + column];
  const north = joins(grid, bare, value, column, row - 1);
  const east = joins(grid, bare, value, column + 1, row);
  const south = joins(grid, bare, value, column, row + 1);
  const west = joins(grid, bare, value, column - 1, row);
  if (terrain !== "blob") return variantOfMask(terrain, north | (east << 1) | (south << 2) | (west << 3));

  const corners =
    (joins(grid, bare, value, column + 1, row - 1) << 1) |
    (joins(grid, bare, value, column + 1, row + 1) << 3) |
    (joins(grid, bare, value, column - 1, row + 1) << 5) |
    (joins(grid, bare, value, column - 1, row - 1) << 7);
  return variantOfMask(terrain, north | (east << 2) | (south << 4) | (west << 6) | corners);
}

function joins(
  { width, height, cells }: Grid,
  bare: readonly number[] | undefined,
  value: number,
  column: number,
  row: number,
): number {
  const outside = column < 0 || row < 0 || column >= width || row >= height;
  if (outside) return 1;

  const other = cells[row * width + column];
  return other === value || (bare !== undefined && bare[other] === bare[value]) ? 1 : 0;
}
