import type { Rgb } from "../../../engine/base/game-data";
import { toLab } from "../../../engine/color/lab";
import { rgb } from "../../../engine/graphics/color";
import { Palette } from "../../../engine/graphics/palette";

/** As "#rrggbb". */
export function hexOf(color: Rgb): string {
  return `#${color.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
}

/** Whether black reads better on the colour than white does. */
export function isLight([red, green, blue]: Rgb): boolean {
  // At this lightness black and white text have the same contrast with it.
  return toLab(rgb(red, green, blue))[0] > 49.4;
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
