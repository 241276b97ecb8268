import { transparentIndex } from "../colors-in-use";
import type { PixelStore } from "../pixel-store";
import { Arena, NOT_CACHED } from "./arena";
import type { Blit } from "./blit";
import { createKernel, type Kernel } from "./kernel";

const QUEUE_LENGTH = 256;
const COMMAND_WORDS = 4;
const PIXELS_START = QUEUE_LENGTH * COMMAND_WORDS * 4;
/** The kernel reaches up to a vector past the pixels and past the arena. */
const MARGIN = 16;
const SPARE_ARENA_BYTES = 1 << 20;

/**
 * An indexed store's pixels in WebAssembly memory: a queue of sprites, the pixels, then an arena of
 * sources. Only its store refers to it, so the garbage collector frees the two together.
 */
export class SimdTarget {
  readonly pixels: Uint8Array;

  private readonly drawQueue: Kernel["drawQueue"];
  private readonly queue: Int32Array;
  private readonly view: DataView;
  private readonly arena: Arena;
  private readonly stride: number = 0;
  /** How many words of the queue are filled. */
  private queued = 0;

  private constructor({ buffer, drawQueue }: Kernel, store: PixelStore, arenaBytes: number) {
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
    const kernel = createKernel(PIXELS_START + store.bytes.length + arenaBytes + 2 * MARGIN);
    return kernel && new SimdTarget(kernel, store, arenaBytes);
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

    this.push(corner, stride, blit.targetX, blit.targetY, blit.width, blit.height, blit.flipX, blit.flipY);
  }

  /** Queues a whole source if the arena holds it, and says whether it does. */
  enqueueAgain(source: PixelStore, x: number, y: number, flipX: boolean, flipY: boolean): boolean {
    const corner = this.arena.recall(source);
    if (corner < 0) return false;

    const { width } = source;
    this.push(corner, width, x, y, width, source.height, flipX, flipY);
    return true;
  }

  flush(): void {
    if (this.queued === 0) return;

    this.drawQueue(this.queued * 4, PIXELS_START, this.stride);
    this.queued = 0;
  }

  /** Writes one command, in the form that kernel.as.ts reads. */
  private push(
    corner: number,
    stride: number,
    x: number,
    y: number,
    width: number,
    height: number,
    flipX: boolean,
    flipY: boolean,
  ): void {
    const { queue } = this;
    const command = this.queued;
    queue[command] = x | (y << 16);
    queue[command + 1] = width | (height << 16);
    queue[command + 2] = corner;
    queue[command + 3] = (stride << 16) | ((transparentIndex() + 1) << 2) | (flipY ? 2 : 0) | (flipX ? 1 : 0);

    this.queued = command + COMMAND_WORDS;
    if (this.queued === queue.length) this.flush();
  }

  private sendPart(source: PixelStore, blit: Blit): number {
    const address = this.arena.allocate(blit.width * blit.height);
    blit.copySource(source, this.view, address, blit.width);
    return address;
  }
}
