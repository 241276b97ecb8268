import type { Bounds } from "../math/bounds";
import type { Matrix4 } from "../math/matrix4";
import { DEPTH, DEPTH_KEY, INVERSE_W, SCREEN_X, SCREEN_Y, W, X, Y } from "./vertex";

/** Triangles are cut at the sides only this many views out. Nearer than that, scanning clips them for free. */
const GUARD_BAND = 4;
/** Corners snap to this many steps a pixel, which makes the arithmetic of edges exact. */
const SUBPIXELS = 256;

// A vertex's code has a bit for each plane that it is beyond: near, far, the guard band, the view's sides.
export const CUTTING_PLANES = 6;
export const NEEDS_CUTTING = 0b11_1111;
export const NOT_FINITE = 0b100_0000_0000;

/** What a camera sees on one surface, and the way from clip space to its pixels. */
export class Frustum {
  private readonly corner = new Float64Array(W + 1);

  constructor(
    readonly worldToClip: Matrix4,
    readonly near: number,
    readonly far: number,
    readonly perspective: boolean,
    readonly mirrored: boolean,
    readonly width: number,
    readonly height: number,
  ) {}

  /** False when all of a box's corners are beyond one plane. */
  meets(bounds: Bounds, toClip: Matrix4): boolean {
    const { elements: values } = toClip;
    let shared = -1;

    for (const { x, y, z } of bounds.corners) {
      for (let row = 0; row <= W; row++) {
        const at = row * 4;
        this.corner[row] = values[at] * x + values[at + 1] * y + values[at + 2] * z + values[at + 3];
      }
      shared &= this.codeOf(this.corner, 0);
    }
    return shared === 0;
  }

  codeOf(vertices: Float64Array, at: number): number {
    const x = vertices[at + X];
    const y = vertices[at + Y];
    const depth = vertices[at + DEPTH];
    const w = vertices[at + W];
    if (!Number.isFinite(x + y + depth)) return NOT_FINITE;

    const band = GUARD_BAND * w;
    const ends = +(depth < this.near) | (+(depth > this.far) << 1);
    const guards = +(x < -band) | (+(x > band) << 1) | (+(y < -band) << 2) | (+(y > band) << 3);
    const sides = +(x < -w) | (+(x > w) << 1) | (+(y < -w) << 2) | (+(y > w) << 3);
    return ends | (guards << 2) | (sides << 6);
  }

  /** How far a vertex is inside a cutting plane; negative beyond it. */
  margin(plane: number, vertices: Float64Array, at: number): number {
    if (plane === 0) return vertices[at + DEPTH] - this.near;
    if (plane === 1) return this.far - vertices[at + DEPTH];

    const side = vertices[at + (plane < 4 ? X : Y)];
    return GUARD_BAND * vertices[at + W] + (plane & 1 ? -side : side);
  }

  /** Fills in a vertex's place on the screen, in coordinates that are whole at the centres of pixels. */
  project(vertices: Float64Array, at: number): void {
    const inverse = 1 / vertices[at + W];
    const x = (1 + vertices[at + X] * inverse) * this.width * 0.5;
    const y = (1 - vertices[at + Y] * inverse) * this.height * 0.5;

    vertices[at + SCREEN_X] = Math.floor(x * SUBPIXELS + 0.5) / SUBPIXELS - 0.5;
    vertices[at + SCREEN_Y] = Math.floor(y * SUBPIXELS + 0.5) / SUBPIXELS - 0.5;
    vertices[at + DEPTH_KEY] = this.perspective ? -inverse : vertices[at + DEPTH];
    vertices[at + INVERSE_W] = inverse;
  }
}
