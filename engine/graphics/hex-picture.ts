import type { PictureData } from "../base/game-data";

/** A picture from one hex digit a pixel. White space is ignored. */
export function pictureFromHex(hex: string, width: number): PictureData {
  if (typeof hex !== "string") throw new TypeError(`A hex picture is a string in quotes, not ${hex}.`);

  const wrong = /[^\da-f\s]/iu.exec(hex);
  if (wrong) {
    throw new RangeError(`"${wrong[0]}" at character ${wrong.index + 1} is not a hex digit (0-9 or a-f).`);
  }

  const digits = hex.replace(/\s/g, "");
  if (digits.length === 0 || digits.length % width !== 0) {
    throw new RangeError(`${digits.length} hex digits do not make whole rows of ${width} pixels.`);
  }

  const bytes = Uint8Array.from(digits, (digit) => Number.parseInt(digit, 16));
  return { width, height: digits.length / width, format: "indexed", bytes };
}
