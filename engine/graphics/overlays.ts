import { rgb } from "./color";
import { currentColors } from "./colors-in-use";
import type { Pipeline } from "./pipeline";
import type { Surface } from "./surface";
import { LINE_HEIGHT } from "./text/font";
import { textWidth } from "./text/print";

/** The debugging aids that are drawn over a frame. */
export interface Overlays {
  /** The rate to show; none if undefined. */
  fps?: number;
  pipeline: boolean;
  palette: boolean;
}

// These are rgb colours so that the overlays can be read under any palette.
const BLACK = rgb(0, 0, 0);
const WHITE = rgb(255, 255, 255);
const YELLOW = rgb(255, 236, 39);
const SWATCH_SIZE = 8;

function label(frame: Surface, text: string, x: number, y: number): void {
  frame.fillRect(x, y, textWidth(text) + 4, LINE_HEIGHT, BLACK);
  frame.print(text, x + 2, y, WHITE);
}

/** Outlines each texture, and numbers it by its place in the pipeline. */
function outlineTextures(frame: Surface, { textures }: Pipeline): void {
  for (let place = 0; place < textures.length; place++) {
    const { x, y, width, height } = textures[place];
    frame.rect(x - 1, y - 1, width + 2, height + 2, YELLOW);
    label(frame, String(place), x - 1, y > LINE_HEIGHT ? y - 1 - LINE_HEIGHT : y + height + 1);
  }
}

/** Lays the colours along the bottom edge, in as many rows as they need. */
function drawPaletteStrip(frame: Surface): void {
  const { size } = currentColors().palette;
  const across = Math.max(Math.floor(frame.width / SWATCH_SIZE), 1);
  const top = frame.height - Math.ceil(size / across) * SWATCH_SIZE;

  for (let index = 0; index < size; index++) {
    const y = top + Math.floor(index / across) * SWATCH_SIZE;
    frame.fillRect((index % across) * SWATCH_SIZE, y, SWATCH_SIZE, SWATCH_SIZE, index);
  }
}

export function drawOverlays(frame: Surface, pipeline: Pipeline, overlays: Overlays): void {
  if (overlays.pipeline) outlineTextures(frame, pipeline);
  if (overlays.palette) drawPaletteStrip(frame);
  if (overlays.fps !== undefined) label(frame, `${Math.round(overlays.fps)} FPS`, 0, 0);
}
