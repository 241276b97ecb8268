import { currentColors, transparentIndex, transparentWord } from "../colors-in-use";
import type { PixelStore } from "../pixel-store";
import { blend } from "../word";
import type { Blit } from "./blit";

/** Draws `count` pixels rightwards from `to`, reading them from `from` on in steps of 1 or -1. */
type DrawRow = (
  target: PixelStore,
  to: number,
  source: PixelStore,
  from: number,
  step: number,
  count: number,
  opacity: number,
) => void;

const copyIndices: DrawRow = ({ bytes: target }, to, { bytes: source }, from, step, count) => {
  const transparent = transparentIndex();

  for (const end = to + count; to < end; to++, from += step) {
    const index = source[from];
    if (index !== transparent) target[to] = index;
  }
};

const lookUpIndices: DrawRow = ({ words: target }, to, { bytes: source }, from, step, count) => {
  const transparent = transparentIndex();
  const { words } = currentColors().palette;

  for (const end = to + count; to < end; to++, from += step) {
    const index = source[from];
    if (index !== transparent) target[to] = words[index];
  }
};

const blendPixels: DrawRow = (target, to, source, from, step, count, opacity) => {
  const { palette } = currentColors();
  const transparent = source.indexed ? transparentIndex() : transparentWord();

  for (const end = to + count; to < end; to++, from += step) {
    const pixel = source.indexed ? source.bytes[from] : source.words[from];
    if (pixel === transparent) continue;

    const word = source.indexed ? palette.words[pixel] : pixel;
    const alpha = opacity === 255 ? word >>> 24 : Math.round(((word >>> 24) * opacity) / 255);
    if (alpha === 0) continue;

    if (target.indexed) {
      const mixed = alpha === 255 ? word : blend(word, alpha, palette.words[target.bytes[to]]);
      target.bytes[to] = palette.nearestToWord(mixed);
    } else {
      target.words[to] = alpha === 255 ? word : blend(word, alpha, target.words[to]);
    }
  }
};

function chooseRow(target: PixelStore, source: PixelStore, opacity: number): DrawRow {
  if (!source.indexed || opacity < 255) return blendPixels;
  return target.indexed ? copyIndices : lookUpIndices;
}

/** Draws in plain JavaScript, between any two formats, at an opacity of 0–255. */
export function plainBlit(target: PixelStore, source: PixelStore, blit: Blit, opacity: number): void {
  source.beginRead();
  target.beginWrite();

  const drawRow = chooseRow(target, source, opacity);
  const step = blit.flipX ? -1 : 1;
  const firstRow = blit.sourceY + (blit.flipY ? blit.height - 1 : 0);
  let from = firstRow * source.width + blit.sourceX + (blit.flipX ? blit.width - 1 : 0);
  let to = blit.targetY * target.width + blit.targetX;

  for (let row = 0; row < blit.height; row++) {
    drawRow(target, to, source, from, step, blit.width, opacity);
    from += blit.flipY ? -source.width : source.width;
    to += target.width;
  }
}
