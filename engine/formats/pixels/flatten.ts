import type { PictureData } from "../../base/game-data";
import type { Grid } from "../../graphics/grid";
import type { Frame, SpriteDocument } from "../document/documents";

/** The frame's visible layers as one picture, colour 0 letting the lower ones show. */
export function flattenFrame(sprite: SpriteDocument, frame: Frame): Grid {
  const shown = frame.cels.filter((_, layer) => sprite.layers[layer].visible);
  if (shown.length === 1) return shown[0];

  const { width, height } = sprite;
  const cells = new Uint8Array(width * height);
  for (const cel of shown) {
    for (let index = 0; index < cells.length; index++) {
      if (cel.cells[index] !== 0) cells[index] = cel.cells[index];
    }
  }
  return { width, height, cells };
}

export function pictureOfGrid({ width, height, cells }: Grid): PictureData {
  return {
    width,
    height,
    format: "indexed",
    bytes: cells instanceof Uint8Array ? cells : Uint8Array.from(cells),
  };
}
