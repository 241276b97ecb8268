import type { PictureData } from "../../../base/game-data";
import { LIMITS } from "../../files/limits";
import { readAseprite } from "../aseprite/aseprite";
import type { ForeignFile } from "../foreign-format";
import { readRgbaImage } from "../images/image";
import { rgbaOf } from "../images/still";
import { foreignFormatOf } from "../recognise";
import { decodeBase64 } from "./cells";
import type { Part } from "./part";

export function hasImage(part: Part): boolean {
  return part.text("image") !== "" || part.has("imagedata");
}

/** The first frame, in full colour. */
function readPicture(file: ForeignFile): PictureData {
  const content = foreignFormatOf(file.bytes, file.path) === "Aseprite" ? readAseprite(file) : undefined;
  if (content?.holds !== "pictures") return readRgbaImage(file);

  const { sprite, colors, opaque } = content;
  return rgbaOf((sprite.timeline ?? sprite.animations[0].frames)[0].picture, colors, opaque);
}

/** It takes over the picture's bytes. It is another object, which the picture's recipe would not make. */
function withoutColor(picture: PictureData, [red, green, blue]: readonly number[]): PictureData {
  const { bytes } = picture;
  for (let at = 0; at < bytes.length; at += 4) {
    if (bytes[at] === red && bytes[at + 1] === green && bytes[at + 2] === blue) bytes.fill(0, at, at + 4);
  }
  return { ...picture };
}

/** The pictures of one map. Each is decoded once, and a short file cannot ask for pixels without end. */
export class Images {
  private readonly decoded = new Map<string, PictureData>();
  private readonly pixels = { read: 0, made: 0 };

  /** The image of a tileset, a tile or an image layer, without its transparent colour. */
  of(part: Part): PictureData {
    const transparent = part.color("transparentcolor");
    const key = JSON.stringify([part.file.path, part.text("image"), part.text("imagedata"), transparent]);
    const known = this.decoded.get(key);
    if (known) return known;

    const file = part.has("imagedata")
      ? { ...part.file, bytes: decodeBase64(part, "imagedata") }
      : part.file.beside(part.text("image"));
    const read = readPicture(file);
    this.count("read", part, read.width * read.height);
    const picture = transparent ? withoutColor(read, transparent) : read;

    this.decoded.set(key, picture);
    return picture;
  }

  count(how: "read" | "made", part: Part, pixels: number): void {
    this.pixels[how] += pixels;
    if (this.pixels[how] > LIMITS.assetCells) {
      throw part.error(
        `takes the map's pictures over the limit of ${LIMITS.assetCells} pixels. Use fewer or smaller ones`,
      );
    }
  }
}
