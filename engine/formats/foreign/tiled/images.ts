import type { PictureData } from "../../../base/game-data";
import { LIMITS } from "../../files/limits";
import { readRgbaImage } from "../images/image";
import { decodeBase64 } from "./cells";
import type { Part } from "./part";

export function wordsOf({ bytes }: PictureData): Uint32Array {
  return new Uint32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);
}

export function hasImage(part: Part): boolean {
  return part.text("image") !== "" || part.has("imagedata");
}

function clearColor({ bytes }: PictureData, [red, green, blue]: readonly number[]): void {
  for (let at = 0; at < bytes.length; at += 4) {
    if (bytes[at] === red && bytes[at + 1] === green && bytes[at + 2] === blue) bytes.fill(0, at, at + 4);
  }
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
    const picture = readRgbaImage(file);
    this.count("read", part, picture.width * picture.height);
    if (transparent) clearColor(picture, transparent);

    this.decoded.set(key, picture);
    return picture;
  }

  blank(part: Part, width: number, height: number): PictureData {
    this.count("made", part, width * height);
    return { width, height, format: "rgba", bytes: new Uint8Array(width * height * 4) };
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
