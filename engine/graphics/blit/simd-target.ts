import { transparentIndex } from "../colors-in-use";
import type { PixelStore } from "../pixel-store";
import type { Pen } from "../raster/pen";
import { Arena, NOT_CACHED } from "./arena";
import type { Blit } from "./blit";
import { createMemory, KernelCode } from "./kernel";
import { wasmHex } from "./kernel.generated";

const QUEUE_LENGTH = 1024;
const COMMAND_WORDS = 4;
const PIXELS_START = QUEUE_LENGTH * COMMAND_WORDS * 4;
/** The kernel reaches up to a vector past the pixels and past the arena. */
const MARGIN = 16;
const SPARE_ARENA_BYTES = 1 << 20;
export const FLIP_X = 1;
export const FLIP_Y = 2;

export function flipBits(flipX: unknown, flipY: unknown): number {
  return (flipX ? FLIP_X : 0) | (flipY ? FLIP_Y : 0);
}

interface Kernel {
  drawQueue(end: number, pixels: number, stride: number, ...clip: number[]): void;
}

const code = /* @__PURE__ */ new KernelCode<Kernel>(wasmHex);

/**
 * A store's pixels in WebAssembly memory: a queue of sprites, the pixels, then an arena of
 * sources. Only its store refers to it, so the garbage collector frees the two together.
 */
export class SimdTarget {
  readonly pixels: Uint8Array;
  readonly arena: Arena;

  private readonly drawQueue: Kernel["drawQueue"];
  private readonly queue: Int32Array;
  private readonly view: DataView;
  private readonly stride: number = 0;
  /** How many words of the queue are filled. */
  private queued = 0;
  /** The pen that queued last, and its clip at the time. */
  private pen: Pen | undefined = undefined;
  private readonly clip = { left: 0, top: 0, right: 0, bottom: 0 };

  private constructor(
    readonly memory: WebAssembly.Memory,
    { drawQueue }: Kernel,
    store: PixelStore,
    arenaBytes: number,
  ) {
    const { buffer } = memory;
    this.drawQueue = drawQueue;
    this.stride = store.width;
    this.queue = new Int32Array(buffer, 0, QUEUE_LENGTH * COMMAND_WORDS);
    this.view = new DataView(buffer);

    this.pixels = new Uint8Array(buffer, PIXELS_START, store.bytes.length);
    this.pixels.set(store.bytes);

    const arenaStart = PIXELS_START + store.bytes.length + MARGIN;
    this.arena = new Arena(new Uint8Array(buffer), arenaStart, arenaBytes, () => this.flush());
  }

  /** The arena is `spareBytes` larger than the store, so the visible part of any source fits in it. */
  static around(store: PixelStore, spareBytes = SPARE_ARENA_BYTES): SimdTarget | undefined {
    const arenaBytes = store.bytes.length + spareBytes;
    const memory = code.isUsable
      ? createMemory(PIXELS_START + store.bytes.length + arenaBytes + 2 * MARGIN)
      : undefined;
    const kernel = memory && code.on(memory);
    return kernel && new SimdTarget(memory, kernel, store, arenaBytes);
  }

  /** The source is in the arena when this returns, so later changes to it do not reach this draw. */
  enqueue(source: PixelStore, blit: Blit): void {
    let stride = source.width;
    let corner = this.arena.find(source, blit.width * blit.height);
    if (corner === NOT_CACHED) {
      stride = blit.width;
      corner = this.sendPart(source, blit);
    } else {
      corner += blit.sourceY * stride + blit.sourceX;
    }

    const flips = flipBits(blit.flipX, blit.flipY);
    this.push(
      blit.targetX | (blit.targetY << 16),
      blit.width | (blit.height << 16),
      corner,
      (stride << 16) | flips,
    );
  }

  /** Has the kernel cut whatever is queued from now on to the pen's clip. */
  lendTo(pen: Pen): void {
    this.flush();
    if (this.pen?.queue === this) this.pen.queue = undefined;
    this.pen = pen;
    pen.queue = this;

    const { clip } = this;
    clip.left = pen.left;
    clip.top = pen.top;
    clip.right = pen.right;
    clip.bottom = pen.bottom;
  }

  flush(): void {
    if (this.queued === 0) return;

    const { left, top, right, bottom } = this.clip;
    this.drawQueue(this.queued * 4, PIXELS_START, this.stride, left, top, right, bottom);
    this.queued = 0;
  }

  /** Writes one command, in the form that kernel.as.ts reads. */
  push(place: number, size: number, corner: number, strideAndFlips: number): void {
    const { queue, queued: command } = this;
    queue[command + 3] = strideAndFlips | ((transparentIndex() + 1) << 2);
    queue[command + 2] = corner;
    queue[command + 1] = size;
    queue[command] = place;

    this.queued = command + COMMAND_WORDS;
    if (command === (QUEUE_LENGTH - 1) * COMMAND_WORDS) this.flush();
  }

  private sendPart(source: PixelStore, blit: Blit): number {
    const address = this.arena.allocate(blit.width * blit.height);
    blit.copySource(source, this.view, address, blit.width);
    return address;
  }
}
