// The way to a surface's pixels for code that draws them itself. A view's are in its parent's store.
import type { PixelStore } from "./pixel-store";
import type { Pen } from "./raster/pen";
import type { Surface } from "./surface";

/** A store of exactly the surface's size. */
export function pixelsToRead({ pixels }: Surface): PixelStore {
  pixels.beginRead();
  return pixels;
}

/** The surface's corner is at the pen's origin, and its clip is in the store's pixels. */
export function pixelsToWrite({ pen }: Surface): Pen {
  pen.store.beginWrite();
  return pen;
}
