import type { DrawableLayer } from "../drawable-map";
import type { PixelStore } from "../pixel-store";
import type { Pen } from "../raster/pen";
import { drawPlacedLayer } from "./draw-placed-layer";
import { drawPart, drawWhole } from "./draw-source";

/** Draws a picture in a square cell, cut to fit. */
export function drawTile(
  pen: Pen,
  tile: PixelStore,
  x: number,
  y: number,
  size: number,
  opacity = 255,
): void {
  const { width, height } = tile;
  if (opacity === 255 && width <= size && height <= size) drawWhole(pen, tile, x, y, 0);
  else drawPart(pen, tile, x, y, 0, 0, Math.min(width, size), Math.min(height, size), false, false, opacity);
}

/** Visits only the cells inside the clip, so a map's size costs nothing. */
export function drawLayer(pen: Pen, layer: DrawableLayer, size: number, x: number, y: number): void {
  if (layer.placement) drawPlacedLayer(pen, layer, layer.placement, x, y);
  else drawSquareCells(pen, layer, size, x, y);
}

function drawSquareCells(pen: Pen, layer: DrawableLayer, size: number, x: number, y: number): void {
  const { cells, width, height } = layer.grid;
  const { pictures, opacity = 255 } = layer;
  if (!(x < pen.right && y < pen.bottom && x + width * size > pen.left && y + height * size > pen.top))
    return;

  const firstColumn = Math.max(Math.floor((pen.left - x) / size), 0) | 0;
  const firstRow = Math.max(Math.floor((pen.top - y) / size), 0) | 0;
  const endColumn = Math.min(Math.ceil((pen.right - x) / size), width) | 0;
  const endRow = Math.min(Math.ceil((pen.bottom - y) / size), height) | 0;

  for (let row = firstRow; row < endRow; row++) {
    const start = row * width;
    const top = (y + row * size) | 0;

    for (let column = firstColumn; column < endColumn; column++) {
      const picture = pictures[cells[start + column]];
      if (picture === undefined) continue;

      const tile = typeof picture === "function" ? picture(column, row) : picture;
      drawTile(pen, tile.pixels, (x + column * size) | 0, top, size, opacity);
    }
  }
}
