// Whole pictures made from others, and their rows.
import { currentColors, transparentIndex } from "../colors-in-use";
import { BAYER_ORDER } from "../dither";
import { Sampler, Walk } from "../paint/sampler";
import type { PixelStore } from "../pixel-store";
import type { Surface } from "../surface";

export type RowVisitor = (pixels: Uint8Array, y: number) => void;

/** How far dithering moves a channel, at most, either way. */
const DITHER_REACH = 24;

/** The visitor works on a copy, so it may draw on the surface or keep a row without harm. */
export function visitRows(surface: Surface, visit: RowVisitor, keepsChanges: boolean): void {
  const picture = surface.toPicture();
  const length = picture.bytes.length / picture.height;
  for (let y = 0; y < picture.height; y++) visit(picture.bytes.subarray(y * length, (y + 1) * length), y);
  if (keepsChanges) surface.load(picture);
}

function shifted(word: number, by: number): number {
  let result = 0;
  for (let shift = 0; shift < 24; shift += 8)
    result |= Math.min(Math.max(((word >> shift) & 255) + by, 0), 255) << shift;
  return result;
}

function storeRow(target: PixelStore, y: number, words: Int32Array, dithers: boolean): void {
  if (!target.indexed) {
    target.words.set(words, y * target.width);
    return;
  }

  const { palette } = currentColors();
  const empty = Math.max(transparentIndex(), 0);
  for (const [x, word] of words.entries()) {
    const by = dithers ? Math.round(((BAYER_ORDER[(y & 3) * 4 + (x & 3)] - 7.5) / 7.5) * DITHER_REACH) : 0;
    target.bytes[y * target.width + x] = word >>> 24 < 128 ? empty : palette.nearestToWord(shifted(word, by));
  }
}

/** Fills a new store with a source of any size and format. */
export function resample(
  source: PixelStore,
  target: PixelStore,
  { smooth, dither }: { smooth?: boolean; dither?: boolean },
): void {
  const sampler = new Sampler().aim(source, target, { smooth });
  const words = new Int32Array(target.width);
  const walk = Object.assign(new Walk(), { stepU: source.width / target.width, stepV: 0 });
  const keepsIndices = sampler.keepsIndicesOn(target);

  target.beginWrite();
  if (keepsIndices) target.bytes.fill(Math.max(transparentIndex(), 0));
  for (let y = 0; y < target.height; y++) {
    walk.u = walk.stepU / 2;
    walk.v = ((y + 0.5) * source.height) / target.height;
    if (keepsIndices) sampler.copyIndices(target, y * target.width, target.width, walk);
    else {
      sampler.readWords(words, target.width, walk);
      storeRow(target, y, words, Boolean(dither));
    }
  }
}
