// A tile that is flipped or turned where it is placed is a symbol of its own in a map's data, such as "#|x".

/** The bits of a tile's flips. The diagonal, which swaps its x and y, is done first. */
export const FLIP_X = 1;
export const FLIP_Y = 2;
export const FLIP_DIAGONAL = 4;

const PLACED = /^(.+)\|(?=[dxy])(d?)(x?)(y?)$/s;

export interface PlacedSymbol {
  readonly symbol: string;
  readonly flips: number;
}

export function splitPlaced(name: string): PlacedSymbol {
  const [, symbol = name, diagonal, x, y] = (name.length > 2 && PLACED.exec(name)) || [];
  return { symbol, flips: (diagonal ? FLIP_DIAGONAL : 0) | (x ? FLIP_X : 0) | (y ? FLIP_Y : 0) };
}

export function joinPlaced(symbol: string, flips: number): string {
  if (flips === 0) return symbol;
  return `${symbol}|${flips & FLIP_DIAGONAL ? "d" : ""}${flips & FLIP_X ? "x" : ""}${flips & FLIP_Y ? "y" : ""}`;
}

/** The flips of a tile that has `first`, and is then given `second`. A quarter turn clockwise is diagonal and x. */
export function combinedFlips(first: number, second: number): number {
  const swapped = (first & FLIP_DIAGONAL) | (first & FLIP_X ? FLIP_Y : 0) | (first & FLIP_Y ? FLIP_X : 0);
  return (second & FLIP_DIAGONAL ? swapped : first) ^ second;
}

/** Where a point of a square tile lies once the tile is flipped. For a pixel, `size` is one less than the side. */
export function flippedPoint(
  { x, y }: { x: number; y: number },
  size: number,
  flips: number,
): { x: number; y: number } {
  const [across, down] = flips & FLIP_DIAGONAL ? [y, x] : [x, y];
  return { x: flips & FLIP_X ? size - across : across, y: flips & FLIP_Y ? size - down : down };
}
