import type { Grid } from "../../graphics/grid";

export interface Slicing {
  width: number;
  height: number;
  /** Pixels round the whole sheet, and between its pieces. */
  margin: number;
  spacing: number;
}

export function isEmpty({ cells }: Grid): boolean {
  return !cells.some(Boolean);
}

/** How many whole pieces fit across and down. */
export function piecesIn(
  sheet: { width: number; height: number },
  { width, height, margin, spacing }: Slicing,
): [columns: number, rows: number] {
  const along = (length: number, side: number): number =>
    Math.max(0, Math.floor((length - margin + spacing) / (side + spacing)));
  return [along(sheet.width, width), along(sheet.height, height)];
}

/** The sheet's whole pieces, in rows. */
export function slice(sheet: Grid, slicing: Slicing): Grid[][] {
  const { width, height, margin, spacing } = slicing;
  const [columns, rows] = piecesIn(sheet, slicing);

  function piece(column: number, row: number): Grid {
    const cells = new Uint8Array(width * height);
    const corner = (margin + row * (height + spacing)) * sheet.width + margin + column * (width + spacing);
    for (let y = 0; y < height; y++)
      cells.set(sheet.cells.subarray(corner + y * sheet.width, corner + y * sheet.width + width), y * width);
    return { width, height, cells };
  }

  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => piece(column, row)),
  );
}

/** The different pieces that are not empty, and a grid that says which goes where, counting from 1. */
export function mergeRepeats(pieces: readonly (readonly Grid[])[]): { tiles: Grid[]; places: Grid } {
  const numbers = new Map<string, number>();
  const tiles: Grid[] = [];

  const cells = Uint16Array.from(pieces.flat(), (piece) => {
    if (isEmpty(piece)) return 0;
    const key = piece.cells.join();
    if (!numbers.has(key)) numbers.set(key, tiles.push(piece));
    return numbers.get(key) ?? 0;
  });
  return { tiles, places: { width: pieces[0].length, height: pieces.length, cells } };
}
