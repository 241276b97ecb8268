// The decoder is not the browser's own, so that every machine gets the same pixels.
import { decode } from "jpeg-js";
import type { PictureData } from "../base/game-data";

function upright(picture: PictureData, orientation: number): PictureData {
  if (!(orientation >= 2 && orientation <= 8)) return picture;

  const turned = orientation >= 5;
  const [width, height] = turned ? [picture.height, picture.width] : [picture.width, picture.height];
  const [flipsAcross, flipsDown] = [[2, 3, 7, 8].includes(orientation), [3, 4, 6, 7].includes(orientation)];
  const source = new Uint32Array(picture.bytes.buffer, picture.bytes.byteOffset, width * height);

  const words = source.map((_, pixel) => {
    const [x, y] = [pixel % width, Math.floor(pixel / width)];
    const [across, down] = turned ? [y, x] : [x, y];
    return source[
      (flipsDown ? picture.height - 1 - down : down) * picture.width +
        (flipsAcross ? picture.width - 1 - across : across)
    ];
  });
  return { width, height, format: "rgba", bytes: new Uint8Array(words.buffer) };
}

/** `orientation` is EXIF's, from 1 to 8. */
export function jpegPicture(bytes: Uint8Array, orientation: number): PictureData {
  const { width, height, data } = decode(bytes, {
    useTArray: true,
    maxResolutionInMP: 68,
    maxMemoryUsageInMB: 2048,
  });
  return upright({ width, height, format: "rgba", bytes: data }, orientation);
}
