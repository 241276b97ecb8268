// Cuts a tile out, flipped and at its final size, so that a game only has to copy it.
import type { MapLayout, PictureData } from "../../../base/game-data";
import { cutPicture } from "../../../graphics/cut-picture";
import type { Point } from "../../../math/vec";
import { madeBy } from "../../files/recipes";
import type { Part } from "./part";
import type { Cutting } from "./tileset";

const HORIZONTAL = 0x80000000;
const VERTICAL = 0x40000000;
const DIAGONAL = 0x20000000;
const THIRD_OF_A_TURN = 0x10000000;

/** The bits of a cell that are not flips. The fourth flip is for hexagons only. */
export const TILE_ID = 0x0fffffff;

type Cell = Pick<MapLayout, "tileWidth" | "tileHeight">;

export interface Pose {
  /** Some of "h", "v" and "d". */
  flips: string;
  /** Clockwise, after the flips. Only hexagons have any. */
  degrees: number;
}

export const UPRIGHT: Pose = { flips: "", degrees: 0 };

/** On a hexagonal map, the bit of the diagonal flip stands for a sixth of a turn. */
export function poseOf(gid: number, hexagonal: boolean): Pose {
  const bits = hexagonal ? [HORIZONTAL, VERTICAL] : [HORIZONTAL, VERTICAL, DIAGONAL];
  const flips = bits.map((bit, index) => (gid & bit ? "hvd"[index] : "")).join("");
  return { flips, degrees: hexagonal ? (gid & DIAGONAL ? 60 : 0) + (gid & THIRD_OF_A_TURN ? 120 : 0) : 0 };
}

/** Where a point of a tile lies in what `bake` makes of it. */
export function bakedPoint(
  { x, y }: Point,
  cutting: Cutting,
  flips: string,
  width: number,
  height: number,
): Point {
  const shares = [x / cutting.width, y / cutting.height];
  const [across, down] = flips.includes("d") ? shares.reverse() : shares;
  return {
    x: (flips.includes("h") ? 1 - across : across) * width,
    y: (flips.includes("v") ? 1 - down : down) * height,
  };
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
