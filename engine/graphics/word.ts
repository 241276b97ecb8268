// A word is an RGBA pixel's four bytes as one signed little-endian number: red lowest, straight alpha highest.
import type { Color } from "./color";

export const OPAQUE = 255 << 24;

/** An rgb colour is its word plus this, which keeps even a transparent one apart from the indices. */
const RGB_BASE = 0x1_0000_0000;

export function isRgb(color: Color): boolean {
  return color >= RGB_BASE;
}

export function colorOfWord(word: number): Color {
  return RGB_BASE + (word >>> 0);
}

/** Mixes two channels at once, in bytes 0 and 2, rounding each to the nearest. */
function mixPairs(over: number, under: number, alpha: number): number {
  const sums = (Math.imul(over & 0xff00ff, alpha) + Math.imul(under & 0xff00ff, 255 - alpha) + 0x800080) | 0;
  return ((sums + ((sums >>> 8) & 0xff00ff)) >>> 8) & 0xff00ff;
}

/** Source-over: the colour of `over`, at an opacity of `alpha` (1–255), laid on `under`. */
export function blend(over: number, alpha: number, under: number): number {
  if (under >>> 24 === 255) {
    return mixPairs(over, under, alpha) | (mixPairs(over >> 8, under >> 8, alpha) << 8) | OPAQUE;
  }

  const overWeight = alpha * 255;
  const underWeight = (under >>> 24) * (255 - alpha);
  const total = overWeight + underWeight;

  let word = Math.round(total / 255) << 24;
  for (let shift = 0; shift < 24; shift += 8) {
    const sum = ((over >> shift) & 255) * overWeight + ((under >> shift) & 255) * underWeight;
    word |= Math.round(sum / total) << shift;
  }
  return word;
}
