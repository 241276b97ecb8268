import type { TileShape } from "../../../engine/base/game-data";
import { SHAPE_LIMITS } from "../../../engine/formats/tile/tile-shape";
import type { Point } from "../../parts/grids/grids";

/** Corners are in halves of the tile's side. */
const PRESETS = {
  "Slope up": "0,2 2,0 2,2",
  "Slope down": "0,0 2,2 0,2",
  "Gentle slope up, low part": "0,2 2,1 2,2",
  "Gentle slope up, high part": "0,1 2,0 2,2 0,2",
  "Gentle slope down, high part": "0,0 2,1 2,2 0,2",
  "Gentle slope down, low part": "0,1 2,2 0,2",
  "Bottom half": "0,1 2,1 2,2 0,2",
  "Top half": "0,0 2,0 2,1 0,1",
  "Left half": "0,0 1,0 1,2 0,2",
  "Right half": "1,0 2,0 2,2 1,2",
  "Whole tile": "0,0 2,0 2,2 0,2",
};

export function shapePresets(size: number): { name: string; shape: TileShape }[] {
  return Object.entries(PRESETS).map(([name, text]) => {
    const pairs = text.split(" ").map((pair) => pair.split(",").map((halves) => (Number(halves) * size) / 2));
    return { name, shape: [pairs.map(([x, y]) => ({ x, y }))] };
  });
}

export interface Corner {
  polygon: number;
  index: number;
}

/** It lands on a whole pixel of the tile. */
export function withCornerAt(
  shape: TileShape,
  { polygon, index }: Corner,
  to: Point,
  size: number,
): TileShape {
  const within = (length: number): number => Math.min(size, Math.max(0, Math.round(length)));
  return shape.with(polygon, shape[polygon].with(index, { x: within(to.x), y: within(to.y) }));
}

export function middleAfter(corners: readonly Point[], index: number): Point {
  const [from, to] = [corners[index], corners[(index + 1) % corners.length]];
  return { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
}

export function withCornerAfter(shape: TileShape, { polygon, index }: Corner): TileShape {
  const corners = shape[polygon];
  if (corners.length >= SHAPE_LIMITS.corners) return shape;
  return shape.with(polygon, corners.toSpliced(index + 1, 0, middleAfter(corners, index)));
}

/** A triangle keeps its corners. */
export function withoutCorner(shape: TileShape, { polygon, index }: Corner): TileShape {
  return shape[polygon].length > 3 ? shape.with(polygon, shape[polygon].toSpliced(index, 1)) : shape;
}
