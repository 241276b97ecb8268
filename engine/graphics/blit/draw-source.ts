import type { DrawOptions } from "../draw-options";
import type { PixelStore } from "../pixel-store";
import type { Pen } from "../raster/pen";
import { Blit } from "./blit";
import { plainBlit } from "./plain-blit";
import { simdBlend } from "./simd-blend";
import { FLIP_X, FLIP_Y } from "./simd-target";

const blit = new Blit();

/** An alpha of 0–1 as 0–255. NaN is invisible. */
export function opacityOf(alpha: number): number {
  return alpha > 0 ? Math.round(Math.min(alpha, 1) * 255) : 0;
}

/**
 * Draws all of a source, with its corner at whole coordinates of the pen's store, which may be wild.
 * Most sprites end here, so it is kept small enough to be inlined.
 */
export function drawWhole(pen: Pen, source: PixelStore, x: number, y: number, flips: number): void {
  const { queue } = pen;
  const slot = source.lastSlot;
  const isNear = x >= -0x8000 && x < 0x8000 && y >= -0x8000 && y < 0x8000;
  if (isNear && queue !== undefined && slot !== undefined && slot.filling === queue.arena.filling) {
    queue.push((x & 0xffff) | (y << 16), slot.size, slot.address, (slot.size << 16) | flips);
    pen.store.noteChange();
  } else {
    drawUnsent(pen, source, x, y, flips);
  }
}

function drawUnsent(pen: Pen, source: PixelStore, x: number, y: number, flips: number): void {
  if (pen.store.deferred?.sprite(source, x, y, flips)) return;

  drawPart(
    pen,
    source,
    x,
    y,
    0,
    0,
    source.width,
    source.height,
    (flips & FLIP_X) > 0,
    (flips & FLIP_Y) > 0,
    255,
  );
}

/** Draws a source with any of the options. */
export function drawSource(pen: Pen, source: PixelStore, x: number, y: number, options: DrawOptions): void {
  const { region, alpha } = options;
  const flipX = Boolean(options.flipX);
  const flipY = Boolean(options.flipY);
  const opacity = alpha === undefined ? 255 : opacityOf(alpha);
  if (region === undefined) {
    drawPart(pen, source, x, y, 0, 0, source.width, source.height, flipX, flipY, opacity);
    return;
  }

  const left = Math.floor(region.x);
  const top = Math.floor(region.y);
  const right = left + Math.floor(region.width);
  const bottom = top + Math.floor(region.height);
  if (!Number.isFinite(right + bottom)) return;

  const innerLeft = Math.max(left, 0);
  const innerTop = Math.max(top, 0);
  const width = Math.min(right, source.width) - innerLeft;
  const height = Math.min(bottom, source.height) - innerTop;
  if (width <= 0 || height <= 0) return;

  const innerX = x + (flipX ? right - innerLeft - width : innerLeft - left);
  const innerY = y + (flipY ? bottom - innerTop - height : innerTop - top);
  drawPart(pen, source, innerX, innerY, innerLeft, innerTop, width, height, flipX, flipY, opacity);
}

/** Clips and draws a rectangle that lies inside its source. */
export function drawPart(
  pen: Pen,
  source: PixelStore,
  x: number,
  y: number,
  sourceX: number,
  sourceY: number,
  width: number,
  height: number,
  flipX: boolean,
  flipY: boolean,
  opacity: number,
): void {
  if (opacity === 0 || !pen.shows(x, y, width, height)) return;

  // What is left is near the surface, so from here on the arithmetic is on small integers.
  const left = x | 0;
  const top = y | 0;
  const cutLeft = Math.max(pen.left - left, 0);
  const cutTop = Math.max(pen.top - top, 0);
  const cutRight = Math.max(left + width - pen.right, 0);
  const cutBottom = Math.max(top + height - pen.bottom, 0);

  blit.sourceX = (sourceX + (flipX ? cutRight : cutLeft)) | 0;
  blit.sourceY = (sourceY + (flipY ? cutBottom : cutTop)) | 0;
  blit.targetX = left + cutLeft;
  blit.targetY = top + cutTop;
  blit.width = (width - cutLeft - cutRight) | 0;
  blit.height = (height - cutTop - cutBottom) | 0;
  blit.flipX = flipX;
  blit.flipY = flipY;

  const target = pen.store;
  const simd =
    opacity === 255 && source.indexed && target.indexed
      ? target.simdFor(blit.width * blit.height)
      : undefined;
  if (simd) {
    if (pen.queue !== simd) simd.lendTo(pen);
    simd.enqueue(source, blit);
    target.noteChange();
  } else if (source.indexed || target.indexed || !simdBlend(target, source, blit, opacity)) {
    plainBlit(target, source === target ? snapshot(source) : source, blit, opacity);
  }
}

/** A store that is drawn on itself is read as it was before the draw. */
function snapshot(store: PixelStore): PixelStore {
  const depth = store.indexed ? 1 : 4;
  const corner = blit.sourceY * store.width + blit.sourceX;
  blit.copySource(store, store.twin.view, corner * depth, store.width * depth);
  return store.twin;
}
