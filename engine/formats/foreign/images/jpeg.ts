import { jpegPicture } from "../../../graphics/jpeg-picture";
import { madeBy } from "../../files/recipes";
import type { ForeignFile } from "../foreign-format";
import { checkPictureSize, refusal } from "../refusals";
import type { DecodedImage } from "./still";

const [EXIF, HUFFMAN_TABLE, ARITHMETIC_TABLE, SCAN] = [0xe1, 0xc4, 0xcc, 0xda];
const LAST_READABLE_FRAME = 0xc2;
const ORIENTATION_TAG = 0x112;

/** 1 is upright; 2 to 8 are the flips and turns that a camera notes instead of making. */
function orientationIn(exif: DataView): number {
  const tiff = 6;
  if (exif.byteLength < 16 || exif.getUint32(0) !== 0x45786966) return 1;

  const little = exif.getUint8(tiff) === 0x49;
  const directory = tiff + exif.getUint32(tiff + 4, little);
  for (let entry = directory + 2; entry + 12 <= exif.byteLength; entry += 12) {
    if (entry >= directory + 2 + 12 * exif.getUint16(directory, little)) break;
    if (exif.getUint16(entry, little) === ORIENTATION_TAG) return exif.getUint16(entry + 8, little);
  }
  return 1;
}

/** Checks the frame's header, and gives the orientation. */
function readHeaders(file: ForeignFile): number {
  const { bytes } = file;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let orientation = 1;

  for (let at = 2; bytes[at + 1] !== SCAN; ) {
    if (at + 4 > bytes.length) throw new Error("it ends before its picture");
    const marker = bytes[at + 1];
    if (bytes[at] !== 0xff || marker === 0xff) {
      at++;
      continue;
    }

    const end = Math.min(bytes.length, at + 2 + Math.max(2, view.getUint16(at + 2)));
    if (marker === EXIF && orientation === 1)
      orientation = orientationIn(new DataView(bytes.buffer, bytes.byteOffset + at + 4, end - at - 4));
    if (marker >> 4 === 0xc && marker !== HUFFMAN_TABLE && marker !== ARITHMETIC_TABLE) {
      if (marker > LAST_READABLE_FRAME || bytes[at + 4] !== 8) {
        throw refusal(
          file,
          "lossless, arithmetic-coded and 12-bit JPEGs are not supported. Save it as an ordinary JPEG or a PNG",
        );
      }
      checkPictureSize(file, view.getUint16(at + 7), view.getUint16(at + 5));
    }
    at = end;
  }
  return orientation;
}

export function decodeJpeg(file: ForeignFile): DecodedImage {
  return { frames: [{ picture: madeBy("jpegPicture", jpegPicture, file.bytes, readHeaders(file)) }] };
}
