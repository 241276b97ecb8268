import type { PictureData, Rgb } from "../../base/game-data";
import type { EditableKindOfAsset } from "../document/kind-of-asset";
import { LIMITS } from "../files/limits";
import type { Pictures } from "../foreign/as-asset";
import { framesOfSprite } from "../foreign/as-asset";
import type { ForeignReading } from "../foreign/foreign-format";
import { rgbaOf } from "../foreign/images/still";
import { refusal } from "../foreign/refusals";
import { PALETTE_FORMAT } from "./palette";

function wordsOf({ bytes }: PictureData): Uint32Array {
  return new Uint32Array(bytes.slice().buffer);
}

function colorOfWord(word: number): Rgb {
  return [word & 255, (word >> 8) & 255, (word >> 16) & 255];
}

/** The colours of a row or a column of plain squares, if the picture is one. */
function stripColors(picture: PictureData): Rgb[] | undefined {
  const { width, height } = picture;
  const [side, words] = [Math.min(width, height), wordsOf(picture)];
  const cornerOf = (square: number): number => square * side * (width > height ? 1 : width);
  const squareOf = (pixel: number): number =>
    Math.floor(Math.max(pixel % width, Math.floor(pixel / width)) / side);

  const count = Math.max(width, height) / side;
  const isStrip =
    Number.isInteger(count) && words.every((word, pixel) => word === words[cornerOf(squareOf(pixel))]);
  return isStrip
    ? Array.from({ length: count }, (_, square) => colorOfWord(words[cornerOf(square)]))
    : undefined;
}

/** A strip's squares; else the file's own palette; else its colours as they are first met. */
function paletteOf({ format }: ForeignReading, pictures: Pictures, path: string): readonly Rgb[] {
  const first = rgbaOf(framesOfSprite(pictures.sprite)[0].picture, pictures.colors, true);
  const strip = format === "Aseprite" ? undefined : stripColors(first);
  const colors = strip ?? pictures.colors ?? [...new Set(wordsOf(first))].map(colorOfWord);
  if (colors.length <= LIMITS.colors) return colors;
  throw refusal({ path }, `it has ${colors.length} colours, and a palette has at most ${LIMITS.colors}`);
}

export const PALETTE_KIND: EditableKindOfAsset<"palette"> = {
  section: "palettes",
  format: PALETTE_FORMAT,
  compile: ({ colors }) => ({ colors }),

  fromForeign(reading, path) {
    const { content } = reading;
    if (content.holds === "colors") return { colors: content.colors };
    return content.holds === "pictures" ? { colors: paletteOf(reading, content, path) } : undefined;
  },
};
