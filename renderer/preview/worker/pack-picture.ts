import type { Picture } from "../../../engine/graphics/picture";

/** A copy of the picture in one buffer that can be transferred: the given one, if it is the right size. */
export function packPicture(picture: Picture, spare?: ArrayBuffer): Picture {
  const paletteSize = picture.palette.byteLength;
  const size = paletteSize + picture.bytes.length;
  const buffer = spare?.byteLength === size ? spare : new ArrayBuffer(size);

  const palette = new Uint32Array(buffer, 0, picture.palette.length);
  const bytes = new Uint8Array(buffer, paletteSize);
  palette.set(picture.palette);
  bytes.set(picture.bytes);
  return { ...picture, bytes, palette };
}
