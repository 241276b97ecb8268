import type { PictureData } from "../base/game-data";

/** Where a picture lies in its sheet, and what size it is to have. */
export interface Cut {
  x: number;
  y: number;
  width: number;
  height: number;
  /** Some of "h", "v" and "d". The diagonal flip comes before the other two. */
  flips: string;
  toWidth: number;
  toHeight: number;
}

/** Cuts a tile out of an RGBA sheet, flipped and at its final size, so that a game only has to copy it. */
export function cutPicture(sheet: PictureData, cut: Cut): PictureData {
  const { toWidth: width, toHeight: height } = cut;
  const source = new Uint32Array(sheet.bytes.buffer, sheet.bytes.byteOffset, sheet.bytes.length / 4);
  const target = new Uint32Array(width * height);
  const [mirrored, upturned, transposed] = ["h", "v", "d"].map((flip) => cut.flips.includes(flip));

  for (let row = 0; row < height; row++) {
    const down = ((upturned ? height - 1 - row : row) + 0.5) / height;

    for (let column = 0; column < width; column++) {
      const across = ((mirrored ? width - 1 - column : column) + 0.5) / width;
      const x = cut.x + Math.floor((transposed ? down : across) * cut.width);
      const y = cut.y + Math.floor((transposed ? across : down) * cut.height);
      target[row * width + column] = source[y * sheet.width + x];
    }
  }
  return { width, height, format: "rgba", bytes: new Uint8Array(target.buffer) };
}
