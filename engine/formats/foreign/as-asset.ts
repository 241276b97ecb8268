// A foreign file's content as whichever kind of asset the wad lists it as.
import type { AssetEntry, AssetKind, PictureData, Rgb, SpriteData, TileData } from "../../console/game-data";
import { LIMITS } from "../limits";
import { SECTIONS } from "../wad-sections";
import type { ForeignContent, ForeignReading } from "./foreign-format";
import { rgbaOf } from "./images/still";
import { usualKindOf } from "./recognise";
import { refusal } from "./refusals";

export type Pictures = Extract<ForeignContent, { holds: "pictures" }>;

/** Every frame once, in the file's order. */
export function framesOfSprite(sprite: SpriteData): { duration: number; picture: PictureData }[] {
  return sprite.timeline ?? sprite.animations.flatMap(({ frames }) => frames);
}

/** A frame in the file's own colours. */
export function ownColors({ colors, opaque }: Pictures, picture: PictureData): PictureData {
  return rgbaOf(picture, colors, opaque);
}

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

function tileOf(sprite: SpriteData, path: string): TileData {
  const { width, height } = sprite;
  if (width !== height)
    throw refusal(
      { path },
      `a tile is square, and this is ${width}×${height}. To cut it into tiles, open it in the studio`,
    );

  const frames = framesOfSprite(sprite).map(({ duration, picture }) => ({ duration, variants: [picture] }));
  return { size: width, flags: [], terrain: "none", frames };
}

/** Throws a ProblemError if the file cannot be of that kind. */
export function foreignAsset(
  kind: AssetKind,
  name: string,
  reading: ForeignReading,
  path: string,
): AssetEntry {
  const { content, format } = reading;
  if (content.holds === "map" && kind === "map") return { kind, name, data: content.map };
  if (content.holds === "sound" && kind === "sound") return { kind, name, data: content.sound };
  if (content.holds === "video" && kind === "video") return { kind, name, data: content.video };
  if (content.holds === "colors" && kind === "palette")
    return { kind, name, data: { colors: content.colors } };

  if (content.holds === "pictures") {
    if (kind === "sprite") return { kind, name, data: content.sprite };
    if (kind === "image") return { kind, name, data: framesOfSprite(content.sprite)[0].picture };
    if (kind === "tile") return { kind, name, data: tileOf(content.sprite, path) };
    if (kind === "palette") return { kind, name, data: { colors: paletteOf(reading, content, path) } };
  }
  throw refusal(
    { path },
    `a ${format} file cannot be a ${kind}. List it under "${SECTIONS[usualKindOf(format)]}" in the wad`,
  );
}

/** Whether a file that keeps its indices would look different in these colours than in its own. */
export function looksDifferentIn(colors: readonly Rgb[], content: ForeignContent): boolean {
  if (content.holds !== "pictures" || !content.colors) return false;

  const own = content.colors;
  const differs = own.map(
    (color, index) => index > 0 && String(color) !== String(colors[index % colors.length]),
  );
  const pictures = new Set(framesOfSprite(content.sprite).map(({ picture }) => picture));
  return [...pictures].some(
    ({ format, bytes }) => format === "indexed" && bytes.some((index) => differs[index]),
  );
}
