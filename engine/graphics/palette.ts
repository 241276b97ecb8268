import type { PaletteData } from "../base/game-data";
import type { Color } from "./color";
import { colorOfWord, isRgb, OPAQUE } from "./word";

const MAX_COLORS = 256;
const REMEMBERED_BITS = 12;

/**
 * The colours that indices stand for: 1 to 256 of them, all opaque. Indices past the last colour start
 * again from the first. Changing a colour changes every indexed pixel that has it, at once.
 */
export class Palette {
  /** @internal The word of each of the 256 indices. */
  readonly words = new Int32Array(MAX_COLORS);
  /** @internal Changes whenever a colour does. */
  version = 0;

  private count = 0;
  /** Answers of `nearestToWord`, each a colour's three bytes and then its index. */
  private remembered: Int32Array | undefined;
  private rememberedVersion = -1;

  /** @param colors Made by `rgb()`. */
  constructor(colors: readonly Color[]) {
    const wrong = colors.findIndex((color) => !isRgb(color));
    if (wrong >= 0) {
      throw new TypeError(`A palette is made of rgb() colours, but colour ${wrong} is ${colors[wrong]}.`);
    }
    this.replace(colors);
  }

  /** @internal */
  static fromData(data: PaletteData): Palette {
    return new Palette(colorsOf(data));
  }

  /** How many colours it has. */
  get size(): number {
    return this.count;
  }

  /** The `rgb()` colour at an index. */
  get(index: number): Color {
    return colorOfWord(this.words[index & 255]);
  }

  /** Changes the colour at an index (0–255). An index past the end makes the palette longer. */
  set(index: number, color: Color): void {
    if (!Number.isInteger(index) || index < 0 || index >= MAX_COLORS) {
      throw new RangeError(`A palette index is a whole number from 0 to 255, not ${index}.`);
    }

    this.words[index] = this.wordOf(color) | OPAQUE;
    this.repeatFrom(Math.max(this.count, index + 1));
  }

  /** The index of the colour closest to this one in red, green and blue; the lowest, if several are. */
  nearest(color: Color): number {
    return this.nearestToWord(this.wordOf(color));
  }

  /** @internal Replaces the colours in place. */
  load(data: PaletteData): void {
    this.replace(colorsOf(data));
  }

  /** @internal */
  wordOf(color: Color): number {
    return isRgb(color) ? color | 0 : this.words[color & 255];
  }

  /** @internal */
  nearestToWord(word: number): number {
    this.remembered ??= new Int32Array(1 << REMEMBERED_BITS);
    if (this.rememberedVersion !== this.version) {
      // Every slot starts with the answer for black, so none is ever empty.
      this.remembered.fill(this.search(0));
      this.rememberedVersion = this.version;
    }

    const key = word << 8;
    const slot = Math.imul(key, 0x9e3779b1) >>> (32 - REMEMBERED_BITS);
    if ((this.remembered[slot] & ~255) !== key) this.remembered[slot] = key | this.search(word);
    return this.remembered[slot] & 255;
  }

  private search(word: number): number {
    let best = 0;
    let bestDistance = 1 << 20;

    for (let index = 0; index < this.count; index++) {
      const other = this.words[index];
      const red = (word & 255) - (other & 255);
      const green = ((word >> 8) & 255) - ((other >> 8) & 255);
      const blue = ((word >> 16) & 255) - ((other >> 16) & 255);
      const distance = red * red + green * green + blue * blue;
      if (distance < bestDistance) {
        best = index;
        bestDistance = distance;
      }
    }
    return best;
  }

  private replace(colors: readonly Color[]): void {
    if (colors.length < 1 || colors.length > MAX_COLORS) {
      throw new RangeError(`A palette has 1 to ${MAX_COLORS} colours, not ${colors.length}.`);
    }

    this.words.set(colors.map((color) => color | OPAQUE));
    this.repeatFrom(colors.length);
  }

  private repeatFrom(count: number): void {
    this.count = count;
    for (let index = count; index < MAX_COLORS; index++) this.words[index] = this.words[index - count];
    this.version++;
  }
}

function colorsOf(data: PaletteData): Color[] {
  return data.colors.map(([red, green, blue]) => colorOfWord(red | (green << 8) | (blue << 16)));
}
