import { currentColors, transparentIndex } from "../graphics/colors-in-use";
import { Sampler, Walk } from "../graphics/paint/sampler";
import type { PixelStore } from "../graphics/pixel-store";
import { Surface } from "../graphics/surface";

interface Memory {
  /** All that the output was made from. */
  causes: readonly unknown[];
  input: Surface;
  output: Surface;
}

const LARGEST_PADDING = 512;

/** Fills an RGBA store with a source in its middle. */
function copyInto(target: PixelStore, source: PixelStore, padding: number): void {
  const [sampler, walk] = [
    new Sampler().aim(source, target, {}),
    Object.assign(new Walk(), { stepU: 1, stepV: 0 }),
  ];
  target.beginWrite();
  for (let y = 0; y < source.height; y++, walk.v++) {
    const start = (y + padding) * target.width + padding;
    if (source.indexed) sampler.readWords(target.words.subarray(start), source.width, walk);
    else target.words.set(source.words.subarray(y * source.width, (y + 1) * source.width), start);
  }
}

/** An effect for a texture's `filters`, for `game.filters`, or for any surface. Its settings can be changed at any time. */
export abstract class Filter {
  private readonly memories = new WeakMap<Surface, Memory>();

  /** How many pixels it reaches beyond its input on each side. */
  get padding(): number {
    return 0;
  }

  /**
   * An RGBA surface that is larger than the source by `padding` all round. It is the same one each time for a
   * source, and is worked out again only when that or a setting has changed.
   *
   * @example
   * screen.draw(outline.apply(picture), x - outline.padding, y - outline.padding);
   */
  apply(source: Surface): Surface {
    return this.applyPadded(source, this.padding);
  }

  /** @internal The frame is filtered with no padding, since nothing shows beyond it. */
  applyPadded(source: Surface, padding: number): Surface {
    const { pixels } = source;
    const { palette } = currentColors();
    const causes = [
      pixels,
      pixels.version,
      padding,
      palette,
      palette.version,
      transparentIndex(),
      ...this.settings(),
    ];
    const memory = this.memoryFor(source, padding);
    if (
      causes.length === memory.causes.length &&
      causes.every((cause, index) => Object.is(cause, memory.causes[index]))
    )
      return memory.output;

    const isReady = padding === 0 && !pixels.indexed && !source.viewed;
    if (!isReady) copyInto(memory.input.pixels, pixels, padding);
    this.run(isReady ? source : memory.input, memory.output);
    memory.causes = causes;
    return memory.output;
  }

  /** @internal Whatever the result depends on besides its input. */
  protected abstract settings(): readonly unknown[];

  /** @internal Fills every pixel of the output. Both are RGBA, of one size, and neither is a view. */
  protected abstract run(input: Surface, output: Surface): void;

  private memoryFor(source: Surface, padding: number): Memory {
    const [width, height] = [source.width + 2 * padding, source.height + 2 * padding];
    const known = this.memories.get(source);
    if (known?.output.width === width && known.output.height === height && known.causes[2] === padding)
      return known;

    const memory = {
      causes: [],
      input: new Surface(width, height, "rgba"),
      output: new Surface(width, height, "rgba"),
    };
    this.memories.set(source, memory);
    return memory;
  }
}

/** @internal Any number as whole pixels of padding. */
export function wholePixels(value: number): number {
  return Math.min(Math.max(Math.round(value), 0), LARGEST_PADDING) || 0;
}

/** @internal The words of a filter's input and output. */
export function wordsOf(input: Surface, output: Surface): [from: Int32Array, to: Int32Array] {
  input.pixels.beginRead();
  output.pixels.beginWrite();
  return [input.pixels.words, output.pixels.words];
}
