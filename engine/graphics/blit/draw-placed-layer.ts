import { isStaggered, type StaggeredCells, shiftOf, stepsOf } from "../../base/staggered-grid";
import { type DrawableLayer, type Placement, pictureAt } from "../drawable-map";
import type { Pen } from "../raster/pen";
import type { Surface } from "../surface";
import { drawPart } from "./draw-source";

function drawFaded(pen: Pen, { pen: { store } }: Surface, x: number, y: number, opacity: number): void {
  drawPart(pen, store, x, y, 0, 0, store.width, store.height, false, false, opacity);
}

function drawImage(pen: Pen, { image, opacity }: Placement, x: number, y: number): void {
  if (!image) return;

  const { surface, repeatX, repeatY } = image;
  const { width, height } = surface;
  const [left, right] = repeatX ? [(x % width) - width, pen.right] : [x, Math.min(x + 1, pen.right)];
  const [top, bottom] = repeatY ? [(y % height) - height, pen.bottom] : [y, Math.min(y + 1, pen.bottom)];

  for (let down = top; down < bottom; down += height) {
    for (let across = left; across < right; across += width) drawFaded(pen, surface, across, down, opacity);
  }
}

/** Row by row. Where columns are staggered, a row's higher cells come before its lower ones. */
function drawStaggered(
  pen: Pen,
  layer: DrawableLayer,
  { corners, reach, opacity }: Placement,
  layout: StaggeredCells,
  x: number,
  y: number,
): void {
  const { width, height, cells } = layer.grid;
  const { stagger } = layout;
  const step = stepsOf(layout);
  const isColumns = stagger.axis === "x";
  const firstColumn = Math.max(Math.floor((pen.left - x - reach.right) / step.x), 0);
  const firstRow = Math.max(Math.floor((pen.top - y - reach.bottom) / step.y), 0);
  const endColumn = Math.min(Math.ceil((pen.right - x - reach.left) / step.x), width);
  const endRow = Math.min(Math.ceil((pen.bottom - y - reach.top) / step.y), height);

  for (let row = firstRow; row < endRow; row++) {
    for (let shift = 0; shift < 2; shift++) {
      const left = x + (isColumns ? 0 : (shift * step.x) / 2);
      const top = y + (row + (isColumns ? shift / 2 : 0)) * step.y;

      for (let column = firstColumn; column < endColumn; column++) {
        const picture = shiftOf(stagger, isColumns ? column : row) === shift && pictureAt(layer, column, row);
        if (!picture) continue;

        const corner = corners[cells[row * width + column]];
        drawFaded(pen, picture, left + column * step.x + corner.x, top + corner.y, opacity);
      }
    }
  }
}

/**
 * Draws the cells whose pictures may reach into the clip. It walks the lines and slots of the screen: for an
 * isometric map, these are half a cell apart, and every other slot of a line holds a cell.
 */
export function drawPlacedLayer(
  pen: Pen,
  layer: DrawableLayer,
  placement: Placement,
  mapX: number,
  mapY: number,
): void {
  const { layout, corners, reach, opacity } = placement;
  const { isometric, leftwards, upwards } = layout;
  const { width, height, cells } = layer.grid;
  const x = mapX + placement.x;
  const y = mapY + placement.y;
  if (!Number.isFinite(x + y)) return;

  drawImage(pen, placement, x, y);
  if (isStaggered(layout)) {
    drawStaggered(pen, layer, placement, layout, x, y);
    return;
  }

  const stepX = layout.tileWidth / (isometric ? 2 : 1);
  const stepY = layout.tileHeight / (isometric ? 2 : 1);
  const firstSlot = Math.max(Math.floor((pen.left - x - reach.right) / stepX), 0);
  const firstLine = Math.max(Math.floor((pen.top - y - reach.bottom) / stepY), 0);
  const slots =
    Math.min(Math.ceil((pen.right - x - reach.left) / stepX), isometric ? width + height - 1 : width) -
    firstSlot;
  const lines =
    Math.min(Math.ceil((pen.bottom - y - reach.top) / stepY), isometric ? width + height - 1 : height) -
    firstLine;

  for (let down = 0; down < lines; down++) {
    const line = firstLine + (upwards ? lines - 1 - down : down);

    for (let across = 0; across < slots; across++) {
      const slot = firstSlot + (leftwards ? slots - 1 - across : across);
      const column = isometric ? (line + slot - height + 1) / 2 : slot;
      const row = isometric ? line - column : line;
      const picture = Number.isInteger(column) && column >= 0 && row >= 0 && pictureAt(layer, column, row);
      if (!picture) continue;

      const corner = corners[cells[row * width + column]];
      drawFaded(
        pen,
        picture,
        x + Math.round(slot * stepX) + corner.x,
        y + Math.round(line * stepY) + corner.y,
        opacity,
      );
    }
  }
}
