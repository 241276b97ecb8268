// Lays one translucent pixel on another, in Aseprite's integer arithmetic.
import type { Rgb } from "../../../base/game-data";
import { BLEND_MODES, NORMAL, times } from "./blend-modes";
import type { ColorWord } from "./document";

export function colorWord(red: number, green: number, blue: number, alpha: number): ColorWord {
  return (red | (green << 8) | (blue << 16) | (alpha << 24)) >>> 0;
}

export function rgbOf(word: ColorWord): Rgb {
  return [word & 255, (word >> 8) & 255, (word >> 16) & 255];
}

export function alphaOf(word: ColorWord): number {
  return word >>> 24;
}

/** Moves each channel of `from` by `share` of its distance to `to`. */
function toward(
  from: ColorWord,
  to: ColorWord,
  alpha: number,
  share: (distance: number) => number,
): ColorWord {
  let word = alpha << 24;
  for (let shift = 0; shift < 24; shift += 8) {
    const channel = (from >> shift) & 255;
    word |= (channel + share(((to >> shift) & 255) - channel)) << shift;
  }
  return word >>> 0;
}

/** `above` counts as having the alpha `cover`, which is not 0. */
function over(below: ColorWord, above: ColorWord, cover: number): ColorWord {
  if (cover === 255 || alphaOf(below) === 0) return ((above & 0xffffff) | (cover << 24)) >>> 0;

  const alpha = cover + alphaOf(below) - times(alphaOf(below), cover);
  return toward(below, above, alpha, (distance) => Math.trunc((distance * cover) / alpha));
}

function fade(from: ColorWord, to: ColorWord, amount: number): ColorWord {
  return toward(from, to, alphaOf(from), (distance) => times(distance, amount));
}

export function blend(below: ColorWord, above: ColorWord, opacity: number, mode: number): ColorWord {
  const cover = times(alphaOf(above), opacity);
  if (cover === 0) return below;

  const plain = over(below, above, cover);
  const ground = alphaOf(below);
  if (mode === NORMAL || ground === 0) return plain;

  // A mode acts only as far as there is something below to mix with.
  const mixed = over(below, colorWord(...BLEND_MODES[mode].mix(rgbOf(below), rgbOf(above)), 0), cover);
  return fade(fade(plain, mixed, ground), mixed, times(ground, cover));
}
