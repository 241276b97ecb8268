import type { Batch } from "./batch";
import { CUTTING_PLANES, type Frustum } from "./frustum";

/** Room after a batch's own vertices. A plane makes two, or more where rounding has dented the polygon. */
export const SPARE_VERTICES = 32;

/** Cuts a triangle down to the polygon that lies between near and far, inside the guard band. */
export class Clipper {
  /** Where each corner of the polygon starts in the batch's vertices. */
  corners = new Int32Array(SPARE_VERTICES + 3);

  private kept = new Int32Array(SPARE_VERTICES + 3);
  private made = 0;

  /** Returns how many corners are left. */
  clip(frustum: Frustum, batch: Batch, a: number, b: number, c: number): number {
    this.corners[0] = a;
    this.corners[1] = b;
    this.corners[2] = c;
    this.made = 0;

    let count = 3;
    for (let plane = 0; plane < CUTTING_PLANES; plane++) count = this.cut(frustum, batch, plane, count);
    for (let corner = 0; corner < count; corner++) frustum.project(batch.vertices, this.corners[corner]);
    return count;
  }

  private cut(frustum: Frustum, batch: Batch, plane: number, count: number): number {
    const { corners, kept } = this;
    let length = 0;

    for (let corner = 0; corner < count; corner++) {
      const here = corners[corner];
      const next = corners[(corner + 1) % count];
      const inside = frustum.margin(plane, batch.vertices, here) >= 0;
      if (inside) kept[length++] = here;

      if (inside !== frustum.margin(plane, batch.vertices, next) >= 0 && this.made < SPARE_VERTICES) {
        kept[length++] = this.cross(frustum, batch, plane, inside ? here : next, inside ? next : here);
      }
    }

    this.corners = kept;
    this.kept = corners;
    return length;
  }

  /** Always measured from the inner end, so that two triangles cut their shared edge at the same point. */
  private cross(frustum: Frustum, batch: Batch, plane: number, inner: number, outer: number): number {
    const { vertices, stride } = batch;
    const margin = frustum.margin(plane, vertices, inner);
    const share = margin / (margin - frustum.margin(plane, vertices, outer));

    const at = (batch.mesh.vertexCount + this.made++) * stride;
    for (let slot = 0; slot < stride; slot++) {
      vertices[at + slot] =
        vertices[inner + slot] + (vertices[outer + slot] - vertices[inner + slot]) * share;
    }
    return at;
  }
}
