// The ways in which sheets commonly lay a terrain's tiles out.
import type { SheetTerrain } from "../../../engine/base/tileset-data";
import { terrainMasks } from "../../../engine/console/assets/terrain";
import { TERRAIN_VARIANTS } from "../../../engine/formats/document/documents";
import type { Size } from "../../parts/grids/grids";
import { type Neighbours, neighboursOf } from "../tile/terrain-edits";

export interface TerrainLayout {
  title: string;
  terrain: SheetTerrain["terrain"];
  /** The block that it takes. Without one, it takes a tile for each variant, in reading order. */
  block?: Size;
  /** Which of the chosen tiles, in reading order, shows among these neighbours. */
  pick(joins: Neighbours, variant: number): number;
}

/** A patch's first, middle or last tile along one axis, or `lone` where it has no neighbour that way. */
function along(before: boolean, after: boolean, lone: number): number {
  if (before) return after ? 1 : 2;
  return after ? 0 : lone;
}

const column = (joins: Neighbours, lone: number): number => along(joins(-1, 0), joins(1, 0), lone);
const row = (joins: Neighbours, lone: number): number => along(joins(0, -1), joins(0, 1), lone);

/** The corner that each of the four tiles round a hole lacks, and where that tile is in a block five wide. */
const HOLE = [
  { x: 1, y: 1, place: 3 },
  { x: -1, y: 1, place: 4 },
  { x: 1, y: -1, place: 8 },
  { x: -1, y: -1, place: 9 },
];

export const TERRAIN_LAYOUTS: readonly TerrainLayout[] = [
  {
    title: "A patch",
    terrain: "edges",
    block: { width: 3, height: 3 },
    pick: (joins) => row(joins, 0) * 3 + column(joins, 1),
  },
  {
    title: "A patch, with strips to its right and below",
    terrain: "edges",
    block: { width: 4, height: 4 },
    pick: (joins) => row(joins, 3) * 4 + column(joins, 3),
  },
  {
    title: "A patch, with strips to its left and below",
    terrain: "edges",
    block: { width: 4, height: 4 },
    pick: (joins) => row(joins, 3) * 4 + column(joins, -1) + 1,
  },
  {
    title: "A patch, with a 2 × 2 hole to its right",
    terrain: "blob",
    block: { width: 5, height: 3 },
    pick(joins) {
      const place = row(joins, 0) * 5 + column(joins, 1);
      const isInside = joins(-1, 0) && joins(1, 0) && joins(0, -1) && joins(0, 1);
      return (isInside && HOLE.find(({ x, y }) => !joins(x, y))?.place) || place;
    },
  },
  { title: "16 edges, in order", terrain: "edges", pick: (_, variant) => variant },
  { title: "A blob of 47, in order", terrain: "blob", pick: (_, variant) => variant },
];

/** Those that fit `count` chosen tiles, which span `extent`. */
export function layoutsFor(count: number, extent: Size): TerrainLayout[] {
  return TERRAIN_LAYOUTS.filter(({ block, terrain }) =>
    block
      ? block.width === extent.width && block.height === extent.height && count === block.width * block.height
      : count === TERRAIN_VARIANTS[terrain],
  );
}

/** The tile for each variant, from the chosen ones in reading order. */
export function terrainTiles({ terrain, pick }: TerrainLayout, ids: readonly string[]): string[] {
  return terrainMasks(terrain).map((_, variant) => ids[pick(neighboursOf(terrain, variant), variant)]);
}
