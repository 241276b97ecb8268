// Copies of a draw's options, which the cart may change afterwards. There is no copy of options that might
// make the draw throw, or that hold an object with a state of its own.
import type { DrawOptions } from "../draw-options";
import type { TextOptions } from "../text/layout";

const POINT = ["x", "y"] as const;
const AREA = ["x", "y", "width", "height"] as const;
const MATRIX = ["a", "b", "c", "d", "e", "f"] as const;

export function isNumberOrAbsent(value: unknown): boolean {
  return value === undefined || typeof value === "number";
}

export function copyTextOptions(options: TextOptions): TextOptions | undefined {
  const { align, wrap, scale, outline, letters, font, styles } = options;
  const isPlain =
    font === undefined &&
    styles === undefined &&
    (align === undefined || align === "left" || align === "center" || align === "right") &&
    isNumberOrAbsent(wrap) &&
    isNumberOrAbsent(scale) &&
    isNumberOrAbsent(outline) &&
    isNumberOrAbsent(letters);
  return isPlain ? { align, wrap, scale, outline, letters } : undefined;
}

/** It leaves out the anchor, which has moved the coordinates already. */
export function copyDrawOptions(options: DrawOptions): DrawOptions | undefined {
  const { alpha, rotation, smooth, flipX, flipY, swap, colorMatrix, blend } = options;
  if (swap !== undefined || colorMatrix !== undefined || blend !== undefined) return undefined;
  if (!isNumberOrAbsent(alpha) || !isNumberOrAbsent(rotation)) return undefined;

  const scale = typeof options.scale === "number" ? options.scale : copyNumbers(options.scale, POINT);
  const pivot = copyNumbers(options.pivot, POINT);
  const region = copyNumbers(options.region, AREA);
  const matrix = copyNumbers(options.matrix, MATRIX);
  if (scale === null || pivot === null || region === null || matrix === null) return undefined;
  return { alpha, rotation, smooth, flipX, flipY, scale, pivot, region, matrix };
}

/** Null if the value is there, but does not have a number for each key. */
function copyNumbers<Key extends string>(
  value: Readonly<Record<Key, number>> | undefined,
  keys: readonly Key[],
): Record<Key, number> | undefined | null {
  if (value === undefined) return undefined;

  const copy = {} as Record<Key, number>;
  for (const key of keys) {
    copy[key] = value?.[key];
    if (typeof copy[key] !== "number") return null;
  }
  return copy;
}
