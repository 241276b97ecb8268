// Draws the cells in view with the engine's own map drawing, so the editor shows what the game will.

import type { TileData } from "../../../engine/base/game-data";
import { terrainVariant } from "../../../engine/console/assets/terrain";
import { pictureOfGrid } from "../../../engine/formats/pixels/flatten";
import type { DrawableLayer } from "../../../engine/graphics/drawable-map";
import type { Grid } from "../../../engine/graphics/grid";
import { expandPicture } from "../../../engine/graphics/picture";
import { Surface } from "../../../engine/graphics/surface";
import { type Box, stretch } from "../../parts/grids/grids";
import { indexedGrid, type TileSet } from "../../parts/pictures/tile-set";

/** What is needed to draw cell values. */
export interface Legend {
  symbols: readonly string[];
  tiles: TileSet;
  tileSize: number;
  /** The palette, as pixels. */
  words: Uint32Array;
}

const shrunk = new WeakMap<TileData, Map<number, Surface[]>>();

/** A tile's variants at a scale of at most 1. */
function variantsAt(tile: TileData, scale: number): Surface[] {
  const side = Math.max(1, Math.round(tile.size * scale));
  const bySide = shrunk.get(tile) ?? new Map<number, Surface[]>();
  const variants =
    bySide.get(side) ??
    tile.frames[0].variants.map((picture) =>
      Surface.fromPicture(pictureOfGrid(stretch(indexedGrid(picture), { width: side, height: side }))),
    );
  shrunk.set(tile, bySide.set(side, variants));
  return variants;
}

function drawableLayer(grid: Grid, { symbols, tiles }: Legend, scale: number): DrawableLayer {
  const pictures = symbols.map((symbol) => {
    const tile = tiles.get(symbol);
    if (!tile) return undefined;

    const variants = variantsAt(tile, scale);
    if (tile.terrain === "none") return variants[0];
    return (column: number, row: number): Surface =>
      variants[terrainVariant(tile.terrain, grid, column, row)];
  });
  return { grid, pictures };
}

/** Buffers grow in steps of this many pixels, so that panning does not make new ones at every move. */
const STEP = 128;

export class TilePainter {
  private surface = new Surface(1, 1);
  private image = new ImageData(1, 1);
  private readonly canvas = new OffscreenCanvas(1, 1);

  /** Draws the `cells` of the grids into `target`, with no more pixels to a cell than the target has. */
  draw(
    context: CanvasRenderingContext2D,
    grids: readonly Grid[],
    legend: Legend,
    cells: Box,
    target: Box,
  ): void {
    if (grids.length === 0 || cells.width === 0 || cells.height === 0) return;

    const side = Math.max(1, Math.min(legend.tileSize, Math.round(target.width / cells.width)));
    const [width, height] = [cells.width * side, cells.height * side];
    this.makeRoom(width, height);

    const layers = grids.map((grid) => drawableLayer(grid, legend, side / legend.tileSize));
    const map = {
      width: grids[0].width,
      height: grids[0].height,
      tileSize: side,
      layersToDraw: () => layers,
    };
    this.surface.clear(0);
    this.surface.drawMap(map, -cells.x * side, -cells.y * side);

    expandPicture(
      { ...this.surface.toPicture(), palette: legend.words },
      new Uint32Array(this.image.data.buffer),
    );
    this.canvas.getContext("2d")?.putImageData(this.image, 0, 0);
    context.drawImage(this.canvas, 0, 0, width, height, target.x, target.y, target.width, target.height);
  }

  private makeRoom(neededWidth: number, neededHeight: number): void {
    const fits = (have: number, need: number): boolean => have >= need && have < need + 2 * STEP;
    if (fits(this.surface.width, neededWidth) && fits(this.surface.height, neededHeight)) return;

    const [width, height] = [neededWidth, neededHeight].map((length) => Math.ceil(length / STEP) * STEP);
    this.surface = new Surface(width, height);
    this.image = new ImageData(width, height);
    Object.assign(this.canvas, { width, height });
  }
}
