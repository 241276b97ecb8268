import type { Grid } from "../../../engine/graphics/grid";

/** One pixel for each cell, from `words` by the cell's value. Later grids lie over earlier ones. */
export function gridImage(grids: readonly Grid[], words: ArrayLike<number>): ImageData {
  const image = new ImageData(grids[0].width, grids[0].height);
  const pixels = new Uint32Array(image.data.buffer);

  for (const { cells } of grids) {
    for (let index = 0; index < cells.length; index++) {
      const word = words[cells[index]];
      if (word) pixels[index] = word;
    }
  }
  return image;
}

const canvases = new WeakMap<Grid, { words: ArrayLike<number>; canvas: OffscreenCanvas }>();

export function imageCanvas(image: ImageData): OffscreenCanvas {
  const canvas = new OffscreenCanvas(image.width, image.height);
  canvas.getContext("2d")?.putImageData(image, 0, 0);
  return canvas;
}

/** The grid as something to pass to `drawImage`. It is made once for a grid and its colours. */
export function gridCanvas(grid: Grid, words: ArrayLike<number>): OffscreenCanvas {
  const cached = canvases.get(grid);
  if (cached?.words === words) return cached.canvas;

  const canvas = imageCanvas(gridImage([grid], words));
  canvases.set(grid, { words, canvas });
  return canvas;
}
