/** How `Surface.draw` draws its source. */
export interface DrawOptions {
  /** Mirrors it left to right, in the same place. */
  flipX?: boolean;
  /** Mirrors it top to bottom, in the same place. */
  flipY?: boolean;
  /**
   * The part of the source to draw, in the source's own pixels, such as one cell of a sheet. Its corner
   * lands on the position given to `draw`. Whatever lies outside the source is transparent.
   */
  region?: { readonly x: number; readonly y: number; readonly width: number; readonly height: number };
  /** Opacity, from 0 (invisible) to 1 (the default). */
  alpha?: number;
}
