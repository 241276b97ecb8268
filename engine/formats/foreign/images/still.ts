import type { PictureData, Rgb } from "../../../base/game-data";

/** What an image file decodes to. Indexed frames share `colors`, and have 0 for transparent. */
export interface DecodedImage {
  frames: { picture: PictureData; duration?: number }[];
  colors?: readonly Rgb[];
  /** Whether index 0 is transparent in the file too. Without any transparent index, it is just a colour. */
  hasClear?: boolean;
  /** How many times it plays, if not for ever. */
  plays?: number;
}

/** The picture in RGBA. Index 0 is clear unless `opaque`. */
export function rgbaOf(picture: PictureData, colors: readonly Rgb[] = [], opaque = false): PictureData {
  if (picture.format === "rgba") return picture;

  const words = Uint32Array.from({ length: 256 }, (_, index) => {
    const [red, green, blue] = colors[index] ?? [0, 0, 0];
    return index === 0 && !opaque ? 0 : (255 << 24) | (blue << 16) | (green << 8) | red;
  });
  const pixels = new Uint32Array(picture.bytes.length);
  for (let pixel = 0; pixel < pixels.length; pixel++) pixels[pixel] = words[picture.bytes[pixel]];
  return { ...picture, format: "rgba", bytes: new Uint8Array(pixels.buffer) };
}

/** Makes the clear indices 0, in place. The colour that was there takes the first one's place, and no other moves. */
export function withClearFirst(
  frames: readonly Uint8Array[],
  colors: readonly Rgb[],
  clear: readonly number[],
): readonly Rgb[] {
  if (clear.length === 0) return colors;

  const table = Uint8Array.from({ length: 256 }, (_, index) =>
    clear.includes(index) ? 0 : index || clear[0],
  );
  for (const bytes of frames)
    for (let pixel = 0; pixel < bytes.length; pixel++) bytes[pixel] = table[bytes[pixel]];
  return colors.map(
    (color, index) => (index === 0 ? colors[clear[0]] : index === clear[0] ? colors[0] : color) ?? color,
  );
}
