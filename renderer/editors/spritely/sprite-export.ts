import type { Rgb } from "../../../engine/base/game-data";
import type { SpriteAnimation, SpriteDocument } from "../../../engine/formats/document/documents";
import { pictureOfGrid } from "../../../engine/formats/pixels/flatten";
import { GifWriter } from "../../../engine/formats/writers/gif";
import { encodePng } from "../../../engine/formats/writers/png";
import type { Grid } from "../../../engine/graphics/grid";
import { cellAt, gridOf, stretch } from "../../parts/grids/grids";
import { wordsOf } from "../../parts/pictures/colors";
import { flatFrame } from "../../parts/pictures/flatten";
import { playOrder } from "../../parts/pixels/playback";

function enlarged(grid: Grid, scale: number): Grid {
  return stretch(grid, { width: grid.width * scale, height: grid.height * scale });
}

/** A row for each animation and a column for each frame. */
export function sheetOf(sprite: SpriteDocument): Grid {
  const { width, height, animations } = sprite;
  const rows = animations.map(({ frames }) => frames.map((frame) => flatFrame(sprite, frame)));
  const size = { width: width * Math.max(...rows.map((row) => row.length)), height: height * rows.length };

  return gridOf(size, (x, y) => {
    const frame: Grid | undefined = rows[Math.floor(y / height)][Math.floor(x / width)];
    return frame ? cellAt(frame, x % width, y % height) : 0;
  });
}

/** Colour 0 is clear. */
export function pngOf(grid: Grid, colors: readonly Rgb[], scale: number): Uint8Array {
  return encodePng(pictureOfGrid(enlarged(grid, scale)), colors, 0);
}

/** It plays as the game would play it. */
export function gifOf(
  sprite: SpriteDocument,
  { frames, mode }: SpriteAnimation,
  colors: readonly Rgb[],
  scale: number,
): Uint8Array {
  const gif = new GifWriter({ transparentIndex: 0, loop: mode !== "once" });
  for (const index of playOrder(frames.length, mode)) {
    const picture = pictureOfGrid(enlarged(flatFrame(sprite, frames[index]), scale));
    gif.add({ ...picture, palette: wordsOf(colors) }, frames[index].duration);
  }
  return gif.finish();
}
