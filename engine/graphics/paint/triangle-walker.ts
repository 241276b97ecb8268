import { currentColors } from "../colors-in-use";
import type { Vertex } from "../draw-options";
import type { Clip, Spans } from "../raster/pen";
import { fillTriangle } from "../raster/triangle";

/** The places of a vertex's values: its texture coordinates, its colour from 0 to 1, and its custom numbers. */
export const U = 0;
export const V = 1;
export const RED = 2;
const CUSTOM = 6;
export const VALUE_COUNT = 10;

/** Writes a vertex's values from a place in an array on. */
export function readVertex(
  { u = 0, v = 0, color, custom }: Vertex,
  values: Float32Array | Float64Array,
  at = 0,
): void {
  const word = color === undefined ? -1 : currentColors().palette.wordOf(color);
  values[at + U] = u;
  values[at + V] = v;
  for (let channel = 0; channel < 4; channel++) {
    values[at + RED + channel] = ((word >> (8 * channel)) & 255) / 255;
    values[at + CUSTOM + channel] = custom?.[channel] ?? 0;
  }
}

/** Visits each triangle's three vertices. Throws a RangeError for a list that does not make whole triangles. */
export function eachTriangle(
  vertices: readonly Vertex[],
  indices: ArrayLike<number> | undefined,
  visit: (first: Vertex, second: Vertex, third: Vertex) => void,
): void {
  const { length } = indices ?? vertices;
  if (length % 3 !== 0) {
    throw new RangeError(
      `Triangles take three ${indices ? "indices" : "vertices"} each, and there are ${length}.`,
    );
  }

  function vertexAt(place: number): Vertex {
    const index = indices ? indices[place] : place;
    if (vertices[index]) return vertices[index];
    throw new RangeError(`There is no vertex ${index}: there are ${vertices.length}, counted from 0.`);
  }
  for (let place = 0; place < length; place += 3)
    visit(vertexAt(place), vertexAt(place + 1), vertexAt(place + 2));
}

/** Finds the runs of pixels that triangles cover, with the vertices' values along each. */
export class TriangleWalker implements Spans {
  /** At the middle of a run's first pixel, and how much each changes from one pixel to the next. */
  readonly values = new Float64Array(VALUE_COUNT);
  readonly steps = new Float64Array(VALUE_COUNT);
  /** How much each changes from one row to the next. */
  readonly downs = new Float64Array(VALUE_COUNT);
  /** Whether the corners of the triangle go clockwise on the screen. */
  isClockwise = true;
  top = 0;
  bottom = 0;

  private readonly corners = new Float64Array(3 * VALUE_COUNT);
  private x = 0;
  private y = 0;

  /** The vertices are floored and then moved by `shiftX`, `shiftY`, into the target's pixels. */
  constructor(
    private readonly clip: Clip,
    private readonly shiftX: number,
    private readonly shiftY: number,
    private readonly onRun: (x: number, y: number, count: number) => void,
  ) {
    this.top = clip.top;
    this.bottom = clip.bottom;
  }

  readonly walk = (first: Vertex, second: Vertex, third: Vertex): void => {
    const { corners, steps, downs } = this;
    const x = Math.floor(first.x) + this.shiftX;
    const y = Math.floor(first.y) + this.shiftY;
    const x1 = Math.floor(second.x) + this.shiftX;
    const y1 = Math.floor(second.y) + this.shiftY;
    const x2 = Math.floor(third.x) + this.shiftX;
    const y2 = Math.floor(third.y) + this.shiftY;
    const area = (x1 - x) * (y2 - y) - (x2 - x) * (y1 - y);
    if (area === 0) return;

    readVertex(first, corners);
    readVertex(second, corners, VALUE_COUNT);
    readVertex(third, corners, 2 * VALUE_COUNT);
    for (let value = 0; value < VALUE_COUNT; value++) {
      const toSecond = corners[VALUE_COUNT + value] - corners[value];
      const toThird = corners[2 * VALUE_COUNT + value] - corners[value];
      steps[value] = (toSecond * (y2 - y) - toThird * (y1 - y)) / area;
      downs[value] = (toThird * (x1 - x) - toSecond * (x2 - x)) / area;
    }

    this.isClockwise = area > 0;
    this.x = x;
    this.y = y;
    fillTriangle(this, x, y, x1, y1, x2, y2);
  };

  span(y: number, left: number, right: number): void {
    const start = Math.max(left, this.clip.left);
    const end = Math.min(right, this.clip.right);
    if (!(start < end)) return;

    const { values, corners, steps, downs } = this;
    for (let value = 0; value < VALUE_COUNT; value++) {
      values[value] =
        corners[value] + steps[value] * (start + 0.5 - this.x) + downs[value] * (y + 0.5 - this.y);
    }
    this.onRun(start | 0, y | 0, (end - start) | 0);
  }
}
