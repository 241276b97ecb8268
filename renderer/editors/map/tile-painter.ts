// Draws the cells in view, in any palette. Its cost follows the pixels drawn, not the number of tiles.

import type { PictureData } from "../../../engine/base/game-data";
import { flippedPoint } from "../../../engine/base/placed-symbol";
import { terrainVariant } from "../../../engine/console/assets/terrain";
import type { Grid } from "../../../engine/graphics/grid";
import { blend } from "../../../engine/graphics/word";
import type { Box } from "../../parts/grids/grids";
import { indexedGrid, type TileSet } from "../../parts/pictures/tile-set";
import { placedTiles } from "./placed-tiles";

/** What is needed to draw cell values. */
export interface Legend {
  symbols: readonly string[];
  tiles: TileSet;
  tileSize: number;
  /** The palette, as pixels. */
  words: Uint32Array;
  /** Whether pictures in full colour keep it, as they do in an `rgba` game. */
  isFullColor: boolean;
}

/** A picture as it fills a cell of `side` pixels: flipped, and then cut to the cell. */
function cellPixels(picture: PictureData, flips: number, side: number, legend: Legend): Int32Array {
  const { width, height, format, bytes } = picture;
  const source =
    format === "rgba" && legend.isFullColor
      ? new Int32Array(Uint8Array.from(bytes).buffer)
      : Int32Array.from(indexedGrid(picture).cells, (index) => legend.words[index]);

  const flipped = new Int32Array(source.length);
  for (let index = 0; index < source.length; index++) {
    const { x, y } = flippedPoint({ x: index % width, y: Math.floor(index / width) }, width - 1, flips);
    flipped[y * width + x] = source[index];
  }

  const along = (at: number): number => Math.floor(((at + 0.5) * legend.tileSize) / side);
  return new Int32Array(side * side).map((_, index) => {
    const [x, y] = [along(index % side), along(Math.floor(index / side))];
    return x < width && y < height ? flipped[y * width + x] : 0;
  });
}

function lay(pixels: Int32Array, side: number, target: Int32Array, corner: number, stride: number): void {
  for (let row = 0, from = 0; row < side; row++) {
    for (let to = corner + row * stride, end = to + side; to < end; to++, from++) {
      const word = pixels[from];
      const alpha = word >>> 24;
      if (alpha === 255) target[to] = word;
      else if (alpha > 0) target[to] = blend(word, alpha, target[to]);
    }
  }
}

/** Buffers grow in steps of this many pixels, so that panning does not make new ones at every move. */
const STEP = 128;

export class TilePainter {
  private image = new ImageData(1, 1);
  private readonly canvas = new OffscreenCanvas(1, 1);
  /** By flips. They hold for as long as `madeFor` does. */
  private made = new WeakMap<PictureData, Int32Array[]>();
  private madeFor: unknown[] = [];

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

    const needs = [side, legend.tileSize, legend.words, legend.isFullColor];
    if (needs.some((need, index) => need !== this.madeFor[index])) this.made = new WeakMap();
    this.madeFor = needs;

    const pixels = new Int32Array(this.image.data.buffer).fill(0, 0, height * this.image.width);
    for (const grid of grids) this.layGrid(pixels, grid, legend, cells, side);

    this.canvas.getContext("2d")?.putImageData(this.image, 0, 0, 0, 0, width, height);
    context.drawImage(this.canvas, 0, 0, width, height, target.x, target.y, target.width, target.height);
  }

  private layGrid(target: Int32Array, grid: Grid, legend: Legend, cells: Box, side: number): void {
    const placed = placedTiles(legend.symbols, legend.tiles);
    const stride = this.image.width;

    for (let row = cells.y; row < cells.y + cells.height; row++) {
      for (let column = cells.x; column < cells.x + cells.width; column++) {
        const found = placed[grid.cells[row * grid.width + column]];
        if (!found) continue;

        const { terrain, frames } = found.tile;
        const variant = terrain === "none" ? 0 : terrainVariant(terrain, grid, column, row);
        const pixels = this.pixelsOf(frames[0].variants[variant], found.flips, side, legend);
        lay(pixels, side, target, ((row - cells.y) * stride + column - cells.x) * side, stride);
      }
    }
  }

  private pixelsOf(picture: PictureData, flips: number, side: number, legend: Legend): Int32Array {
    let byFlips = this.made.get(picture);
    if (!byFlips) {
      byFlips = [];
      this.made.set(picture, byFlips);
    }
    byFlips[flips] ??= cellPixels(picture, flips, side, legend);
    return byFlips[flips];
  }

  private makeRoom(neededWidth: number, neededHeight: number): void {
    if (this.image.width >= neededWidth && this.image.height >= neededHeight) return;

    const grown = (have: number, need: number): number => Math.max(have, Math.ceil(need / STEP) * STEP);
    const [width, height] = [grown(this.image.width, neededWidth), grown(this.image.height, neededHeight)];
    this.image = new ImageData(width, height);
    Object.assign(this.canvas, { width, height });
  }
}
