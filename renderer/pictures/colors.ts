import type { Rgb } from "../../engine/console/game-data";
import { Palette } from "../../engine/graphics/palette";

/** As "#rrggbb". */
export function hexOf(color: Rgb): string {
  return `#${color.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
}

/** Whether black reads better on the colour than white does. */
export function isLight([red, green, blue]: Rgb): boolean {
  return 0.299 * red + 0.587 * green + 0.114 * blue > 140;
}

/** The colour as one pixel of an `ImageData`. */
export function wordOf([red, green, blue]: Rgb, alpha = 255): number {
  return ((alpha << 24) | (blue << 16) | (green << 8) | red) >>> 0;
}

const tables = new WeakMap<readonly Rgb[], Uint32Array>();

/** The pixel for each palette index, as the game has it when it draws a sprite: index 0 is clear. */
export function wordsOf(colors: readonly Rgb[]): Uint32Array {
  let words = tables.get(colors);
  if (!words) {
    words = Uint32Array.from(Palette.fromData({ colors }).words).fill(0, 0, 1);
    tables.set(colors, words);
  }
  return words;
}
