import type { Point } from "../math/vec";
import type { Color } from "./color";
import type { ColorMatrix } from "./color-matrix";
import type { Surface } from "./surface";

/** A rectangle in pixels, such as a `Rect`. */
export interface Area {
  /** Its left edge. */
  readonly x: number;
  /** Its top edge. */
  readonly y: number;
  /** In pixels. */
  readonly width: number;
  /** In pixels. */
  readonly height: number;
}

/** Palette indices to show in place of others: `{ 8: 12 }` shows colour 8 as colour 12. */
export type PaletteSwap = Readonly<Record<number, number>>;

/**
 * How drawn colours meet those below. "copy" replaces them, transparency and all. "erase" takes away where
 * the source is opaque, and "mask" where it is not.
 */
export type BlendMode =
  "normal" | "copy" | "add" | "multiply" | "screen" | "lighten" | "darken" | "erase" | "mask";

/** What happens to a source's colours on their way. */
export interface PaintOptions {
  /** Opacity, from 0 (invisible) to 1 (the default). */
  alpha?: number;
  /** Mixes the nearest four pixels of a source that is scaled or turned, in place of taking the nearest one. */
  smooth?: boolean;
  /** For an indexed source. What is swapped to the transparent colour is left out. */
  swap?: PaletteSwap;
  /** Changes each colour before it is drawn. */
  colorMatrix?: ColorMatrix;
  /** How it mixes with what is under it. It is "normal" unless given. */
  blend?: BlendMode;
}

/** How `Surface.draw` draws its source: the region is flipped, scaled, turned, and put through the matrix. */
export interface DrawOptions extends PaintOptions {
  /**
   * The point of it that lands on the position given to `draw`, as parts of its width and height. It is the
   * top left corner unless given.
   *
   * @example
   * screen.draw(picture, x, y, { anchor: { x: 0.5, y: 1 } }); // it stands on x, y
   */
  anchor?: Point;
  /** Mirrors it left to right, in the same place. */
  flipX?: boolean;
  /** Mirrors it top to bottom, in the same place. */
  flipY?: boolean;
  /**
   * The part of the source to draw, in the source's own pixels, such as one cell of a sheet. Its corner
   * lands on the position given to `draw`. Whatever lies outside the source is transparent.
   */
  region?: Area;
  /** How many times as large, or that for each direction. It grows from its top left corner, or from the pivot. */
  scale?: number | Point;
  /** Radians clockwise, about its centre or the pivot. */
  rotation?: number;
  /** The point that stays in place as it is scaled and turned, in pixels from its top left corner. */
  pivot?: Point;
  /** Any 2×3 matrix, such as a `Matrix`. Its origin is the position given to `draw`. */
  matrix?: Readonly<Record<"a" | "b" | "c" | "d" | "e" | "f", number>>;
}

/** How a line or an outline is drawn. */
export interface StrokeOptions {
  /** In pixels. It is 1 unless given. */
  width?: number;
  /** "butt" ends at the end points, "square" goes half the width past them, and "round" is a half circle. */
  cap?: "butt" | "square" | "round";
  /** How corners are filled. It is "miter" unless given; a very sharp miter is cut to a bevel. */
  join?: "miter" | "bevel" | "round";
}

/** Which parts of a polygon that crosses itself are inside: all that it winds round, or every other. */
export type FillRule = "nonzero" | "evenodd";

/** A corner of a triangle. */
export interface Vertex {
  /** Pixels from the left of the surface that it is drawn on. */
  x: number;
  /** Pixels from the top. */
  y: number;
  /** Where it is on the source, in the source's pixels. */
  u?: number;
  /** How far down the source it is. */
  v?: number;
  /** Multiplies the source, or with no source is the colour. It is white unless given. */
  color?: Color;
  /** Up to four numbers, which reach a shader as the fourth argument of its `Fragment`. */
  custom?: readonly number[];
}

/** How `Surface.drawTriangles` draws. */
export interface TriangleOptions extends PaintOptions {
  /** The texture. */
  source?: Surface;
  /** Three positions in the vertices for each triangle. Without them, each three vertices are one. */
  indices?: ArrayLike<number>;
  /** What lies beyond the source: its edge pixels, unless given, or itself again. */
  wrap?: "clamp" | "repeat";
}

/** How `Surface.drawNinePatch` draws. */
export interface NinePatchOptions extends PaintOptions {
  /** The part of the source that stretches. It is the middle third unless given. */
  center?: Area;
  /** Repeats the edges and the middle, in place of stretching them. */
  repeat?: boolean;
}

/** How `Surface.drawMap` draws. */
export interface MapDrawOptions {
  /** Draws only this layer, even if it is hidden. It may be an object layer of a Tiled map. */
  layer?: string;
  /**
   * Whether layers move by their parallax factors as the camera does. Unless it is given, those of a map
   * made in the studio do, and those of another program's map do not.
   */
  parallax?: boolean;
  /** Draws the tile objects of another program's map too, each in its layer's place among the others. */
  objects?: boolean;
}
