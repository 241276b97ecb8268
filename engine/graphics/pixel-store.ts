import type { ArenaSlot } from "./blit/arena";
import { SimdTarget } from "./blit/simd-target";
import type { DeferredDraws } from "./deferred/deferred-draws";

export const MAX_SIDE = 8192;

/** Pixels drawn in plain JavaScript that cost about as much as making a WebAssembly memory. */
const WORK_BEFORE_MOVING = 200_000;
const NO_WORDS = new Int32Array(0);

export function checkShape(width: number, height: number, format: string): void {
  const fits = (side: number) => Number.isInteger(side) && side >= 1 && side <= MAX_SIDE;
  if (!fits(width) || !fits(height)) {
    throw new RangeError(
      `A surface's width and height are whole numbers from 1 to ${MAX_SIDE}, not ${width} and ${height}.`,
    );
  }
  if (format !== "indexed" && format !== "rgba") {
    throw new TypeError(`A surface's format is "indexed" or "rgba", not "${format}".`);
  }
}

/**
 * The pixels behind a surface, in rows with no gaps. They may move into WebAssembly memory, where sprites
 * wait in a queue, so call `beginRead` or `beginWrite` before touching them and never keep the arrays.
 */
export class PixelStore {
  readonly width: number = 0;
  readonly height: number = 0;
  readonly indexed: boolean = true;
  bytes: Uint8Array;
  /** The same pixels as words. Empty in an indexed store. */
  words: Int32Array;
  /** An indexed source's last copy, while that is current, which saves a look-up when it is drawn there again. */
  lastSlot: ArenaSlot | undefined = undefined;
  /** Set once the pixels have moved. Whoever queues a sprite on it calls `noteChange`. */
  simd: SimdTarget | undefined = undefined;
  /** Set on a screen while its ticks are unseen. It holds the draws that the pixels do not show yet. */
  deferred: DeferredDraws | undefined = undefined;

  private fetch: (() => void) | undefined = undefined;
  private workLeft = 0;
  private changed = false;
  private changes = 0;
  private spare: PixelStore | undefined = undefined;
  private cachedView: DataView | undefined = undefined;

  /** A store that replaces another starts after that one's version. */
  constructor(width: number, height: number, format: "indexed" | "rgba", firstVersion = 0) {
    checkShape(width, height, format);
    this.width = width | 0;
    this.height = height | 0;
    this.indexed = format === "indexed";
    this.bytes = new Uint8Array(width * height * (this.indexed ? 1 : 4));
    this.words = this.indexed ? NO_WORDS : new Int32Array(this.bytes.buffer);
    this.workLeft = WORK_BEFORE_MOVING + this.bytes.length;
    this.changes = firstVersion;
  }

  get format(): "indexed" | "rgba" {
    return this.indexed ? "indexed" : "rgba";
  }

  /** Differs from its last reading whenever the pixels do. */
  get version(): number {
    if (this.changed) {
      this.changed = false;
      this.changes++;
    }
    return this.changes;
  }

  /** For reading four bytes at a time from any offset. */
  get view(): DataView {
    this.cachedView ??= new DataView(this.bytes.buffer, this.bytes.byteOffset, this.bytes.length);
    return this.cachedView;
  }

  /** A store of the same shape, to copy into when this one is drawn on itself. */
  get twin(): PixelStore {
    this.spare ??= new PixelStore(this.width, this.height, this.format);
    return this.spare;
  }

  beginRead(): void {
    this.deferred?.catchUp();
    this.simd?.flush();

    const { fetch } = this;
    if (fetch === undefined) return;
    this.fetch = undefined;
    fetch();
  }

  beginWrite(): void {
    this.beginRead();
    this.noteChange();
  }

  /** Makes the draws that were put off, and forgets all about them. */
  stopDeferring(): void {
    this.deferred?.catchUp();
    this.deferred = undefined;
  }

  /** Notes that newer pixels are on a GPU. `fetch` brings them, if ever they are needed here. */
  leaveTo(fetch: () => void): void {
    this.fetch = fetch;
    this.noteChange();
  }

  /** Takes the pixels of a picture of the same shape. */
  copyFrom(bytes: Uint8Array): void {
    this.beginWrite();
    this.bytes.set(bytes);
  }

  /** Undefined until the store has been drawn on enough to be worth moving; `work` counts toward that. */
  simdFor(work: number): SimdTarget | undefined {
    if (this.workLeft > 0) {
      this.workLeft -= work;
      if (this.workLeft <= 0) this.accelerate();
    }
    return this.simd;
  }

  /** Moves the store into WebAssembly memory, and says whether that could be had. */
  accelerate(arenaBytes?: number): boolean {
    this.workLeft = 0;
    this.simd ??= SimdTarget.around(this, arenaBytes);
    if (this.simd === undefined) return false;

    this.bytes = this.simd.pixels;
    if (!this.indexed)
      this.words = new Int32Array(this.bytes.buffer, this.bytes.byteOffset, this.words.length);
    this.cachedView = undefined;
    return true;
  }

  noteChange(): void {
    this.changed = true;
    this.lastSlot = undefined;
  }
}
