import { type DrawableLayer, pictureAt } from "../drawable-map";
import { Palette } from "../palette";
import type { PixelStore } from "../pixel-store";
import { Surface } from "../surface";

/** Finding a cell's picture takes about as long as copying this many bytes. */
const CELL_COST = 32;
const FIRST_ALLOWANCE = 1 << 18;
const MOST_ALLOWANCE = 1 << 26;

interface Copy<Value> {
  version: number;
  value: Value;
}

interface LayerCopy {
  changes: number | undefined;
  /** The live surfaces that the copy's cell values stand for, from 1 up, and then the layer's image. */
  surfaces: Surface[];
  /** The sum of their versions, which only ever rise. */
  versions: number;
  value: DrawableLayer;
}

/**
 * Copies of what draws read, which never change. Each serves for as long as its original stays the same.
 * Copying is rationed, so that a large source that keeps changing costs no more than drawing it would.
 */
export class SourceCopies {
  private readonly stores = new WeakMap<PixelStore, Copy<Surface>>();
  private readonly layers = new WeakMap<DrawableLayer, LayerCopy>();
  private palette: (Copy<Palette> & { original: Palette }) | undefined = undefined;
  /** In bytes. */
  private allowance = FIRST_ALLOWANCE;

  allow(bytes: number): void {
    this.allowance = Math.min(this.allowance + bytes, MOST_ALLOWANCE);
  }

  ofPalette(original: Palette): Palette {
    if (this.palette?.original !== original || this.palette.version !== original.version) {
      const colors = Array.from({ length: original.size }, (_, index) => original.get(index));
      this.palette = { original, version: original.version, value: new Palette(colors) };
    }
    return this.palette.value;
  }

  /** Undefined if the allowance does not cover it. */
  ofStore(store: PixelStore): PixelStore | undefined {
    return this.surfaceOf(store)?.pixels;
  }

  /** Undefined if the allowance does not cover it. */
  ofLayer(layer: DrawableLayer): DrawableLayer | undefined {
    if (layer.grid.changes === undefined) return undefined;

    let copy = this.layers.get(layer);
    if (!copy || copy.changes !== layer.grid.changes) {
      if (!this.spend(layer.grid.cells.length * CELL_COST)) return undefined;
      copy = copyCells(layer);
      this.layers.set(layer, copy);
    }

    let versions = 0;
    for (const surface of copy.surfaces) versions += surface.version;
    if (versions === copy.versions) return copy.value;

    const pictures = copy.surfaces.map((surface) => this.surfaceOf(surface.pixels));
    if (pictures.includes(undefined)) return undefined;

    const { grid, placement } = copy.value;
    const image = placement?.image && { ...placement.image, surface: pictures.at(-1) as Surface };
    copy.versions = versions;
    copy.value = {
      grid,
      pictures: [undefined, ...pictures],
      opacity: layer.opacity,
      placement: placement && { ...placement, image },
    };
    return copy.value;
  }

  private surfaceOf(store: PixelStore): Surface | undefined {
    const copy = this.stores.get(store);
    if (copy?.version === store.version) return copy.value;
    if (!this.spend(store.bytes.length)) return undefined;

    store.beginRead();
    const value = Surface.fromPicture(store);
    this.stores.set(store, { version: store.version, value });
    return value;
  }

  private spend(bytes: number): boolean {
    if (bytes > this.allowance) return false;
    this.allowance -= bytes;
    return true;
  }
}

/** Gives each picture a cell value of its own, so that a terrain's pieces are chosen once. */
function copyCells(layer: DrawableLayer): LayerCopy {
  const { grid, placement } = layer;
  const { width, height, changes } = grid;
  const cells = new Uint16Array(width * height);
  const values = new Map<Surface, number>();
  const corners = [{ x: 0, y: 0 }];

  for (let cell = 0; cell < cells.length; cell++) {
    const picture = pictureAt(layer, cell % width, Math.floor(cell / width));
    if (!picture) continue;

    if (!values.has(picture)) {
      values.set(picture, values.size + 1);
      if (placement) corners.push(placement.corners[grid.cells[cell]]);
    }
    cells[cell] = values.get(picture) as number;
  }

  return {
    changes,
    surfaces: placement?.image ? [...values.keys(), placement.image.surface] : [...values.keys()],
    versions: -1,
    value: {
      grid: { width, height, cells },
      pictures: [],
      placement: placement && { ...placement, corners },
    },
  };
}
