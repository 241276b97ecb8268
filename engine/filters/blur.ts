import type { Surface } from "../graphics/surface";
import { Filter, wholePixels, wordsOf } from "./filter";

/** Averages each value with those within `reach` along a line, and writes the result with rows for columns. */
function boxPass(
  from: Float32Array,
  to: Float32Array,
  length: number,
  lines: number,
  reach: number,
  turns: boolean,
): void {
  const share = 1 / (2 * reach + 1);
  const last = length - 1;

  for (let line = 0; line < lines; line++) {
    const start = line * length;
    let sum = 0;
    for (let place = -reach; place <= reach; place++) sum += from[start + Math.min(Math.max(place, 0), last)];

    const [first, step] = turns ? [line, lines] : [start, 1];
    for (let place = 0; place < length; place++) {
      to[first + place * step] = sum * share;
      sum += from[start + Math.min(place + reach + 1, last)] - from[start + Math.max(place - reach, 0)];
    }
  }
}

/** Softens its input. It costs the same at any radius. */
export class BlurFilter extends Filter {
  /** How far each pixel spreads. */
  radius: number;
  private planes: Float32Array[] = [];

  /** The radius is in pixels, and 2 unless given. */
  constructor(radius = 2) {
    super();
    this.radius = radius;
  }

  /** As far as the blur spreads. */
  override get padding(): number {
    return wholePixels(this.radius);
  }

  /** @internal */
  protected settings(): unknown[] {
    return [this.padding];
  }

  /** @internal Colours are weighted by their opacity, so what cannot be seen leaves no fringe. */
  protected run(input: Surface, output: Surface): void {
    const [from, to] = wordsOf(input, output);
    const { width, height } = input;
    if (this.planes[0]?.length !== from.length)
      this.planes = Array.from({ length: 5 }, () => new Float32Array(from.length));
    const [red, green, blue, alpha, spare] = this.planes;

    for (let pixel = 0; pixel < from.length; pixel++) {
      const word = from[pixel];
      alpha[pixel] = word >>> 24;
      red[pixel] = (word & 255) * (word >>> 24);
      green[pixel] = ((word >> 8) & 255) * (word >>> 24);
      blue[pixel] = ((word >> 16) & 255) * (word >>> 24);
    }

    // Two boxes make a tent, which is near enough to a bell.
    const [inner, outer] = [this.padding >> 1, (this.padding + 1) >> 1];
    for (const plane of [red, green, blue, alpha]) {
      boxPass(plane, spare, width, height, inner, false);
      boxPass(spare, plane, width, height, outer, true);
      boxPass(plane, spare, height, width, inner, false);
      boxPass(spare, plane, height, width, outer, true);
    }

    for (let pixel = 0; pixel < to.length; pixel++) {
      const share = 1 / alpha[pixel];
      const color =
        (red[pixel] * share + 0.5) |
        ((green[pixel] * share + 0.5) << 8) |
        ((blue[pixel] * share + 0.5) << 16);
      to[pixel] = alpha[pixel] < 0.5 ? 0 : color | ((alpha[pixel] + 0.5) << 24);
    }
  }
}
