import type { PixelStore } from "../pixel-store";

export const NOT_CACHED = -1;

/** Copying part of a source row by row costs about this many times more a byte than copying all of it. */
const PART_COST = 16;

/** What one arena knows of one source. It does not refer to the arena, so a source keeps no memory alive. */
export class ArenaSlot {
  /** The filling of the arena in which `address` was given out. */
  filling = 0;
  address = 0;
  /** The source's width, and its height above that. */
  size = 0;
  /** The version of the source that lies at `address`. */
  version = -1;
  /** The cost of the parts sent since the source was last copied whole. */
  spent = 0;
}

/** Numbers every filling of every arena, so that one comparison tells whether a slot is good. */
let fillings = 0;

/** The stretch of a target's memory that holds copies of its sources. When it is full it starts again. */
export class Arena {
  private readonly slots = new WeakMap<PixelStore, ArenaSlot>();
  /** A slot with this number holds a source here. */
  filling = ++fillings;
  private used = 0;

  /** `flush` draws whatever still needs the arena's contents, before they are overwritten. */
  constructor(
    private readonly memory: Uint8Array,
    private readonly start: number,
    private readonly size: number,
    private readonly flush: () => void,
  ) {}

  /** The address of a current copy of the source if it was last drawn from here, else `NOT_CACHED`. */
  private recall(source: PixelStore): number {
    const slot = source.lastSlot;
    return slot !== undefined && slot.filling === this.filling ? slot.address : NOT_CACHED;
  }

  /** The address of `length` free bytes. */
  allocate(length: number): number {
    if (this.used + length > this.size) {
      this.flush();
      this.filling = ++fillings;
      this.used = 0;
    }

    this.used += length;
    return this.start + this.used - length;
  }

  /** The address of a current copy of the source, or `NOT_CACHED` if sending `pixels` of it is cheaper. */
  find(source: PixelStore, pixels: number): number {
    const address = this.recall(source);
    if (address !== NOT_CACHED || source.bytes.length > this.size) return address;

    const slot = this.slotOf(source);
    const stale = slot.filling !== this.filling || slot.version !== source.version;
    if (stale && !this.copy(source, slot, pixels)) return NOT_CACHED;

    if (source.indexed) source.lastSlot = slot;
    return slot.address;
  }

  private copy(source: PixelStore, slot: ArenaSlot, pixels: number): boolean {
    const { length } = source.bytes;

    // A large source that changes between small draws must not be copied whole each time.
    slot.spent += pixels * PART_COST;
    if (slot.spent < length) return false;

    if (slot.filling === this.filling) this.flush();
    else slot.address = this.allocate(length);

    source.beginRead();
    this.memory.set(source.bytes, slot.address);
    slot.filling = this.filling;
    slot.version = source.version;
    slot.spent = 0;
    return true;
  }

  private slotOf(source: PixelStore): ArenaSlot {
    let slot = this.slots.get(source);
    if (slot === undefined) {
      slot = new ArenaSlot();
      slot.size = source.width | (source.height << 16);
      this.slots.set(source, slot);
    }
    return slot;
  }
}
