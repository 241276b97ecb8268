import { MAX_SIDE } from "../../graphics/pixel-store";
import type { Target } from "./target";
import { SCREEN_X, SCREEN_Y } from "./vertex";

/** The pixels whose centres are in a triangle, by the top-left rule, as a run in each row of the clip. */
export class Spans {
  top = 0;
  /** The first row past the triangle. */
  bottom = 0;
  readonly starts = new Int32Array(MAX_SIDE);
  /** The first column past each run. */
  readonly ends = new Int32Array(MAX_SIDE);

  /** Scans the vertices that start at `a`, `b` and `c`, clockwise on the screen. False means no rows. */
  scan(target: Target, vertices: Float64Array, a: number, b: number, c: number): boolean {
    const ay = vertices[a + SCREEN_Y];
    const by = vertices[b + SCREEN_Y];
    const cy = vertices[c + SCREEN_Y];
    this.top = ceilingWithin(Math.min(ay, by, cy), target.top, target.bottom);
    this.bottom = ceilingWithin(Math.max(ay, by, cy), target.top, target.bottom);
    if (this.top >= this.bottom) return false;

    this.scanEdge(target, vertices, a, b);
    this.scanEdge(target, vertices, b, c);
    this.scanEdge(target, vertices, c, a);
    return true;
  }

  /** Corners are snapped, so only the division rounds, and a centre that is on an edge is found to be. */
  private scanEdge({ left, right }: Target, vertices: Float64Array, from: number, to: number): void {
    const descends = vertices[from + SCREEN_Y] < vertices[to + SCREEN_Y];
    const columns = descends ? this.ends : this.starts;
    const upper = descends ? from : to;
    const lower = descends ? to : from;

    const x = vertices[upper + SCREEN_X];
    const y = vertices[upper + SCREEN_Y];
    const across = vertices[lower + SCREEN_X] - x;
    const down = vertices[lower + SCREEN_Y] - y;
    const end = ceilingWithin(vertices[lower + SCREEN_Y], this.top, this.bottom);

    for (let row = ceilingWithin(y, this.top, this.bottom); row < end; row++) {
      columns[row] = ceilingWithin((x * down + (row - y) * across) / down, left, right);
    }
  }
}

function ceilingWithin(value: number, low: number, high: number): number {
  return value > low ? (value < high ? Math.ceil(value) | 0 : high) : low;
}
