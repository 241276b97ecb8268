import type { PictureData, Rgb } from "../../../engine/base/game-data";
import { framesOfSprite } from "../../../engine/formats/foreign/as-asset";
import type { ForeignContent } from "../../../engine/formats/foreign/foreign-format";
import { paletteImage } from "./asset-image";
import { dataImage } from "./data-image";

const LARGEST_THUMBNAIL = 128;

function shrunk(picture: PictureData): PictureData {
  const step = Math.ceil(Math.max(picture.width, picture.height) / LARGEST_THUMBNAIL);
  if (step === 1) return picture;

  const [width, height] = [Math.ceil(picture.width / step), Math.ceil(picture.height / step)];
  const depth = picture.format === "rgba" ? 4 : 1;
  const bytes = Uint8Array.from({ length: width * height * depth }, (_, at) => {
    const pixel = Math.floor(at / depth);
    return picture.bytes[
      (Math.floor(pixel / width) * picture.width + (pixel % width)) * step * depth + (at % depth)
    ];
  });
  return { ...picture, width, height, bytes };
}

/** A small picture by which to know a foreign file. A map has none. */
export function foreignThumbnail(content: ForeignContent, colors: readonly Rgb[]): ImageData | undefined {
  if (content.holds === "colors") return paletteImage(content);
  return content.holds === "pictures"
    ? dataImage(shrunk(framesOfSprite(content.sprite)[0].picture), colors)
    : undefined;
}
