import { type Color, rgb } from "../graphics/color";
import { ColorMatrix } from "../graphics/color-matrix";
import { currentColors } from "../graphics/colors-in-use";
import type { Surface } from "../graphics/surface";
import { Filter, wordsOf } from "./filter";

/**
 * Changes every colour by a matrix.
 *
 * @example
 * game.filters.push(new ColorMatrixFilter(new ColorMatrix().saturation(0.3).contrast(1.2)));
 */
export class ColorMatrixFilter extends Filter {
  /** Change it, or put another in its place. */
  matrix: ColorMatrix;

  /** With no matrix, it changes nothing until its own is changed. */
  constructor(matrix: ColorMatrix = new ColorMatrix()) {
    super();
    this.matrix = matrix;
  }

  /** @internal */
  protected settings(): unknown[] {
    return [...this.matrix.elements];
  }

  /** @internal */
  protected run(input: Surface, output: Surface): void {
    const [from, to] = wordsOf(input, output);
    to.set(from);
    this.matrix.changeWords(to, to.length);
  }
}

/**
 * Replaces each colour by its brightness, from a list of colours that runs from dark to light.
 *
 * @example
 * game.filters.push(new PaletteFilter([rgb(15, 56, 15), rgb(48, 98, 48), rgb(139, 172, 15), rgb(155, 188, 15)]));
 */
export class PaletteFilter extends Filter {
  /** Each has an equal share of the brightnesses. With none, they are greys. */
  colors: readonly Color[];
  /** How many places along the list every colour is moved, round and round. Raise it over time to cycle. */
  cycle = 0;

  /** The colours go from the darkest to the brightest. */
  constructor(colors: readonly Color[] = []) {
    super();
    this.colors = colors;
  }

  /** @internal */
  protected settings(): unknown[] {
    return [Math.floor(this.cycle), ...this.colors];
  }

  /** @internal */
  protected run(input: Surface, output: Surface): void {
    const [from, to] = wordsOf(input, output);
    const { palette } = currentColors();
    const count = this.colors.length || 256;
    const table = new Int32Array(256).map((_, light) => {
      const place = (((light * count) >> 8) + (Math.floor(this.cycle) % count || 0) + count) % count;
      return palette.wordOf(this.colors[place] ?? rgb(place, place, place));
    });

    for (let pixel = 0; pixel < to.length; pixel++) {
      const word = from[pixel];
      const color = table[(77 * (word & 255) + 150 * ((word >> 8) & 255) + 29 * ((word >> 16) & 255)) >> 8];
      to[pixel] = (color & 0xffffff) | ((((color >>> 24) * (word >>> 24)) / 255 + 0.5) << 24);
    }
  }
}
