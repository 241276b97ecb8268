import { currentColors, transparentIndex, transparentWord } from "../../graphics/colors-in-use";
import type { PixelStore } from "../../graphics/pixel-store";
import type { Surface } from "../../graphics/surface";
import { pixelsToRead } from "../../graphics/surface-pixels";

/** What was last found in each RGBA texture, so that one that does not change is searched once. */
const searched = /* @__PURE__ */ new WeakMap<PixelStore, { version: number; translucent: boolean }>();

/** A texture's texels for the length of one render. */
export class Sampler {
  readonly width: number;
  readonly height: number;
  readonly indexed: boolean;
  readonly bytes: Uint8Array;
  /** Whether any texel is neither opaque nor transparent. */
  readonly translucent: boolean;

  /** The texels, or the palette if they are indices. */
  private readonly words: Int32Array;
  /** The index or word that is left out. */
  private readonly hole: number;

  constructor(texture: Surface, target: PixelStore) {
    if (texture?.pen === undefined) {
      throw new TypeError("A material's texture is a Surface, such as a tile or a sprite's frame().");
    }

    let store = pixelsToRead(texture);
    if (store === target) {
      store = target.twin;
      store.copyFrom(target.bytes);
    }

    this.width = store.width;
    this.height = store.height;
    this.indexed = store.indexed;
    this.bytes = store.bytes;
    this.words = store.indexed ? currentColors().palette.words : store.words;
    this.hole = store.indexed ? transparentIndex() : transparentWord();
    this.translucent = !store.indexed && isTranslucent(store);
  }

  /** The offset of a texel, which may lie past the texture's edges. */
  offsetOf(column: number, row: number, repeats: boolean): number {
    return wrap(row, this.height, repeats) * this.width + wrap(column, this.width, repeats);
  }

  /** A texel's word, or 0 if it is left out. */
  wordAt(offset: number): number {
    const texel = this.indexed ? this.bytes[offset] : this.words[offset];
    if (texel === this.hole) return 0;
    return this.indexed ? this.words[texel] : texel;
  }
}

function wrap(place: number, size: number, repeats: boolean): number {
  if (place >= 0 && place < size) return place;
  if (!repeats) return place < 0 ? 0 : size - 1;
  return place < 0 ? size - 1 - (~place % size) : place % size;
}

function isTranslucent(store: PixelStore): boolean {
  const { version, words } = store;
  const known = searched.get(store);
  if (known?.version === version) return known.translucent;

  let translucent = false;
  for (let offset = 0; offset < words.length && !translucent; offset++) {
    const alpha = words[offset] >>> 24;
    translucent = alpha > 0 && alpha < 255;
  }
  searched.set(store, { version, translucent });
  return translucent;
}
