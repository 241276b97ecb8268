// Cuts a tile out, flipped and at its final size, so that a game only has to copy it.
import type { MapLayout, PictureData } from "../../../base/game-data";
import { wordsOf } from "./images";
import type { Part } from "./part";
import type { Cutting } from "./tileset";

const HORIZONTAL = 0x80000000;
const VERTICAL = 0x40000000;
const DIAGONAL = 0x20000000;

/** The bits of a cell that are not flips. The fourth flip is for hexagons only. */
export const TILE_ID = 0x0fffffff;

type Cell = Pick<MapLayout, "tileWidth" | "tileHeight">;

/** Some of "h", "v" and "d". */
export function flipsOf(gid: number): string {
  return [HORIZONTAL, VERTICAL, DIAGONAL].map((bit, index) => (gid & bit ? "hvd"[index] : "")).join("");
}

/** The size that a tile is drawn at, and how far that moves it from the cell's bottom left corner. */
export function drawnBox(tileset: Part, cutting: Cutting, cell: Cell, flips: string) {
  let { width, height } = cutting;
  let [x, y] = [0, 0];

  if (tileset.text("tilerendersize") === "grid") {
    const keepsShape = tileset.text("fillmode") === "preserve-aspect-fit";
    const scale = Math.min(cell.tileWidth / width, cell.tileHeight / height);
    width = keepsShape ? Math.max(Math.round(width * scale), 1) : cell.tileWidth;
    height = keepsShape ? Math.max(Math.round(height * scale), 1) : cell.tileHeight;
    [x, y] = [(cell.tileWidth - width) >> 1, (height - cell.tileHeight) >> 1];
  }
  return flips.includes("d") ? { x: 0 - y, y: 0 - x, width: height, height: width } : { x, y, width, height };
}

/** Fills a picture with a tile. The diagonal flip comes before the other two. */
export function bake(picture: PictureData, cutting: Cutting, flips: string): PictureData {
  const [target, source] = [wordsOf(picture), wordsOf(cutting.image)];
  const [mirrored, upturned, transposed] = ["h", "v", "d"].map((flip) => flips.includes(flip));
  const { width, height } = picture;

  for (let row = 0; row < height; row++) {
    const down = ((upturned ? height - 1 - row : row) + 0.5) / height;

    for (let column = 0; column < width; column++) {
      const across = ((mirrored ? width - 1 - column : column) + 0.5) / width;
      const x = cutting.x + Math.floor((transposed ? down : across) * cutting.width);
      const y = cutting.y + Math.floor((transposed ? across : down) * cutting.height);
      target[row * width + column] = source[y * cutting.image.width + x];
    }
  }
  return picture;
}
