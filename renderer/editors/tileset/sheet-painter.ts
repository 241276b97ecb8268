import type { PictureData, Rgb } from "../../../engine/base/game-data";
import type { SheetTile, TilesetData } from "../../../engine/base/tileset-data";
import { extentOf, placeOfId } from "../../../engine/console/assets/sheet-tiles";
import { themeColor } from "../../base/preferences/theme";
import type { Scene } from "../../parts/canvas/Canvas";
import { drawOver, hairline, paintChequers, wholeBox } from "../../parts/canvas/guides";
import { toCanvas } from "../../parts/canvas/viewport";
import type { Box } from "../../parts/grids/grids";
import { wordsOf } from "../../parts/pictures/colors";
import { gridImage, imageCanvas } from "../../parts/pictures/grid-image";
import { chosenTerrain, type TilesetSession } from "./tileset-session";

export function imageOf({ width, height, format, bytes }: PictureData, colors: readonly Rgb[]): ImageData {
  if (format === "rgba") return new ImageData(new Uint8ClampedArray(bytes), width, height);
  return gridImage([{ width, height, cells: bytes }], wordsOf(colors));
}

export function canvasOf(picture: PictureData, colors: readonly Rgb[]): OffscreenCanvas | undefined {
  return picture.width > 0 ? imageCanvas(imageOf(picture, colors)) : undefined;
}

/** In the sheet's pixels. */
export function boxOfTile({ size, margin, spacing }: TilesetData, column: number, row: number): Box {
  return {
    x: margin + column * (size + spacing),
    y: margin + row * (size + spacing),
    width: size,
    height: size,
  };
}

function boxOfId({ viewport }: Scene, data: TilesetData, id: string): Box {
  const { column = 0, row = 0 } = placeOfId(data, id) ?? {};
  return toCanvas(viewport, boxOfTile(data, column, row));
}

function paintTileLines({ context, viewport }: Scene, data: TilesetData): void {
  if (data.size * viewport.zoom < 8) return;

  const { columns, rows } = extentOf(data);
  const sheet = toCanvas(viewport, { x: 0, y: 0, width: data.picture.width, height: data.picture.height });
  context.fillStyle = "#80808070";
  for (let line = 0; line <= Math.max(columns, rows); line++) {
    const { x, y } = toCanvas(viewport, boxOfTile(data, line, line));
    if (line <= columns) context.fillRect(x, sheet.y, 1, sheet.height);
    if (line <= rows) context.fillRect(sheet.x, y, sheet.width, 1);
  }
}

/** A shape is outlined. Flags are a dot at the top left, and an animation one at the top right. */
function paintSettings(
  { context }: Scene,
  { flags, shape, frames }: SheetTile,
  box: Box,
  size: number,
): void {
  const scale = box.width / size;
  context.beginPath();
  for (const corners of shape ?? []) {
    for (const [index, { x, y }] of corners.entries())
      context[index === 0 ? "moveTo" : "lineTo"](box.x + x * scale, box.y + y * scale);
    context.closePath();
  }
  for (const [color, width] of [
    ["#000", 3],
    ["#fff", 1],
  ] as const) {
    context.strokeStyle = color;
    context.lineWidth = width * hairline();
    context.stroke();
  }

  const dot = Math.min(8 * hairline(), Math.round(box.width / 3));
  const mark = (x: number, color: string): void => {
    context.fillStyle = "#000";
    context.fillRect(x, box.y + 1, dot, dot);
    context.fillStyle = color;
    context.fillRect(x + 1, box.y + 2, dot - 2, dot - 2);
  };
  if (flags) mark(box.x + 1, "#ffd24d");
  if (frames) mark(box.x + box.width - dot, "#6cc8ff");
}

export function paintSheet(scene: Scene, session: TilesetSession, sheet: OffscreenCanvas | undefined): void {
  const [{ context }, { data }] = [scene, session];
  paintChequers(scene);
  if (!sheet) return;

  drawOver(scene, sheet, wholeBox(scene));
  paintTileLines(scene, data);
  for (const [id, tile] of Object.entries(data.tiles))
    paintSettings(scene, tile, boxOfId(scene, data, id), data.size);

  context.beginPath();
  for (const id of new Set(chosenTerrain(session)?.tiles ?? session.chosen)) {
    const { x, y, width, height } = boxOfId(scene, data, id);
    context.rect(x, y, width, height);
  }
  context.fillStyle = "#ffffff30";
  context.fill();
  for (const [color, width] of [
    ["#000", 4],
    [themeColor("--accent"), 2],
  ] as const) {
    context.strokeStyle = color;
    context.lineWidth = width * hairline();
    context.stroke();
  }
}
