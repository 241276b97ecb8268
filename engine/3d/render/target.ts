import { currentColors } from "../../graphics/colors-in-use";
import type { Palette } from "../../graphics/palette";
import type { PixelStore } from "../../graphics/pixel-store";
import type { Pen } from "../../graphics/raster/pen";
import type { Finish } from "./finish";
import type { Frustum } from "./frustum";

/** One render's pixels, with their depths and stencil. Coordinates are the surface's own. */
export class Target {
  readonly store: PixelStore;
  readonly palette: Palette = currentColors().palette;
  /** The offset in the store of the surface's 0, 0. */
  readonly origin: number;
  readonly width: number;
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  /** Each pixel's `DEPTH_KEY`, in rows of `width`. */
  readonly depths: Float32Array;
  readonly stencil: Uint8Array;

  /** It takes over the memory of the one before it, if that has enough. */
  constructor(
    pen: Pen,
    readonly frustum: Frustum,
    previous: Target | undefined,
  ) {
    this.store = pen.store;
    this.origin = pen.originY * pen.store.width + pen.originX;
    this.width = frustum.width;
    this.left = pen.left - pen.originX;
    this.top = pen.top - pen.originY;
    this.right = pen.right - pen.originX;
    this.bottom = pen.bottom - pen.originY;

    const area = frustum.width * frustum.height;
    const spare = previous && previous.depths.length >= area ? previous : undefined;
    this.depths = (spare?.depths ?? new Float32Array(area)).fill(Infinity, 0, area);
    this.stencil = spare?.stencil.fill(0, 0, area) ?? new Uint8Array(area);
  }

  depthAt(x: number, y: number): number | undefined {
    if (!(x >= this.left && x < this.right && y >= this.top && y < this.bottom)) return undefined;

    const key = this.depths[y * this.width + x];
    if (key === Infinity) return undefined;
    return this.frustum.perspective ? -1 / key : key;
  }

  /** Draws a word that is not transparent at an offset in the store. */
  put(offset: number, word: number, finish: Finish): void {
    const { store, palette } = this;
    const covers = finish.blendsNormally && word >>> 24 === 255;

    if (store.indexed) {
      const mixed = covers ? word : finish.blender(word, palette.words[store.bytes[offset]]);
      store.bytes[offset] = palette.nearestToWord(mixed);
    } else {
      store.words[offset] = covers ? word : finish.blender(word, store.words[offset]);
    }
  }
}
