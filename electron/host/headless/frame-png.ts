import type { Rgb } from "../../../engine/console/game-data";
import { encodePng } from "../../../engine/formats/png";
import type { Picture } from "../../../engine/graphics/picture";

/** A console's frame as an opaque PNG, one pixel for each of the screen's. */
export function framePng(picture: Picture): Uint8Array {
  const colors = Array.from(
    picture.palette,
    (word): Rgb => [word & 255, (word >> 8) & 255, (word >> 16) & 255],
  );
  return encodePng(picture, colors);
}
