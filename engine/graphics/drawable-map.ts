import type { MapLayout } from "../base/game-data";
import type { Point } from "../math/vec";
import type { Area } from "./draw-options";
import type { Grid } from "./grid";
import type { Surface } from "./surface";

/** What `Surface.drawMap` and `TileMemory.load` take, such as `game.assets.map("level")`. */
export interface DrawableMap {
  /** In cells. */
  readonly width: number;
  /** In cells. */
  readonly height: number;
  /** The side of a cell, in pixels. */
  readonly tileSize: number;
  /** @internal The named layer, or every visible one, bottom first. */
  layersToDraw(name?: string): readonly DrawableLayer[];
  /** @internal The same, with the object layers in their places if they are named or asked for. */
  stackToDraw?(name?: string, objects?: boolean): readonly (DrawableLayer | DrawableObjects)[];
}

/** @internal */
export interface Parallax {
  factor: Point;
  /** The layer is in its place when this is in the middle of the view, or else when the camera is at the map's corner. */
  origin?: Point;
  /** Whether it holds when `drawMap` is not told. */
  byDefault: boolean;
}

/** @internal Pictures that are stretched over boxes, and turned about their centres. */
export interface DrawableObjects {
  objects: readonly (Area & { picture: Surface; rotation: number; alpha: number })[];
  parallax?: Parallax;
}

/** @internal */
export interface DrawableLayer {
  /** `changes` differs whenever the cells do. Without it, drawing the layer is never put off. */
  grid: Grid & { readonly changes?: number };
  /** By cell value; undefined draws nothing. A terrain gives a function, as its picture depends on the cell. */
  pictures: readonly (Surface | ((column: number, row: number) => Surface) | undefined)[];
  /** Without it, cells are squares of the map's `tileSize`, and pictures are cut to fit. */
  placement?: Placement;
  /** From 0 to 255, for square cells. Without it they are opaque. */
  opacity?: number;
  parallax?: Parallax;
}

/** @internal Where a layer's pictures go when they may overhang their cells. Lengths are in pixels. */
export interface Placement {
  layout: MapLayout;
  x: number;
  y: number;
  /** From 0 to 255. */
  opacity: number;
  /** By cell value, from the top left corner of the cell's box to the picture's. */
  corners: readonly { x: number; y: number }[];
  /** The edges of all that a cell may draw, from the same corner. */
  reach: { left: number; top: number; right: number; bottom: number };
  image?: { surface: Surface; repeatX: boolean; repeatY: boolean };
}

/** @internal What a layer shows in a cell, which may lie outside it. */
export function pictureAt(
  { grid, pictures }: DrawableLayer,
  column: number,
  row: number,
): Surface | undefined {
  if (column >= grid.width || row >= grid.height) return undefined;

  const picture = pictures[grid.cells[row * grid.width + column]];
  return typeof picture === "function" ? picture(column, row) : picture;
}
