import { DEPTH_KEY, INVERSE_W, SCREEN_X, SCREEN_Y, U } from "./vertex";

/**
 * How a triangle's values vary over the screen. Each slot of a vertex has three numbers: its value at pixel
 * 0, 0, and its change for each column and row. From `U` on they are divided by w, which makes them linear.
 * A value is worked out afresh at each pixel and never accumulated, so that a clip cannot change it.
 */
export type Slopes = Float64Array;

export function valueAt(slopes: Slopes, slot: number, x: number, y: number): number {
  return slopes[slot * 3] + slopes[slot * 3 + 2] * y + slopes[slot * 3 + 1] * x;
}

/** Finds the slopes of the slots before `end`, for the vertices that start at `a`, `b` and `c`. */
export function findSlopes(
  slopes: Slopes,
  end: number,
  vertices: Float64Array,
  a: number,
  b: number,
  c: number,
): void {
  const x = vertices[a + SCREEN_X];
  const y = vertices[a + SCREEN_Y];
  const bx = vertices[b + SCREEN_X] - x;
  const by = vertices[b + SCREEN_Y] - y;
  const cx = vertices[c + SCREEN_X] - x;
  const cy = vertices[c + SCREEN_Y] - y;
  const inverseArea = 1 / (bx * cy - cx * by);

  for (let slot = DEPTH_KEY; slot < end; slot++) {
    const divides = slot >= U;
    const atA = vertices[a + slot] * (divides ? vertices[a + INVERSE_W] : 1);
    const toB = vertices[b + slot] * (divides ? vertices[b + INVERSE_W] : 1) - atA;
    const toC = vertices[c + slot] * (divides ? vertices[c + INVERSE_W] : 1) - atA;

    const perColumn = (toB * cy - toC * by) * inverseArea;
    const perRow = (toC * bx - toB * cx) * inverseArea;
    slopes[slot * 3] = atA - perColumn * x - perRow * y;
    slopes[slot * 3 + 1] = perColumn;
    slopes[slot * 3 + 2] = perRow;
  }
}
