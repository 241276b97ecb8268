import { opacityOf } from "../blit/draw-source";
import type { ColorMatrix } from "../color-matrix";
import { currentColors, transparentIndex } from "../colors-in-use";
import type { PaintOptions } from "../draw-options";
import { MAX_SIDE, type PixelStore } from "../pixel-store";
import { blend } from "../word";
import { type Blender, blenderOf } from "./blend-modes";

/** Lays runs of colours on a store, through a colour matrix, an opacity and a blend mode. */
export class Brush {
  /** The run that `lay` takes. */
  readonly words = new Int32Array(MAX_SIDE);

  private target!: PixelStore;
  private opacity = 255;
  private matrix: ColorMatrix | undefined = undefined;
  private blender: Blender | undefined = undefined;

  /** Whether it would lay every colour as it is. */
  get isPlain(): boolean {
    return this.opacity === 255 && !this.matrix && !this.blender;
  }

  aim(target: PixelStore, { alpha = 1, colorMatrix, blend: mode = "normal" }: PaintOptions): this {
    if (colorMatrix && !colorMatrix.changeWords) throw new TypeError("colorMatrix takes a ColorMatrix.");

    target.beginWrite();
    this.target = target;
    this.opacity = opacityOf(alpha);
    this.matrix = colorMatrix;
    this.blender = mode === "normal" ? undefined : blenderOf(mode);
    return this;
  }

  lay(start: number, count: number): void {
    const { words, opacity, blender } = this;
    this.matrix?.changeWords(words, count);
    for (let done = 0; opacity < 255 && done < count; done++) {
      words[done] = (words[done] & 0xffffff) | (Math.round(((words[done] >>> 24) * opacity) / 255) << 24);
    }

    if (this.target.indexed) this.layOnIndices(start, count);
    else if (blender) {
      const target = this.target.words;
      for (let done = 0; done < count; done++)
        target[start + done] = blender(words[done], target[start + done]);
    } else this.layOnWords(start, count);
  }

  private layOnWords(start: number, count: number): void {
    const {
      words,
      target: { words: target },
    } = this;
    for (let done = 0; done < count; done++) {
      const alpha = words[done] >>> 24;
      if (alpha === 255) target[start + done] = words[done];
      else if (alpha > 0) target[start + done] = blend(words[done], alpha, target[start + done]);
    }
  }

  private layOnIndices(start: number, count: number): void {
    const { words, blender } = this;
    const { bytes } = this.target;
    const colors = currentColors().palette.words;

    for (let done = 0; done < count; done++) {
      const alpha = words[done] >>> 24;
      if (!blender && alpha === 0) continue;

      const under = colors[bytes[start + done]];
      this.replace(
        start + done,
        blender
          ? blender(words[done], under)
          : alpha === 255
            ? words[done]
            : blend(words[done], alpha, under),
      );
    }
  }

  /** Sets one pixel. As an index, one under half opaque is the transparent one, and one of the same colour stays. */
  replace(offset: number, word: number): void {
    const { indexed, bytes, words } = this.target;
    const { palette } = currentColors();
    if (!indexed) words[offset] = word;
    else if (word >>> 24 < 128) bytes[offset] = Math.max(transparentIndex(), 0);
    else if ((word ^ palette.words[bytes[offset]]) << 8 !== 0) bytes[offset] = palette.nearestToWord(word);
  }
}

let shared: Brush | undefined;

/** The one brush, aimed afresh. */
export function brushOn(target: PixelStore, options: PaintOptions): Brush {
  shared ??= new Brush();
  return shared.aim(target, options);
}
