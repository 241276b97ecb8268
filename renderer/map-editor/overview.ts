import type { Grid } from "../../engine/graphics/grid";
import { same } from "../documents/patch";
import { gridImage } from "../pictures/grid-image";

/** Layers at one pixel a cell. Only the rows that changed are drawn again, so a stroke on a vast map is cheap. */
export class Overview {
  private readonly canvas = new OffscreenCanvas(1, 1);
  private grids: readonly Grid[] = [];
  private words: readonly number[] = [];

  /** `words` has the pixel for each cell value. With no grids there is nothing to show. */
  draw(grids: readonly Grid[], words: readonly number[]): OffscreenCanvas | undefined {
    if (grids.length === 0) return undefined;

    const [top, bottom] = this.staleRows(grids, words);
    this.grids = grids;
    this.words = words;
    if (top < bottom) this.drawRows(top, bottom);
    return this.canvas;
  }

  private staleRows(grids: readonly Grid[], words: readonly number[]): [top: number, bottom: number] {
    const { width, height } = grids[0];
    if (width !== this.canvas.width || height !== this.canvas.height || grids.length !== this.grids.length) {
      Object.assign(this.canvas, { width, height });
      return [0, height];
    }

    // A symbol that is new to the map changes no cell that did not change anyway.
    const shared = Math.min(words.length, this.words.length);
    if (!same(words.slice(0, shared), this.words.slice(0, shared))) return [0, height];

    let [top, bottom] = [height, 0];
    grids.forEach(({ cells }, layer) => {
      const before = this.grids[layer].cells;
      if (cells === before) return;

      let [first, last] = [0, cells.length - 1];
      while (first <= last && cells[first] === before[first]) first++;
      while (last >= first && cells[last] === before[last]) last--;
      if (first <= last)
        [top, bottom] = [
          Math.min(top, Math.floor(first / width)),
          Math.max(bottom, Math.floor(last / width) + 1),
        ];
    });
    return [top, bottom];
  }

  private drawRows(top: number, bottom: number): void {
    const { width } = this.canvas;
    const rows = this.grids.map(({ cells }) => ({
      width,
      height: bottom - top,
      cells: cells.subarray(top * width, bottom * width),
    }));
    this.canvas.getContext("2d")?.putImageData(gridImage(rows, Uint32Array.from(this.words)), 0, top);
  }
}
