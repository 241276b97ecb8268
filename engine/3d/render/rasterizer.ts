import type { Batch } from "./batch";
import { Clipper } from "./clipper";
import { NEEDS_CUTTING, NOT_FINITE } from "./frustum";
import { paint } from "./paint";
import { findSlopes } from "./slopes";
import { Spans } from "./spans";
import type { Target } from "./target";
import { SCREEN_X, SCREEN_Y } from "./vertex";

/** Takes one triangle from its vertices to its pixels. */
export class Rasterizer {
  private readonly clipper = new Clipper();
  private readonly spans = new Spans();

  /** Draws the triangle that starts at `first` in the mesh's indices. False means that it was culled. */
  draw(target: Target, batch: Batch, first: number): boolean {
    const { codes, stride } = batch;
    const { indices } = batch.mesh;
    const a = indices[first];
    const b = indices[first + 1];
    const c = indices[first + 2];

    const beyond = codes[a] | codes[b] | codes[c];
    if ((codes[a] & codes[b] & codes[c]) !== 0 || beyond & NOT_FINITE) return false;
    if (!(beyond & NEEDS_CUTTING)) return this.fill(target, batch, a * stride, b * stride, c * stride);

    const count = this.clipper.clip(target.frustum, batch, a * stride, b * stride, c * stride);
    const { corners } = this.clipper;
    let drawn = false;
    for (let corner = 2; corner < count; corner++) {
      if (this.fill(target, batch, corners[0], corners[corner - 1], corners[corner])) drawn = true;
    }
    return drawn;
  }

  private fill(target: Target, batch: Batch, a: number, b: number, c: number): boolean {
    const { vertices } = batch;
    const x = vertices[a + SCREEN_X];
    const y = vertices[a + SCREEN_Y];
    const area =
      (vertices[b + SCREEN_X] - x) * (vertices[c + SCREEN_Y] - y) -
      (vertices[c + SCREEN_X] - x) * (vertices[b + SCREEN_Y] - y);
    if (area === 0 || !Number.isFinite(area)) return false;

    const clockwise = area > 0;
    const front = clockwise === batch.reversed;
    if (batch.finish.cull === (front ? "front" : "back")) return false;

    if (this.spans.scan(target, vertices, a, clockwise ? b : c, clockwise ? c : b)) {
      findSlopes(batch.slopes, batch.slotsInUse, vertices, a, b, c);
      paint(target, batch, this.spans, front);
    }
    return true;
  }
}
