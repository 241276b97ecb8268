import type { PictureData } from "../../base/game-data";
import { FLIP_DIAGONAL, FLIP_X, FLIP_Y } from "../../base/placed-symbol";

/** `flips` are a placed tile's. With none, it is the same picture. */
export function flippedPicture(picture: PictureData, flips: number): PictureData {
  if (flips === 0) return picture;

  const isSwapped = (flips & FLIP_DIAGONAL) !== 0;
  const [width, height] = isSwapped ? [picture.height, picture.width] : [picture.width, picture.height];
  const depth = picture.format === "rgba" ? 4 : 1;
  const bytes = new Uint8Array(picture.bytes.length);

  for (let y = 0, to = 0; y < height; y++) {
    const down = flips & FLIP_Y ? height - 1 - y : y;
    for (let x = 0; x < width; x++) {
      const across = flips & FLIP_X ? width - 1 - x : x;
      const from = (isSwapped ? across * height + down : down * width + across) * depth;
      for (let byte = 0; byte < depth; byte++) bytes[to++] = picture.bytes[from + byte];
    }
  }
  return { width, height, format: picture.format, bytes };
}
