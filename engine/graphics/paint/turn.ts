import { NOT_CACHED } from "../blit/arena";
import { KernelCode } from "../blit/kernel";
import { transparentIndex } from "../colors-in-use";
import type { PixelStore } from "../pixel-store";
import type { Pen } from "../raster/pen";
import { NUDGE, NUDGE_DOWN, type Placement } from "./placement";
import { wasmHex } from "./turn.generated";

const code = /* @__PURE__ */ new KernelCode<{ drawTurned(...numbers: number[]): void }>(wasmHex);

/**
 * Has turn.as.ts draw an indexed source on an indexed target, from the place `x`, `y` in the source on.
 * False means that the caller must draw it.
 */
export function drawTurned(
  pen: Pen,
  source: PixelStore,
  x: number,
  y: number,
  placement: Placement,
): boolean {
  const { width, height } = placement;
  if (!(x >= 0 && y >= 0 && x + width <= source.width && y + height <= source.height)) return false;

  const left = Math.max(placement.left, pen.left);
  const top = Math.max(placement.top, pen.top);
  const right = Math.min(placement.right, pen.right);
  const bottom = Math.min(placement.bottom, pen.bottom);
  const { store } = pen;
  const simd = store.simdFor((right - left) * (bottom - top));
  const kernel = simd && code.on(simd.memory);
  if (!kernel) return false;

  const address = simd.arena.find(source, width * height);
  if (address === NOT_CACHED) return false;

  store.beginWrite();
  kernel.drawTurned(
    simd.pixels.byteOffset,
    store.width,
    left,
    top,
    right,
    bottom,
    address + y * source.width + x,
    source.width,
    width,
    height,
    transparentIndex() & 511,
    placement.x,
    placement.y,
    0.5 + NUDGE,
    0.5 + NUDGE_DOWN,
    placement.stepU,
    placement.stepV,
    placement.downU,
    placement.downV,
  );
  return true;
}
