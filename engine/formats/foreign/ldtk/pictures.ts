import type { PictureData } from "../../../base/game-data";
import { cutPicture } from "../../../graphics/cut-picture";
import type { Area } from "../../../graphics/draw-options";
import { LIMITS } from "../../files/limits";
import { madeBy } from "../../files/recipes";
import { framesOfSprite, ownColors } from "../as-asset";
import { readAseprite } from "../aseprite/aseprite";
import { blend } from "../aseprite/blend";
import { NORMAL } from "../aseprite/blend-modes";
import type { ForeignFile } from "../foreign-format";
import { readRgbaImage } from "../images/image";
import { foreignFormatOf } from "../recognise";
import { refusal } from "../refusals";

/** A picture that is laid on another. */
export interface Patch {
  picture: PictureData;
  x: number;
  y: number;
  /** From 0 to 1. */
  alpha: number;
}

function wordsOf({ bytes }: PictureData): Uint32Array {
  return new Uint32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);
}

function decode(file: ForeignFile): PictureData {
  const content = foreignFormatOf(file.bytes, file.path) === "Aseprite" ? readAseprite(file) : undefined;
  if (content?.holds !== "pictures") return readRgbaImage(file);
  return ownColors(content, framesOfSprite(content.sprite)[0].picture);
}

/** The pictures of one project, all RGBA. Each file is decoded once, and a short file cannot ask for pixels without end. */
export class Pictures {
  private readonly decoded = new Map<string, PictureData>();
  private readonly pixels = { read: 0, made: 0, laid: 0 };

  constructor(private readonly project: ForeignFile) {}

  read(path: string): PictureData {
    let picture = this.decoded.get(path);
    if (!picture) {
      picture = decode(this.project.beside(path));
      this.count("read", picture.width * picture.height);
      this.decoded.set(path, picture);
    }
    return picture;
  }

  /** `flips` is some of "h" and "v". */
  cut(sheet: PictureData, area: Area, flips = "", toWidth = area.width, toHeight = area.height): PictureData {
    this.count("made", toWidth * toHeight);
    return madeBy("cutPicture", cutPicture, sheet, { ...area, flips, toWidth, toHeight });
  }

  /** `color` is "#rrggbb". */
  square(side: number, color: string): PictureData {
    const channels = [1, 3, 5].map((at) => Number.parseInt(color.slice(at, at + 2), 16));
    const dot = { width: 1, height: 1, format: "rgba", bytes: Uint8Array.of(...channels, 255) } as const;
    return this.cut(dot, { x: 0, y: 0, width: 1, height: 1 }, "", side, side);
  }

  /** Lays patches on a clear picture, bottom first. What reaches beyond it is cut off. */
  combine(width: number, height: number, patches: Iterable<Patch>): PictureData {
    this.count("made", width * height);
    const target = new Uint32Array(width * height);

    for (const { picture, x, y, alpha } of patches) {
      const source = wordsOf(picture);
      const opacity = Math.round(alpha * 255);
      const [left, right] = [Math.max(x, 0), Math.min(x + picture.width, width)];
      const [top, bottom] = [Math.max(y, 0), Math.min(y + picture.height, height)];
      this.count("laid", Math.max(right - left, 0) * Math.max(bottom - top, 0));

      for (let row = top; row < bottom; row++) {
        for (let column = left; column < right; column++) {
          const above = source[(row - y) * picture.width + column - x];
          target[row * width + column] = blend(target[row * width + column], above, opacity, NORMAL);
        }
      }
    }
    return { width, height, format: "rgba", bytes: new Uint8Array(target.buffer) };
  }

  private count(how: keyof Pictures["pixels"], pixels: number): void {
    this.pixels[how] += pixels;
    if (this.pixels[how] <= LIMITS.assetCells) return;
    throw refusal(
      this.project,
      `its pictures are over the limit of ${LIMITS.assetCells} pixels. Use fewer or smaller ones`,
    );
  }
}
