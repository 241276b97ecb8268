import { convertIndexedToRgb, decode } from "fast-png";
import type { PictureData } from "../../../engine/base/game-data";
import { expandPicture, type Picture } from "../../../engine/graphics/picture";

/** Opaque pixels, one word each. */
export interface Frame {
  width: number;
  height: number;
  words: Uint32Array;
}

const OPAQUE = 0xff000000;
const HIGHLIGHT = 0xffff00ff;
const GAP = 4;

export function frameOfPicture(picture: Picture): Frame {
  const words = new Uint32Array(picture.width * picture.height);
  expandPicture(picture, words);
  return { width: picture.width, height: picture.height, words };
}

/** Only the colours count, so a saved frame may be compressed again by any tool. */
export function frameOfPng(bytes: Uint8Array): Frame {
  const png = decode(bytes);
  const { width, height } = png;
  const data = png.palette ? convertIndexedToRgb(png) : png.data;
  const channels = data.length / (width * height);
  if (!png.palette && png.depth !== 8) throw new Error(`it has ${png.depth} bits a channel, not 8`);

  const [green, blue] = channels < 3 ? [0, 0] : [1, 2];
  const words = Uint32Array.from({ length: width * height }, (_, pixel) => {
    const at = pixel * channels;
    return OPAQUE | (data[at + blue] << 16) | (data[at + green] << 8) | data[at];
  });
  return { width, height, words };
}

/** How two frames differ, in words. Undefined if they do not. */
export function describeDifference(expected: Frame, actual: Frame): string | undefined {
  const size = ({ width, height }: Frame): string => `${width}×${height}`;
  if (size(expected) !== size(actual)) return `it is ${size(actual)}, and the saved one is ${size(expected)}`;

  const first = actual.words.findIndex((word, pixel) => word !== expected.words[pixel]);
  if (first < 0) return undefined;

  const count = actual.words.filter((word, pixel) => word !== expected.words[pixel]).length;
  const place = `${first % actual.width},${Math.floor(first / actual.width)}`;
  return count === 1 ? `the pixel at ${place} differs` : `${count} pixels differ, the first at ${place}`;
}

function wordAt({ width, height, words }: Frame, x: number, y: number): number {
  return x < width && y < height ? words[y * width + x] : 0;
}

/** Three panels: the saved frame, the new one, and the new one darkened with the differences in magenta. */
export function differencePicture(expected: Frame, actual: Frame): PictureData {
  const [panel, height] = [Math.max(expected.width, actual.width), Math.max(expected.height, actual.height)];
  const width = panel * 3 + GAP * 2;
  const words = new Uint32Array(width * height);

  for (let y = 0; y < height; y++) {
    for (let x = 0; x < panel; x++) {
      const [before, after] = [wordAt(expected, x, y), wordAt(actual, x, y)];
      words[y * width + x] = before;
      words[y * width + x + panel + GAP] = after;
      words[y * width + x + 2 * (panel + GAP)] =
        before === after ? OPAQUE | ((after >>> 2) & 0x3f3f3f) : HIGHLIGHT;
    }
  }
  return { width, height, format: "rgba", bytes: new Uint8Array(words.buffer) };
}
