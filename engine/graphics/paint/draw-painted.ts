import type { DrawOptions } from "../draw-options";
import type { PixelStore } from "../pixel-store";
import type { Pen } from "../raster/pen";
import { brushOn } from "./brush";
import { onGrid, Placement } from "./placement";
import { Sampler, Walk } from "./sampler";
import { drawTurned } from "./turn";

const placement = /* @__PURE__ */ new Placement();
const sampler = /* @__PURE__ */ new Sampler();
const walk = /* @__PURE__ */ new Walk();

/** Draws a source with any of the options, at whole coordinates of the pen's store. */
export function drawPainted(pen: Pen, source: PixelStore, x: number, y: number, options: DrawOptions): void {
  const { region } = options;
  const width = region ? Math.floor(region.width) : source.width;
  const height = region ? Math.floor(region.height) : source.height;
  placement.aim(width, height, x, y, options);

  const { store } = pen;
  const brush = brushOn(store, options);
  const left = Math.max(placement.left, pen.left);
  const right = Math.min(placement.right, pen.right);
  const bottom = Math.min(placement.bottom, pen.bottom);
  if (!(left < right && Math.max(placement.top, pen.top) < bottom && width > 0 && height > 0)) return;

  const isPlain = brush.isPlain && store.indexed && source.indexed && !options.smooth && !options.swap;
  if (isPlain && drawTurned(pen, source, Math.floor(region?.x ?? 0), Math.floor(region?.y ?? 0), placement))
    return;

  sampler.aim(source, store, options);
  if (region) sampler.within(Math.floor(region.x), Math.floor(region.y), width, height);
  const keepsIndices = brush.isPlain && sampler.keepsIndicesOn(store);
  walk.stepU = onGrid(placement.stepU);
  walk.stepV = onGrid(placement.stepV);

  for (let row = Math.max(placement.top, pen.top) | 0; row < bottom; row++) {
    const first = placement.firstIn(row, left, right) | 0;
    if (first >= right) continue;

    const count = (placement.endIn(row, left, first, right) - first) | 0;
    walk.u = onGrid(placement.u(first, row));
    walk.v = onGrid(placement.v(first, row));
    if (keepsIndices) sampler.copyIndices(store, row * store.width + first, count, walk);
    else {
      sampler.readWords(brush.words, count, walk);
      brush.lay(row * store.width + first, count);
    }
  }
}
