import { encode } from "fast-png";
import type { PictureData, Rgb } from "../../base/game-data";
import { DEFAULT_COLORS } from "../../graphics/default-colors";
import type { Picture } from "../../graphics/picture";

/**
 * An indexed picture keeps its indices, with `colors` as its palette; an index past their end wraps
 * round, as in a game. `transparentIndex` names the colour that is left clear, if any is.
 */
export function encodePng(
  picture: PictureData,
  colors: readonly Rgb[] = DEFAULT_COLORS,
  transparentIndex?: number,
): Uint8Array {
  const { width, height, bytes } = picture;
  if (picture.format === "rgba") return encode({ width, height, data: bytes, channels: 4 });

  const highest = bytes.reduce((most, index) => Math.max(most, index), colors.length - 1);
  const palette = Array.from({ length: highest + 1 }, (_, index) => [...colors[index % colors.length]]);
  if (transparentIndex === undefined) return encode({ width, height, data: bytes, channels: 1, palette });

  const withAlpha = palette.map((color, index) => [...color, index === transparentIndex ? 0 : 255]);
  if (transparentIndex === 0) return encode({ width, height, data: bytes, channels: 1, palette: withAlpha });

  // The encoder writes a palette's transparency correctly only for its first colours.
  const data = new Uint8Array(bytes.length * 4);
  bytes.forEach((index, pixel) => {
    data.set(withAlpha[index], pixel * 4);
  });
  return encode({ width, height, data, channels: 4 });
}

/** A console's frame as an opaque PNG, one pixel for each of the screen's. */
export function framePng(picture: Picture): Uint8Array {
  const colors = Array.from(
    picture.palette,
    (word): Rgb => [word & 255, (word >> 8) & 255, (word >> 16) & 255],
  );
  return encodePng(picture, colors);
}
