import type { Batch } from "./batch";
import { EQUAL, GREATER, LESS } from "./comparison";
import type { Spans } from "./spans";
import type { Target } from "./target";
import { ALPHA, BLUE, DEPTH_KEY, GREEN, INVERSE_W, RED, U, V } from "./vertex";

/**
 * The hot path: tests, colours and draws each pixel of a scanned triangle. It is one long function because
 * V8 allocates a box for each fraction that is passed to a call that it has not inlined.
 */
export function paint(target: Target, batch: Batch, spans: Spans, front: boolean): void {
  const { depths, width, origin, store } = target;
  const { finish, slopes } = batch;
  const { sampler, shader, tinted, repeats, depthTest, depthWrite, colorWrite, keepsIndices } = finish;
  const stencil = front ? finish.frontStencil : finish.backStencil;
  const plain = tinted ? -1 : finish.word;
  const { starts, ends, bottom } = spans;

  for (let y = spans.top; y < bottom; y++) {
    const end = ends[y];
    const row = origin + y * store.width;
    const keyStart = slopes[DEPTH_KEY * 3] + slopes[DEPTH_KEY * 3 + 2] * y;
    const inverseStart = slopes[INVERSE_W * 3] + slopes[INVERSE_W * 3 + 2] * y;
    const uStart = slopes[U * 3] + slopes[U * 3 + 2] * y;
    const vStart = slopes[V * 3] + slopes[V * 3 + 2] * y;
    const redStart = slopes[RED * 3] + slopes[RED * 3 + 2] * y;
    const greenStart = slopes[GREEN * 3] + slopes[GREEN * 3 + 2] * y;
    const blueStart = slopes[BLUE * 3] + slopes[BLUE * 3 + 2] * y;
    const alphaStart = slopes[ALPHA * 3] + slopes[ALPHA * 3 + 2] * y;

    for (let x = starts[y]; x < end; x++) {
      const place = y * width + x;
      const key = Math.fround(keyStart + slopes[DEPTH_KEY * 3 + 1] * x);
      const depthPassed =
        (depthTest & (key < depths[place] ? LESS : key > depths[place] ? GREATER : EQUAL)) !== 0;
      if (!depthPassed && stencil === undefined) continue;

      const w = 1 / (inverseStart + slopes[INVERSE_W * 3 + 1] * x);
      let word = plain;
      let texel = 0;
      if (sampler !== undefined) {
        const column = Math.floor((uStart + slopes[U * 3 + 1] * x) * w * sampler.width) | 0;
        const line = Math.floor((vStart + slopes[V * 3 + 1] * x) * w * sampler.height) | 0;
        texel = sampler.offsetOf(column, line, repeats);
        word = sampler.wordAt(texel);
        if (word >>> 24 === 0) continue;
      }

      if (tinted) {
        // A pixel's centre is inside its triangle, so each factor is within 0–1 and no channel overflows.
        const red = (word & 255) * (redStart + slopes[RED * 3 + 1] * x) * w + 0.5;
        const green = ((word >> 8) & 255) * (greenStart + slopes[GREEN * 3 + 1] * x) * w + 0.5;
        const blue = ((word >> 16) & 255) * (blueStart + slopes[BLUE * 3 + 1] * x) * w + 0.5;
        const alpha = (word >>> 24) * (alphaStart + slopes[ALPHA * 3 + 1] * x) * w + 0.5;
        word = red | (green << 8) | (blue << 16) | (alpha << 24);
      }

      if (shader !== undefined) word = shader.run(word, x, y, slopes, target.frustum.perspective);
      if (word >>> 24 === 0) continue;
      if (stencil !== undefined && !stencil.run(target.stencil, place, depthPassed)) continue;

      if (depthWrite) depths[place] = key;
      if (!colorWrite) continue;

      if (keepsIndices) store.bytes[row + x] = sampler === undefined ? finish.index : sampler.bytes[texel];
      else target.put(row + x, word, finish);
    }
  }
}
