export type Cells = Uint8Array | Uint16Array;

/** Numbers in rows: a picture's palette indices (8 bits) or a map's symbols (16 bits). Zero is empty. */
export interface Grid {
  readonly width: number;
  readonly height: number;
  readonly cells: Cells;
}
