import type { PictureData } from "../../../base/game-data";
import { DEFAULT_FRAME_DURATION } from "../../document/documents";
import type { ForeignFile, ForeignReader } from "../foreign-format";
import { foreignFormatOf } from "../recognise";
import { decoding, refusal } from "../refusals";
import { decodeGif } from "./gif";
import { decodeJpeg } from "./jpeg";
import { decodePng } from "./png";
import { type DecodedImage, rgbaOf } from "./still";

const DECODERS = { PNG: decodePng, JPEG: decodeJpeg, GIF: decodeGif };

const UNSUPPORTED: [name: string, start: RegExp][] = [
  ["WebP", /^RIFF.{4}WEBP/s],
  ["BMP", /^BM/],
  ["TIFF", /^(II\*|MM.\*)/s],
  ["AVIF or HEIC", /^.{4}ftyp/s],
  ["Photoshop", /^8BPS/],
  ["SVG or XML", /^\s*</],
];

/** Goes by the content alone, whatever the file is called. */
function decodeImage(file: ForeignFile): DecodedImage {
  const format = foreignFormatOf(file.bytes, "");
  if (format === "PNG" || format === "JPEG" || format === "GIF")
    return decoding(file, format, () => DECODERS[format](file));

  const start = String.fromCharCode(...file.bytes.subarray(0, 16));
  const other = UNSUPPORTED.find(([, sign]) => sign.test(start))?.[0];
  const cause = other
    ? `${other} pictures are not supported`
    : file.bytes.length === 0
      ? "the file is empty"
      : "this is not a picture";
  throw refusal(file, `${cause}. Save it as a PNG, a JPEG or a GIF`);
}

/** As a sprite, an image has one animation, called `idle` like that of a new sprite. */
export const readImage: ForeignReader = (file) => {
  const { frames, colors, hasClear, plays } = decodeImage(file);
  const { width, height, format } = frames[0].picture;
  const timed = frames.map(({ picture, duration = DEFAULT_FRAME_DURATION }) => ({ picture, duration }));
  const mode = plays === 1 && frames.length > 1 ? "once" : "loop";

  const sprite = { width, height, animations: [{ name: "idle", mode, frames: timed } as const] };
  return { holds: "pictures", sprite, colors, opaque: format === "indexed" && !hasClear };
};

/** The first frame, in full colour. */
export function readRgbaImage(file: ForeignFile): PictureData {
  const { frames, colors, hasClear } = decodeImage(file);
  return rgbaOf(frames[0].picture, colors, !hasClear);
}
