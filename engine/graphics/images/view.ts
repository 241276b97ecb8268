import { checkShape, PixelStore } from "../pixel-store";
import type { Pen } from "../raster/pen";
import type { Surface } from "../surface";

/** A rectangle of another surface. Whatever of it lies outside that is empty, and stays so. */
export class View {
  private copy?: PixelStore;
  private copiedVersion = -1;

  constructor(
    private readonly parent: Surface,
    private readonly pen: Pen,
    private readonly x: number,
    private readonly y: number,
    readonly width: number,
    readonly height: number,
  ) {
    checkShape(width, height, parent.format);
    if (!Number.isFinite(x + y)) throw new RangeError(`A view cannot start at ${x}, ${y}.`);
    this.follow();
  }

  /** The pen, on the parent's store as it is now: reloading an asset may have replaced that. */
  get currentPen(): Pen {
    if (this.pen.store !== this.parent.pen.store) this.follow();
    this.pen.store.deferred?.catchUp();
    return this.pen;
  }

  /** A store of its own size, for drawing it elsewhere. It is copied again only when the parent has changed. */
  get pixels(): PixelStore {
    const { store } = this.currentPen;
    this.copy ??= new PixelStore(this.width, this.height, store.format);
    if (this.copiedVersion === store.version) return this.copy;

    const { copy } = this;
    store.beginRead();
    copy.beginWrite();
    this.eachRow((ours, theirs, length) =>
      copy.bytes.set(store.bytes.subarray(theirs, theirs + length), ours),
    );
    this.copiedVersion = store.version;
    return copy;
  }

  /** Puts the bytes of a picture of its own shape into the parent. */
  paste(bytes: Uint8Array): void {
    const { store } = this.currentPen;
    store.beginWrite();
    this.eachRow((ours, theirs, length) => store.bytes.set(bytes.subarray(ours, ours + length), theirs));
  }

  /** Visits the part of each row that the parent has, as offsets in bytes. */
  private eachRow(visit: (ours: number, theirs: number, length: number) => void): void {
    const { store, originX, originY, bounds } = this.pen;
    const depth = store.indexed ? 1 : 4;
    for (let row = bounds.top; row < bounds.bottom && bounds.left < bounds.right; row++) {
      const ours = (row - originY) * this.width + bounds.left - originX;
      visit(ours * depth, (row * store.width + bounds.left) * depth, (bounds.right - bounds.left) * depth);
    }
  }

  private follow(): void {
    const { pen } = this;
    const { store, originX, originY, bounds } = this.parent.pen;
    pen.store = store;
    pen.originX = originX + this.x;
    pen.originY = originY + this.y;
    pen.bounds = bounds;

    pen.clip(pen.originX, pen.originY, this.width, this.height);
    pen.bounds = { left: pen.left, top: pen.top, right: pen.right, bottom: pen.bottom };
    this.copy = undefined;
    this.copiedVersion = -1;
  }
}

/** Makes a new surface into a view. Only views pay for the accessor. */
export function makeView(
  blank: Surface,
  parent: Surface,
  x: number,
  y: number,
  width: number,
  height: number,
): Surface {
  const view = new View(parent, blank.pen, x, y, width, height);
  return Object.defineProperties(blank, {
    viewed: { value: view, enumerable: false },
    pen: { get: () => view.currentPen },
  });
}
