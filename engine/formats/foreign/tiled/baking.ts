// Cuts a tile out, flipped and at its final size, so that a game only has to copy it.
import type { MapLayout, PictureData } from "../../../base/game-data";
import { cutPicture } from "../../../graphics/cut-picture";
import { madeBy } from "../../files/recipes";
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

export function bake(
  { image, x, y, width, height }: Cutting,
  flips: string,
  toWidth: number,
  toHeight: number,
): PictureData {
  return madeBy("cutPicture", cutPicture, image, { x, y, width, height, flips, toWidth, toHeight });
}
