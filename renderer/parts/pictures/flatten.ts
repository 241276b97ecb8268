import type { Frame, SpriteDocument } from "../../../engine/formats/document/documents";
import { flattenFrame } from "../../../engine/formats/pixels/flatten";
import type { Grid } from "../../../engine/graphics/grid";

const flattened = new WeakMap<Frame, { layers: SpriteDocument["layers"]; grid: Grid }>();

/** The frame as the game shows it. The same frame gives the same grid, so what is drawn from it can be kept. */
export function flatFrame(sprite: SpriteDocument, frame: Frame): Grid {
  const cached = flattened.get(frame);
  if (cached?.layers === sprite.layers) return cached.grid;

  const grid = flattenFrame(sprite, frame);
  flattened.set(frame, { layers: sprite.layers, grid });
  return grid;
}
