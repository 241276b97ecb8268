import type { PictureData, Rgb } from "../../../engine/base/game-data";
import { wordsOf } from "./colors";
import { gridImage } from "./grid-image";

/** A picture as the game would draw it, with indices in the game's colours. */
export function dataImage({ width, height, format, bytes }: PictureData, colors: readonly Rgb[]): ImageData {
  if (format === "rgba") return new ImageData(new Uint8ClampedArray(bytes), width, height);
  return gridImage([{ width, height, cells: bytes }], wordsOf(colors));
}
