import type { PictureData, Rgb } from "../../../base/game-data";
import type { ForeignFile, ForeignReader } from "../foreign-format";
import { rgbOf } from "./blend";
import type { AsepriteDocument } from "./document";
import { flattenFrames } from "./flatten";
import { colorInk, indexInk, showsBackground, swapTransparent } from "./inks";
import { parseAseprite } from "./parse";
import { spriteOf } from "./timeline";

/** Undefined, with a warning, if some pixel's colour is not in the palette. */
function indexedPictures(file: ForeignFile, document: AsepriteDocument): PictureData[] | undefined {
  let obstacle: string | undefined;
  const giveUp = (reason: string): void => {
    obstacle ??= reason;
  };

  const pictures = flattenFrames(file, document, (frame) => indexInk(document, frame, giveUp));
  if (obstacle === undefined) return pictures;

  file.warn(`${obstacle}, so the sprite is read in full colour and does not keep its indices`);
  return undefined;
}

function colorsOf(document: AsepriteDocument): Rgb[] | undefined {
  const { palette } = document.frames[0];
  if (palette.length === 0) return undefined;
  if (document.color !== "indexed") return palette.map(rgbOf);

  const length = Math.max(palette.length, document.transparentIndex + 1);
  return Array.from({ length }, (_, index) => rgbOf(palette[swapTransparent(index, document)] ?? 0));
}

/** Reads a .aseprite or .ase file, with the layers that show flattened as Aseprite draws them. */
export const readAseprite: ForeignReader = (file) => {
  const document = parseAseprite(file);
  const isIndexed = document.color === "indexed";
  const opaque = isIndexed && showsBackground(document);

  const indexed = isIndexed ? indexedPictures(file, document) : undefined;
  const pictures = indexed ?? flattenFrames(file, document, (frame) => colorInk(document, frame, opaque));
  const frames = document.frames.map(({ milliseconds }, index) => ({
    milliseconds,
    picture: pictures[index],
  }));

  return {
    holds: "pictures",
    sprite: spriteOf(file, { ...document, frames }),
    colors: colorsOf(document),
    opaque: opaque && indexed !== undefined,
    layers: document.layers.filter(({ kind }) => kind !== "group").length,
  };
};
