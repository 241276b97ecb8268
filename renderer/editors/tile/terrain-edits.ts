// Making and completing a terrain's variants.
import type { Terrain } from "../../../engine/base/game-data";
import { terrainMasks, terrainVariant } from "../../../engine/console/assets/terrain";
import type { TileDocument } from "../../../engine/formats/document/documents";
import type { Grid } from "../../../engine/graphics/grid";
import { cellAt, gridOf } from "../../parts/grids/grids";

/** The neighbours, clockwise from north, in the order of a blob mask's bits. */
const AROUND = [
  [0, -1],
  [1, -1],
  [1, 0],
  [1, 1],
  [0, 1],
  [-1, 1],
  [-1, 0],
  [-1, -1],
];

/** Says whether the same terrain lies one cell across and down from here. */
export type Neighbours = (across: number, down: number) => boolean;

/** An edge terrain knows no corners, so a corner counts when both sides beside it do. */
export function neighboursOf(terrain: Terrain, variant: number): Neighbours {
  const mask = terrainMasks(terrain)[variant];
  const joins: Neighbours = (across, down) => {
    const bit = AROUND.findIndex(([x, y]) => x === across && y === down);
    if (terrain === "none" || bit < 0) return true;
    if (terrain === "blob") return (mask & (1 << bit)) !== 0;
    return bit % 2 === 0 ? (mask & (1 << (bit / 2))) !== 0 : joins(across, 0) && joins(0, down);
  };
  return joins;
}

function variantFor(terrain: Terrain, neighbours: Neighbours): number {
  const around = gridOf({ width: 3, height: 3 }, (x, y) =>
    Number((x === 1 && y === 1) || neighbours(x - 1, y - 1)),
  );
  return terrainVariant(terrain, around, 1, 1);
}

/** Between them these show every way that a quarter of a tile can look. */
const MODELS = {
  alone: () => false,
  across: (_, down) => down === 0,
  upright: (across) => across === 0,
  crossing: (across, down) => across === 0 || down === 0,
  surrounded: () => true,
} satisfies Record<string, Neighbours>;

/** The variants to draw first: four of an edge terrain, five of a blob. */
export function modelVariants(terrain: Terrain): number[] {
  return [...new Set(Object.values(MODELS).map((model) => variantFor(terrain, model)))];
}

/** The model whose quarter toward (`across`, `down`) has the same neighbours. */
function modelFor(neighbours: Neighbours, across: number, down: number): Neighbours {
  const [beside, above] = [neighbours(across, 0), neighbours(0, down)];
  if (beside && above) return neighbours(across, down) ? MODELS.surrounded : MODELS.crossing;
  if (beside) return MODELS.across;
  return above ? MODELS.upright : MODELS.alone;
}

/** Every variant, put together from quarters of the models. */
export function completedVariants(terrain: Terrain, cels: readonly Grid[]): Grid[] {
  return cels.map((cel, variant) => {
    const neighbours = neighboursOf(terrain, variant);
    const quarters = [-1, 1].map((down) =>
      [-1, 1].map((across) => cels[variantFor(terrain, modelFor(neighbours, across, down))]),
    );
    return gridOf(cel, (x, y) =>
      cellAt(quarters[Number(y >= cel.height / 2)][Number(x >= cel.width / 2)], x, y),
    );
  });
}

/** Each new variant starts as the picture that the tile showed in that place before. */
export function withTerrain(tile: TileDocument, terrain: Terrain): TileDocument {
  const sources = terrainMasks(terrain).map((_, variant) =>
    variantFor(tile.terrain, neighboursOf(terrain, variant)),
  );
  return {
    ...tile,
    terrain,
    frames: tile.frames.map((frame) => ({ ...frame, cels: sources.map((source) => frame.cels[source]) })),
  };
}

/** The variants laid out on a patch of ground, as a map would show them. */
export function patchOf(terrain: Terrain, cels: readonly Grid[], patch: Grid): Grid {
  const size = cels[0].width;
  const variants = gridOf(patch, (column, row) => terrainVariant(terrain, patch, column, row));
  return gridOf({ width: patch.width * size, height: patch.height * size }, (x, y) => {
    const [column, row] = [Math.floor(x / size), Math.floor(y / size)];
    return cellAt(patch, column, row) && cellAt(cels[cellAt(variants, column, row)], x % size, y % size);
  });
}
