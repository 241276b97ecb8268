import { currentColors } from "./colors-in-use";
import { colorOfWord } from "./word";

/** A palette index (0–255), or a colour made by {@link rgb}. Every surface takes both. */
export type Color = number;

function toByte(value: number): number {
  return value > 0 ? Math.min(Math.round(value), 255) : 0;
}

/**
 * A colour from red, green, blue and opacity, each 0–255. Equal colours are `===`.
 * An indexed surface draws it as the nearest colour of the palette.
 *
 * @example
 * game.screen.fillRect(0, 0, 320, 240, rgb(0, 0, 0, 128)); // dims the screen
 */
export function rgb(red: number, green: number, blue: number, alpha = 255): Color {
  return colorOfWord(toByte(red) | (toByte(green) << 8) | (toByte(blue) << 16) | (toByte(alpha) << 24));
}

/**
 * A colour's red, green, blue and opacity, each 0–255. An index is looked up in the game's palette.
 *
 * @example
 * const [red, green, blue] = channels(game.screen.getPixel(x, y));
 */
export function channels(color: Color): [red: number, green: number, blue: number, alpha: number] {
  const word = currentColors().palette.wordOf(color);
  return [word & 255, (word >> 8) & 255, (word >> 16) & 255, word >>> 24];
}
