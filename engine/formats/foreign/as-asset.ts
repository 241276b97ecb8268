// The pictures in a foreign file, as each kind of asset that is made of pictures needs them.
import type { PictureData, Rgb, SpriteData } from "../../base/game-data";
import type { ForeignContent } from "./foreign-format";
import { rgbaOf } from "./images/still";

export type Pictures = Extract<ForeignContent, { holds: "pictures" }>;

/** Every frame once, in the file's order. */
export function framesOfSprite(sprite: SpriteData): { duration: number; picture: PictureData }[] {
  return sprite.timeline ?? sprite.animations.flatMap(({ frames }) => frames);
}

/** A frame in the file's own colours. */
export function ownColors({ colors, opaque }: Pictures, picture: PictureData): PictureData {
  return rgbaOf(picture, colors, opaque);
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
