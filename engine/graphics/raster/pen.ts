import type { SimdTarget } from "../blit/simd-target";
import type { Color } from "../color";
import { currentColors } from "../colors-in-use";
import type { PixelStore } from "../pixel-store";
import { blend, isRgb } from "../word";

/** Below this many pixels a loop beats the call to `fill`. */
const SHORT_RUN = 64;

/** The pixels that may be drawn on. The right and the bottom are the first that may not. */
export interface Clip {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** Whatever takes a shape's pixels, as runs in the rows from `top` up to `bottom`. */
export interface Spans {
  readonly top: number;
  readonly bottom: number;
  span(y: number, left: number, right: number): void;
}

/** Draws a shape with a pen that has been dipped. */
export type Raster = (pen: Pen, a: number, b: number, c: number, d: number, e: number, f: number) => void;

/**
 * Puts one colour on a store, inside a clip. The shapes decide which pixels, and each passes a pixel at
 * most once, so translucent ink is even. Coordinates are whole, in the store's own pixels.
 */
export class Pen implements Spans {
  left = 0;
  top = 0;
  /** The first column past the clip. */
  right = 0;
  /** The first row past the clip. */
  bottom = 0;
  /** The store's queue of sprites, for as long as that cuts them to this clip. */
  queue: SimdTarget | undefined = undefined;

  /** Where the surface's corner is in the store, and the part of the store that it has. A view's are its own. */
  originX = 0;
  originY = 0;
  bounds: Clip = { left: 0, top: 0, right: 0, bottom: 0 };
  pattern: number | undefined = undefined;

  /** An index when it is opaque on an indexed store, and otherwise a word. */
  private ink = 0;
  private alpha = 255;
  /** Whether the shape that is being drawn has neither a pattern nor translucency. */
  private isSolid = true;

  constructor(public store: PixelStore) {
    this.use(store);
  }

  /** Takes the whole of a store. */
  use(store: PixelStore): void {
    this.store = store;
    this.bounds = { left: 0, top: 0, right: store.width, bottom: store.height };
    this.resetClip();
  }

  resetClip(): void {
    this.clip(0, 0, this.store.width, this.store.height);
  }

  clip(x: number, y: number, width: number, height: number): void {
    const { left, top, right, bottom } = this.bounds;
    const valid = Number.isFinite(x + y + width + height);
    this.left = valid ? clamp(x, left, right) : 0;
    this.top = valid ? clamp(y, top, bottom) : 0;
    this.right = valid ? clamp(x + width, this.left, right) : 0;
    this.bottom = valid ? clamp(y + height, this.top, bottom) : 0;
    this.queue = undefined;
  }

  /** Starts a shape in a colour, which blends with what is there if it is translucent. */
  dip(color: Color): this {
    this.store.beginWrite();

    if (this.store.indexed && typeof color === "number" && color < 256) {
      this.ink = color & 255;
      this.alpha = 255;
    } else {
      this.mix(color, isRgb(color) ? color >>> 24 : 255);
    }
    this.isSolid = this.alpha === 255 && this.pattern === undefined;
    return this;
  }

  /** Starts a shape in a colour that replaces what is there, alpha included. */
  dipToReplace(color: Color): this {
    this.store.beginWrite();
    this.mix(color, 255);
    this.isSolid = true;
    return this;
  }

  /** Whether any of a rectangle is inside the clip. */
  shows(x: number, y: number, width: number, height: number): boolean {
    const { left, top, right, bottom } = this;
    return x < right && y < bottom && x + width > left && y + height > top && left < right && top < bottom;
  }

  plot(x: number, y: number): void {
    if (x >= this.left && x < this.right && y >= this.top && y < this.bottom) {
      this.put((y | 0) * this.store.width + (x | 0));
    }
  }

  /** Fills row `y`, which is inside the clip, from `left` up to but not including `right`. */
  span(y: number, left: number, right: number): void {
    const start = Math.max(left, this.left);
    const end = Math.min(right, this.right);
    if (!(start < end)) return;

    const row = (y | 0) * this.store.width;
    this.run(row + (start | 0), row + (end | 0));
  }

