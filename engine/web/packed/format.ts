// How an exported page holds its assets. Only the release that wrote a page reads it, so this may change.

/** Bytes in base64. `size` is how many they inflate to, and is missing if they are not deflated. */
export type Chunk = [base64: string, size?: number];

/**
 * A long recording's chunk is empty at first. Its text follows the game's script in the page, so that the game need
 * not wait for it, and arrives as the `detail` of the window's event of this name.
 */
export function arrivalName(largeIndex: number): string {
  return `tortuga-recording-${largeIndex}`;
}

export interface PackedAssets {
  /** A line of JSON, which is the `PackedValue` of the list of assets, and then the small arrays in order. */
  common: Chunk;
  /** Each large array, on its own. */
  large: Chunk[];
}

/** A way to rewrite bytes so that they deflate better. */
export type Transform =
  /** Every value's first byte, then every value's second, and so on. */
  | [name: "planes", bytesPerValue: number]
  /** RGBA colours, and then an index for each pixel. */
  | [name: "palette", colors: number]
  /** After `start` bytes, several values to a byte. */
  | [name: "bits", start: number, bits: number, count: number]
  /** RGB, without an alpha that is always 255. */
  | [name: "opaque"]
  /** After `start` bytes, rows as in a PNG: a predictor's number, and the differences from what it predicts. */
  | [name: "rows", start: number, rowBytes: number, pixelBytes: number];

/** What an array is in the game's data. */
export type ArrayType = "bytes" | "words" | "base64";

export type Tagged =
  | [tag: "list", items: PackedValue[]]
  /** Objects with the same keys, as one list for each key. */
  | [tag: "table", keys: string[], columns: PackedValue[]]
  /** Whole numbers, each as its difference from the one before. */
  | [tag: "steps", ...differences: number[]]
  /** One that JSON cannot hold, such as −0. */
  | [tag: "number", text: string]
  | [tag: "undefined"]
  /** Gives a value the next number, by which `same` stands for it again. */
  | [tag: "keep", value: PackedValue]
  | [tag: "same", number: number]
  /** The next bytes of the common chunk. */
  | [tag: "small", type: ArrayType, length: number, ...transforms: Transform[]]
  | [tag: "large", type: ArrayType, index: number, ...transforms: Transform[]]
  /** What a recipe's function makes of these arguments. */
  | [tag: "made", recipe: string, inputs: PackedValue[]];

export type PackedValue = string | number | boolean | null | Tagged | { [key: string]: PackedValue };

export const PREDICTORS = 5;

/** PNG's five guesses at a byte, from those to its left, above it, and above that one to the left. */
export function predict(predictor: number, left: number, up: number, corner: number): number {
  if (predictor < 3) return predictor === 0 ? 0 : predictor === 1 ? left : up;
  if (predictor === 3) return (left + up) >> 1;

  const fromLeft = Math.abs(up - corner);
  const fromUp = Math.abs(left - corner);
  const fromCorner = Math.abs(left + up - 2 * corner);
  if (fromLeft <= fromUp && fromLeft <= fromCorner) return left;
  return fromUp <= fromCorner ? up : corner;
}
