import type { Grid } from "../../engine/graphics/grid";

/** A grid from rows of hex digits, with a dot for an empty cell. */
export function grid(...rows: string[]): Grid {
  const cells = Uint8Array.from(rows.join(""), (digit) => (digit === "." ? 0 : Number.parseInt(digit, 16)));
  return { width: rows[0].length, height: rows.length, cells };
}

export function rowsOf({ width, height, cells }: Grid): string[] {
  const digits = Array.from(cells, (value) => (value === 0 ? "." : value.toString(16))).join("");
  return Array.from({ length: height }, (_, row) => digits.slice(row * width, (row + 1) * width));
}
