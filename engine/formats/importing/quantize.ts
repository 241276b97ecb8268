// From full colour to palette indices. Index 0 is transparent, so no colour is ever matched to it.
import { quantize } from "gifenc";
import type { PictureData, Rgb } from "../../base/game-data";
import type { Grid } from "../../graphics/grid";
import { Palette } from "../../graphics/palette";

export type Dithering = "none" | "ordered" | "diffused";

const OPAQUE_ENOUGH = 128;
const ORDER = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];
/** Floyd and Steinberg's shares of a pixel's error, in sixteenths, for its neighbours across and down. */
const SHARES = [
  [1, 0, 7],
  [-1, 1, 3],
  [0, 1, 5],
  [1, 1, 1],
];

function opaqueWords(pictures: readonly PictureData[]): Set<number> {
  const words = new Set<number>();
  for (const { bytes } of pictures) {
    for (let at = 0; at < bytes.length; at += 4) {
      if (bytes[at + 3] >= OPAQUE_ENOUGH) words.add(bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16));
    }
  }
  return words;
}

/** The colours of RGBA pictures that `known` lacks: all of them, or the `most` that stand for them best. */
export function colorsIn(pictures: readonly PictureData[], most: number, known: readonly Rgb[] = []): Rgb[] {
  const words = opaqueWords(pictures);
  for (const [red, green, blue] of known) words.delete(red | (green << 8) | (blue << 16));

  if (words.size <= most) return Array.from(words, (word) => [word & 255, (word >> 8) & 255, word >> 16]);
  if (most === 0) return [];
  const rgba = new Uint8Array(Uint32Array.from(words, (word) => word | 0xff000000).buffer);
  return quantize(rgba, most).map(([red, green, blue]) => [red, green, blue]);
}

/** Each pixel of an RGBA picture as the nearest colour. One that is more clear than not becomes 0. */
export function matchColors(
  { width, height, bytes }: PictureData,
  colors: readonly Rgb[],
  dithering: Dithering,
): Grid {
  const usable = colors.length > 1 ? colors.slice(1) : colors;
  const palette = Palette.fromData({ colors: usable });
  const cells = new Uint8Array(width * height);
  const spread = 128 / Math.cbrt(usable.length);
  // Two rows of error, with a pixel to spare at each end.
  const errors = new Float32Array(2 * (width + 2) * 3);
  const errorAt = (x: number, y: number): number => ((y & 1) * (width + 2) + x + 1) * 3;
  const wanted = new Uint8ClampedArray(3);
  const nearest = (): number => palette.nearestToWord(wanted[0] | (wanted[1] << 8) | (wanted[2] << 16));

  for (let y = 0; y < height; y++) {
    errors.fill(0, errorAt(-1, y + 1), errorAt(width + 1, y + 1));
    for (let x = 0; x < width; x++) {
      const at = (y * width + x) * 4;
      if (bytes[at + 3] < OPAQUE_ENOUGH) continue;

      for (let channel = 0; channel < 3; channel++) wanted[channel] = bytes[at + channel];
      let index = nearest();

      // A colour that the palette has is never dithered.
      if (dithering !== "none" && usable[index].some((value, channel) => value !== wanted[channel])) {
        const nudge =
          dithering === "ordered" ? ((ORDER[(y & 3) * 4 + (x & 3)] + 0.5) / 16 - 0.5) * spread : 0;
        for (let channel = 0; channel < 3; channel++)
          wanted[channel] += nudge + errors[errorAt(x, y) + channel];
        index = nearest();

        for (const [across, down, share] of dithering === "diffused" ? SHARES : []) {
          for (let channel = 0; channel < 3; channel++) {
            errors[errorAt(x + across, y + down) + channel] +=
              ((wanted[channel] - usable[index][channel]) * share) / 16;
          }
        }
      }
      cells[y * width + x] = index + 1;
    }
  }
  return { width, height, cells };
}
