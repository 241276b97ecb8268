import type { Grid } from "../../../engine/graphics/grid";
import { CellScan, spanOfChange } from "../../model/documents/cell-scan";
import { same } from "../../model/documents/patch";
import { type Box, copyGrid } from "../../parts/grids/grids";
import { gridImage, imageCanvas } from "../../parts/pictures/grid-image";

const BAND_ROWS = 32;

/** Layers at one pixel a cell, in bands of rows. Only the bands that change are made again, so a stroke is cheap. */
export class Overview {
  private bands: OffscreenCanvas[] = [];
  private readonly stale = new Set<number>();
  private given: readonly Grid[] = [];
  /** Copies, since a gesture uses the memory of its earlier grids again. */
  private grids: readonly Grid[] = [];
  private words: Uint32Array = new Uint32Array();

  /** `words` has the pixel for each cell value. */
  update(grids: readonly Grid[], words: Uint32Array): this {
    // A symbol that is new to the map changes no cell that did not change anyway.
    const shared = Math.min(words.length, this.words.length);
    const shapeOf = (layers: readonly Grid[]): number[][] =>
      layers.map(({ width, height }) => [width, height]);

    if (
      same(shapeOf(grids), shapeOf(this.grids)) &&
      (words === this.words || words.subarray(0, shared).every((word, value) => word === this.words[value]))
    ) {
      for (const [layer, grid] of grids.entries())
        if (grid !== this.given[layer]) this.takeChangedBands(layer, grid);
    } else {
      this.bands = [];
      this.grids = grids.map(copyGrid);
    }

    [this.given, this.words] = [grids, words];
    return this;
  }

  /** Draws a box of cells over a box of the canvas. Bands with none of the rows that are `needed` are left out. */
  draw(context: CanvasRenderingContext2D, cells: Box, target: Box, needed = cells): void {
    if (this.grids.length === 0 || cells.width === 0) return;

    const heightAt = (row: number): number =>
      Math.round(target.y + ((row - cells.y) * target.height) / cells.height);
    context.imageSmoothingEnabled = target.width < cells.width;
    for (let top = cells.y; top < cells.y + cells.height; ) {
      const band = Math.floor(top / BAND_ROWS);
      const bottom = Math.min((band + 1) * BAND_ROWS, cells.y + cells.height);
      const [from, to] = [heightAt(top), heightAt(bottom)];
      if (bottom > needed.y && top < needed.y + needed.height)
        context.drawImage(
          this.band(band),
          cells.x,
          top % BAND_ROWS,
          cells.width,
          bottom - top,
          target.x,
          from,
          target.width,
          to - from,
        );
      top = bottom;
    }
    context.imageSmoothingEnabled = false;
  }

  private takeChangedBands(layer: number, { width, cells }: Grid): void {
    const before = this.grids[layer];
    const scan = new CellScan(before.cells, cells, spanOfChange(this.given[layer].cells, cells));
    const bandCells = width * BAND_ROWS;
    for (let changed = scan.next(0); changed >= 0; ) {
      const band = Math.floor(changed / bandCells);
      this.stale.add(band);
      before.cells.set(cells.subarray(band * bandCells, (band + 1) * bandCells), band * bandCells);
      changed = scan.next((band + 1) * bandCells);
    }
  }

  private band(index: number): OffscreenCanvas {
    const rowsOf = ({ width, cells }: Grid): Grid => {
      const rows = cells.subarray(index * BAND_ROWS * width, (index + 1) * BAND_ROWS * width);
      return { width, height: rows.length / width, cells: rows };
    };
    const image = (): ImageData => gridImage(this.grids.map(rowsOf), this.words);

    if (this.stale.delete(index)) this.bands[index]?.getContext("2d")?.putImageData(image(), 0, 0);
    this.bands[index] ??= imageCanvas(image());
    return this.bands[index];
  }
}
