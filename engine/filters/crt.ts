import type { Surface } from "../graphics/surface";
import { Filter, wordsOf } from "./filter";

/** Each is from 0, none, to 1. */
export interface CrtOptions {
  /** How much the glass bulges. It is 0.3 unless given. */
  curve?: number;
  /** How dark every other row is. It is 0.3 unless given. */
  scanlines?: number;
  /** How dark the corners are. It is 0.4 unless given. */
  vignette?: number;
  /** How much red and blue bleed sideways. It is 0.4 unless given. */
  bleed?: number;
}

function part(value: number): number {
  return Math.min(Math.max(value, 0), 1) || 0;
}

/** The look of a cathode-ray tube. It is meant for `game.filters`. */
export class CrtFilter extends Filter implements CrtOptions {
  /** How much the glass bulges, from 0 to 1. */
  curve: number;
  /** How dark every other row is, from 0 to 1. */
  scanlines: number;
  /** How dark the corners are, from 0 to 1. */
  vignette: number;
  /** How much red and blue bleed sideways, from 0 to 1. */
  bleed: number;

  /** Each setting is from 0, none of it, to 1. */
  constructor({ curve = 0.3, scanlines = 0.3, vignette = 0.4, bleed = 0.4 }: CrtOptions = {}) {
    super();
    this.curve = curve;
    this.scanlines = scanlines;
    this.vignette = vignette;
    this.bleed = bleed;
  }

  /** @internal */
  protected settings(): unknown[] {
    return [this.curve, this.scanlines, this.vignette, this.bleed];
  }

  /** @internal */
  protected run(input: Surface, output: Surface): void {
    const [from, to] = wordsOf(input, output);
    const { width, height } = input;
    const bulge = part(this.curve) / 5;
    const vignette = part(this.vignette) / 2;
    const bleed = part(this.bleed);

    for (let y = 0; y < height; y++) {
      const down = (2 * y + 1) / height - 1;
      const rowLight = y % 2 === 0 ? 1 : 1 - part(this.scanlines);

      for (let x = 0; x < width; x++) {
        const across = (2 * x + 1) / width - 1;
        const column = Math.floor(((across * (1 + bulge * down * down) + 1) * width) / 2);
        const row = Math.floor(((down * (1 + bulge * across * across) + 1) * height) / 2);
        if (column < 0 || column >= width || row < 0 || row >= height) {
          to[y * width + x] = 255 << 24;
          continue;
        }

        const word = from[row * width + column];
        const light = rowLight * (1 - vignette * (across * across + down * down));
        const red =
          (word & 255) * (1 - bleed) + (from[row * width + Math.min(column + 1, width - 1)] & 255) * bleed;
        const blue =
          ((word >> 16) & 255) * (1 - bleed) +
          ((from[row * width + Math.max(column - 1, 0)] >> 16) & 255) * bleed;
        to[y * width + x] =
          (red * light + 0.5) |
          ((((word >> 8) & 255) * light + 0.5) << 8) |
          ((blue * light + 0.5) << 16) |
          (word & 0xff000000);
      }
    }
  }
}
