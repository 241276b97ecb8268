import type { Color } from "../graphics/color";

/** A box on an isometric grid, placed by its lowest, farthest corner. Lengths are cells, whole or not. */
export interface Box {
  /** Grows down and to the right on the screen. */
  x: number;
  /** Grows down and to the left on the screen. */
  y: number;
  /** Grows upwards. */
  z: number;
  /** Along `x`: 1 unless you say. */
  width?: number;
  /** Along `y`: 1 unless you say. */
  depth?: number;
  /** Along `z`: 1 unless you say. */
  height?: number;
}

/** A face that can be seen. The left one looks along `y`, and the right one along `x`. */
export type BlockFace = "top" | "left" | "right";

/** A box that can be drawn. */
export interface Block extends Box {
  /** The colour of the top, which is darkened for the sides; or a colour for each face. */
  color: Color | Record<BlockFace, Color>;
  /** The colour of its edges, if they are to be drawn. */
  outline?: Color;
}

/** @internal */
export type Triple = [x: number, y: number, z: number];

/** @internal An item's box, or a piece of it. */
export interface Extent<Item> {
  item: Item;
  low: Triple;
  high: Triple;
}

/** @internal */
export function extentOf<Item extends Box>(item: Item): Extent<Item> {
  const { x, y, z, width = 1, depth = 1, height = 1 } = item;
  return { item, low: [x, y, z], high: [x + width, y + depth, z + height] };
}

/** @internal As with a rectangle, a negative size or a number that is not finite shows nothing. */
export function isSolid({ low, high }: Extent<unknown>): boolean {
  return low.every((start, axis) => Number.isFinite(start + high[axis]) && high[axis] >= start);
}
