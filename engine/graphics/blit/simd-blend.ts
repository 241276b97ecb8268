import { transparentWord } from "../colors-in-use";
import type { PixelStore } from "../pixel-store";
import { NOT_CACHED } from "./arena";
import { wasmHex } from "./blend.generated";
import type { Blit } from "./blit";
import { KernelCode } from "./kernel";

const code = /* @__PURE__ */ new KernelCode<{ blendRect(...numbers: number[]): void }>(wasmHex);

/** Has blend.as.ts draw an RGBA source on an RGBA target. False means that the caller must draw it. */
export function simdBlend(target: PixelStore, source: PixelStore, blit: Blit, opacity: number): boolean {
  const { width, height, flipX, flipY } = blit;
  const simd = transparentWord() === 0 ? target.simdFor(4 * width * height) : undefined;
  const kernel = simd && code.on(simd.memory);
  if (!kernel) return false;

  const address = simd.arena.find(source, 4 * width * height);
  if (address === NOT_CACHED) return false;

  const column = blit.sourceX + (flipX ? width - 1 : 0);
  const row = blit.sourceY + (flipY ? height - 1 : 0);
  target.beginWrite();
  kernel.blendRect(
    target.bytes.byteOffset + 4 * (blit.targetY * target.width + blit.targetX),
    4 * target.width,
    address + 4 * (row * source.width + column),
    flipX ? -4 : 4,
    source.width * (flipY ? -4 : 4),
    width,
    height,
    opacity,
  );
  return true;
}