  /** Fills the pixels from offset `start` up to `end`, with no regard for the clip. */
  run(start: number, end: number): void {
    const { store, ink } = this;

    if (!this.isSolid) {
      for (let offset = start; offset < end; offset++) this.tint(offset);
    } else if (store.indexed) {
      fillBytes(store, ink, start, end);
    } else if (end - start < SHORT_RUN) {
      const { words } = store;
      for (let offset = start; offset < end; offset++) words[offset] = ink;
    } else {
      store.words.fill(ink, start, end);
    }
  }

  /** Fills runs of `length` pixels, a row apart, from the offset `first` up to `end`. */
  block(first: number, end: number, length: number): void {
    const { store } = this;
    const stride = store.width;
    if (length === stride) this.run(first, end);
    else if (this.isSolid && store.indexed && length >= 4 && length < SHORT_RUN)
      fillColumns(store, this.ink, first, end, length);
    else for (let start = first; start < end; start += stride) this.run(start, start + length);
  }

  /** Sets the pixel at an offset, with no regard for the clip. */
  put(offset: number): void {
    if (!this.isSolid) this.tint(offset);
    else if (this.store.indexed) this.store.bytes[offset] = this.ink;
    else this.store.words[offset] = this.ink;
  }

  private tint(offset: number): void {
    const { ink, alpha, pattern } = this;
    const { indexed, bytes, words, width } = this.store;
    const dot =
      pattern === undefined
        ? 0
        : ((((offset / width) | 0) - this.originY) & 3) * 4 + (((offset % width) - this.originX) & 3);
    if (alpha === 0 || ((pattern ?? -1) & (0x8000 >> dot)) === 0) return;

    const { palette } = currentColors();
    if (!indexed) words[offset] = alpha === 255 ? ink : blend(ink, alpha, words[offset]);
    else
      bytes[offset] =
        alpha === 255 ? ink : palette.nearestToWord(blend(ink, alpha, palette.words[bytes[offset]]));
  }

  private mix(color: Color, alpha: number): void {
    if (typeof color !== "number") {
      throw new TypeError(
        `A colour is a palette index or rgb(red, green, blue), not ${JSON.stringify(color)}.`,
      );
    }

    const { palette } = currentColors();
    this.alpha = alpha;
    if (!this.store.indexed || alpha < 255) this.ink = palette.wordOf(color);
    else this.ink = isRgb(color) ? palette.nearest(color) : color & 255;
  }
}

export function plot(pen: Pen, x: number, y: number): void {
  pen.plot(x, y);
}

function fillBytes(store: PixelStore, index: number, start: number, end: number): void {
  if (end - start >= SHORT_RUN) {
    store.bytes.fill(index, start, end);
  } else if (end - start < 4) {
    for (let offset = start; offset < end; offset++) store.bytes[offset] = index;
  } else {
    // Four at a time; the last four may overlap those before them.
    const { view } = store;
    const four = Math.imul(index, 0x01010101);
    for (let offset = start; offset < end - 4; offset += 4) view.setInt32(offset, four, true);
    view.setInt32(end - 4, four, true);
  }
}

/** Eight bytes at a time where it can, as a double. Indices 127 and 255 might make a NaN, whose bits may not last. */
function fillColumns(
  { view, width: stride }: PixelStore,
  index: number,
  first: number,
  end: number,
  length: number,
): void {
  const four = Math.imul(index, 0x01010101);
  const step = length >= 8 && (index & 127) !== 127 ? 8 : 4;
  view.setInt32(first, four, true);
  if (step === 8) view.setInt32(first + 4, four, true);
  const eight = step === 8 ? view.getFloat64(first, true) : 0;

  for (let column = 0; column < length; column += step) {
    const top = first + Math.min(column, length - step);
    if (step === 8)
      for (let offset = top; offset < end; offset += stride) view.setFloat64(offset, eight, true);
    else for (let offset = top; offset < end; offset += stride) view.setInt32(offset, four, true);
  }
}

function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high) | 0;
}
