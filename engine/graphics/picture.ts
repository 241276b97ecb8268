/** A finished frame. It is always opaque, and plain data, so it crosses to another thread as it is. */
export interface Picture {
  width: number;
  height: number;
  format: "indexed" | "rgba";
  /** One byte a pixel, or four. It has a buffer to itself. */
  bytes: Uint8Array;
  /** The RGBA word of each of the 256 indices. */
  palette: Uint32Array;
}

/** Writes the picture's pixels as RGBA words, such as those of an `ImageData`. */
export function expandPicture({ format, bytes, palette }: Picture, target: Uint32Array): void {
  if (format === "rgba") {
    new Uint8Array(target.buffer, target.byteOffset, target.byteLength).set(bytes);
    return;
  }

  // Unrolled, which spares three in four of the checks that go with a turn of the loop.
  let pixel = 0;
  for (const end = bytes.length - 3; pixel < end; pixel += 4) {
    target[pixel] = palette[bytes[pixel]];
    target[pixel + 1] = palette[bytes[pixel + 1]];
    target[pixel + 2] = palette[bytes[pixel + 2]];
    target[pixel + 3] = palette[bytes[pixel + 3]];
  }
  for (; pixel < bytes.length; pixel++) target[pixel] = palette[bytes[pixel]];
}

/** A copy that outlives the next frame. */
export function copyPicture(picture: Picture): Picture {
  return { ...picture, bytes: picture.bytes.slice(), palette: picture.palette.slice() };
}
