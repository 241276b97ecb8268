import type { Color } from "../graphics/color";
import { currentColors } from "../graphics/colors-in-use";
import type { Surface } from "../graphics/surface";
import { blend } from "../graphics/word";
import { Filter, wholePixels, wordsOf } from "./filter";

/** What the three kinds of edge share. A pixel belongs to the shape unless it is wholly transparent. */
export abstract class EdgeFilter extends Filter {
  /** The line's colour. */
  color: Color;

  /** The colour is 7 unless given. */
  constructor(color: Color = 7) {
    super();
    this.color = color;
  }

  /** @internal */
  protected get ink(): number {
    return currentColors().palette.wordOf(this.color);
  }

  /** @internal */
  protected settings(): unknown[] {
    return [this.color, this.padding];
  }
}

function behind(word: number, ink: number): number {
  return word >>> 24 === 0 ? ink : blend(word, word >>> 24, ink);
}

/** How many of a pixel's four neighbours belong to the shape. */
function neighbours(words: Int32Array, pixel: number, x: number, width: number): number {
  const has = (offset: number): number => (words[offset] >>> 24 === 0 ? 0 : 1);
  const sideways = (x > 0 ? has(pixel - 1) : 0) + (x < width - 1 ? has(pixel + 1) : 0);
  return (
    sideways +
    (pixel >= width ? has(pixel - width) : 0) +
    (pixel + width < words.length ? has(pixel + width) : 0)
  );
}

/** Draws a rounded border of any thickness behind a shape. */
export class OutlineFilter extends EdgeFilter {
  /** In pixels. */
  thickness: number;
  private covered = new Int32Array(0);

  /** It is one pixel of colour 7 unless told otherwise. */
  constructor(color?: Color, thickness = 1) {
    super(color);
    this.thickness = thickness;
  }

  /** As far as the outline reaches. */
  override get padding(): number {
    return wholePixels(this.thickness);
  }

  /** @internal Each run of the shape is widened into the rows near it, as counts that go up and down along them. */
  protected run(input: Surface, output: Surface): void {
    const [from, to] = wordsOf(input, output);
    const { ink } = this;
    const { width, height } = input;
    const stride = width + 1;
    if (this.covered.length !== stride * height) this.covered = new Int32Array(stride * height);
    const covered = this.covered.fill(0);

    const reaches = this.reaches();
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        const start = x;
        while (x < width && from[y * width + x] >>> 24 !== 0) x++;

        const bottom = x > start ? Math.min(y + reaches.length, height) : 0;
        for (let row = Math.max(y - reaches.length + 1, 0); row < bottom; row++) {
          const reach = reaches[Math.abs(row - y)];
          covered[row * stride + Math.max(start - reach, 0)]++;
          covered[row * stride + Math.min(x + reach, width)]--;
        }
      }
    }

    for (let y = 0, pixel = 0; y < height; y++) {
      for (let x = 0, count = 0; x < width; x++, pixel++) {
        count += covered[y * stride + x];
        to[pixel] = count > 0 && from[pixel] >>> 24 !== 255 ? behind(from[pixel], ink) : from[pixel];
      }
    }
  }

  /** How far it reaches sideways in each row from the middle one. */
  private reaches(): Int32Array {
    const { padding } = this;
    return new Int32Array(padding + 1).map((_, rise) => Math.sqrt(padding * padding + padding - rise * rise));
  }
}

/** Draws a border of one pixel beside a shape and not at its corners, as a pixel artist would. */
export class PixelOutlineFilter extends EdgeFilter {
  /** One pixel. */
  override get padding(): number {
    return 1;
  }

  /** @internal */
  protected run(input: Surface, output: Surface): void {
    const [from, to] = wordsOf(input, output);
    const [{ ink }, { width }] = [this, input];
    for (let pixel = 0; pixel < to.length; pixel++) {
      to[pixel] =
        from[pixel] >>> 24 === 0 && neighbours(from, pixel, pixel % width, width) > 0 ? ink : from[pixel];
    }
  }
}

/** Recolours the outermost pixels of a shape. */
export class InlineFilter extends EdgeFilter {
  /** @internal */
  protected run(input: Surface, output: Surface): void {
    const [from, to] = wordsOf(input, output);
    const [{ ink }, { width }] = [this, input];
    for (let pixel = 0; pixel < to.length; pixel++) {
      to[pixel] =
        from[pixel] >>> 24 !== 0 && neighbours(from, pixel, pixel % width, width) < 4 ? ink : from[pixel];
    }
  }
}
