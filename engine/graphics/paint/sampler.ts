import { currentColors, transparentIndex, transparentWord } from "../colors-in-use";
import type { PaintOptions } from "../draw-options";
import type { PixelStore } from "../pixel-store";

/** A walk across a source: where it is for the first pixel of a run, and how far it moves for each. */
export class Walk {
  u = 0.5;
  v = 0.5;
  stepU = 0.5;
  stepV = 0.5;
}

const SAME_INDICES = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, index) => index);

/** Reads a rectangle of a source along straight walks. It is aimed afresh for each draw. */
export class Sampler {
  private source!: PixelStore;
  private left = 0;
  private top = 0;
  private width = 0;
  private height = 0;
  private repeats = false;
  private isSmooth = false;
  private hidden = 0;
  private indices: Uint8Array = SAME_INDICES;
  private colors: Int32Array = new Int32Array(0);
  private readonly swapped = new Uint8Array(256);

  /** It reads the source as it is now, even if that is the target. */
  aim(
    source: PixelStore,
    target: PixelStore | undefined,
    { smooth, swap }: PaintOptions,
    repeats = false,
  ): this {
    source.beginRead();
    if (source === target) source.twin.copyFrom(source.bytes);

    this.source = source === target ? source.twin : source;
    this.repeats = repeats;
    this.isSmooth = Boolean(smooth);
    this.hidden = source.indexed ? transparentIndex() : transparentWord();
    this.colors = currentColors().palette.words;
    this.indices = swap ? this.swapped : SAME_INDICES;

    if (swap) this.swapped.set(SAME_INDICES);
    for (const index in swap) this.swapped[Number(index)] = swap[Number(index)];
    return this.within(0, 0, source.width, source.height);
  }

  /** The rectangle may reach outside the source, where it is transparent. */
  within(left: number, top: number, width: number, height: number): this {
    this.left = left;
    this.top = top;
    this.width = width;
    this.height = height;
    return this;
  }

  /** Whether `copyIndices` can stand in for reading colours and laying them on this target. */
  keepsIndicesOn(target: PixelStore): boolean {
    return target.indexed && this.source.indexed && !this.isSmooth;
  }

  /** Draws a run of indices from an offset of the target. */
  copyIndices(
    { bytes: target }: PixelStore,
    start: number,
    count: number,
    { u, v, stepU, stepV }: Walk,
  ): void {
    const { bytes, width: stride } = this.source;
    const { indices, hidden } = this;

    if (this.staysInside(u, v) && this.staysInside(u + stepU * (count - 1), v + stepV * (count - 1))) {
      const corner = (this.top * stride + this.left) | 0;
      for (let done = 0; done < count; done++) {
        const index = indices[bytes[corner + ((v + stepV * done) | 0) * stride + ((u + stepU * done) | 0)]];
        if (index !== hidden) target[start + done] = index;
      }
      return;
    }

    for (let done = 0; done < count; done++) {
      const offset = this.offsetOf(Math.floor(u + stepU * done), Math.floor(v + stepV * done));
      if (offset >= 0 && indices[bytes[offset]] !== hidden) target[start + done] = indices[bytes[offset]];
    }
  }

  /** Fills a run with words, of which a transparent one is zero. */
  readWords(words: Int32Array, count: number, { u, v, stepU, stepV }: Walk): void {
    if (this.isSmooth) {
      for (let done = 0; done < count; done++)
        words[done] = this.mixAt(u + stepU * done - 0.5, v + stepV * done - 0.5);
    } else if (this.staysInside(u, v) && this.staysInside(u + stepU * (count - 1), v + stepV * (count - 1))) {
      const stride = this.source.width;
      const corner = (this.top * stride + this.left) | 0;
      for (let done = 0; done < count; done++) {
        words[done] = this.wordAt(corner + ((v + stepV * done) | 0) * stride + ((u + stepU * done) | 0));
      }
    } else {
      for (let done = 0; done < count; done++) {
        words[done] = this.wordAt(this.offsetOf(Math.floor(u + stepU * done), Math.floor(v + stepV * done)));
      }
    }
  }

  private staysInside(u: number, v: number): boolean {
    const { left, top, source } = this;
    const isInSource = u + left >= 0 && u + left < source.width && v + top >= 0 && v + top < source.height;
    return isInSource && u >= 0 && u < this.width && v >= 0 && v < this.height;
  }

  /** −1 for a place outside the source. */
  private offsetOf(u: number, v: number): number {
    const { width, height, source } = this;
    const x =
      this.left + (this.repeats ? u - Math.floor(u / width) * width : Math.min(Math.max(u, 0), width - 1));
    const y =
      this.top + (this.repeats ? v - Math.floor(v / height) * height : Math.min(Math.max(v, 0), height - 1));
    return x >= 0 && x < source.width && y >= 0 && y < source.height ? (y * source.width + x) | 0 : -1;
  }

  private wordAt(offset: number): number {
    if (offset < 0) return 0;

    const { source } = this;
    const pixel = source.indexed ? this.indices[source.bytes[offset]] : source.words[offset];
    if (pixel === this.hidden) return 0;
    return source.indexed ? this.colors[pixel] : pixel;
  }

  /** Each colour counts by its opacity, so what cannot be seen leaves no fringe. */
  private mixAt(u: number, v: number): number {
    const x = Math.floor(u);
    const y = Math.floor(v);
    let red = 0;
    let green = 0;
    let blue = 0;
    let alpha = 0;

    for (let corner = 0; corner < 4; corner++) {
      const word = this.wordAt(this.offsetOf(x + (corner & 1), y + (corner >> 1)));
      const weight = (corner & 1 ? u - x : 1 - (u - x)) * (corner >> 1 ? v - y : 1 - (v - y)) * (word >>> 24);
      red += (word & 255) * weight;
      green += ((word >> 8) & 255) * weight;
      blue += ((word >> 16) & 255) * weight;
      alpha += weight;
    }
    if (!(alpha >= 0.5)) return 0;
    return (
      (red / alpha + 0.5) |
      ((green / alpha + 0.5) << 8) |
      ((blue / alpha + 0.5) << 16) |
      ((alpha + 0.5) << 24)
    );
  }
}
