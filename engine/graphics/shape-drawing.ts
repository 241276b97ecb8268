import type { Point } from "../math/vec";
import type { Color } from "./color";
import type { FillRule, StrokeOptions } from "./draw-options";
import type { PixelStore } from "./pixel-store";
import { fillCircle, outlineCircle } from "./raster/circle";
import { floodFill } from "./raster/flood";
import { drawLine } from "./raster/line";
import { Pen, plot, type Raster } from "./raster/pen";
import { fillContours } from "./raster/polygon";
import { fillRect, outlineRect } from "./raster/rect";
import { drawArc, drawEllipse, drawRoundedRect } from "./raster/rounded";
import { drawStroke } from "./raster/stroke";
import { fillTriangle, outlineTriangle } from "./raster/triangle";

const FILLED = { width: Infinity };

/** The part of a `Surface` that draws shapes in one colour. */
export abstract class ShapeDrawing {
  /**
   * Subtracted from every coordinate, so that you can draw in your world's own.
   *
   * @example
   * screen.camera.x = player.x - screen.width / 2;
   */
  camera: { x: number; y: number } = { x: 0, y: 0 };

  /** @internal */
  readonly pen: Pen;

  /** @internal */
  constructor(store: PixelStore) {
    this.pen = new Pen(store);
  }

  /**
   * Which pixels of every 4×4 cell shapes and text are drawn on: sixteen bits in reading order, from the
   * highest. `dither` makes even ones. With undefined, as at first, they are drawn on all.
   *
   * @example
   * screen.pattern = 0b1111_0000_1111_0000; // stripes
   */
  get pattern(): number | undefined {
    return this.pen.pattern;
  }

  set pattern(pattern: number | undefined) {
    this.pen.pattern = pattern;
  }

  /** Limits drawing to a rectangle, in place of any earlier one. The camera does not move it. */
  clip(x: number, y: number, width: number, height: number): void {
    this.pen.clip(
      Math.floor(x) + this.pen.originX,
      Math.floor(y) + this.pen.originY,
      Math.floor(width),
      Math.floor(height),
    );
  }

  /** Lets drawing reach the whole surface again. */
  resetClip(): void {
    this.pen.resetClip();
  }

  /** Draws one pixel. */
  setPixel(x: number, y: number, color: Color): void {
    const { pen } = this;
    const column = this.column(x);
    const row = this.row(y);
    if (!pen.store.deferred?.shape(plot, color, column, row)) pen.dip(color).plot(column, row);
  }

  /** Draws a line, both ends included. It is one pixel thick unless the stroke says otherwise. */
  line(x0: number, y0: number, x1: number, y1: number, color: Color, stroke?: StrokeOptions): void {
    if (stroke)
      this.polyline(
        [
          { x: x0, y: y0 },
          { x: x1, y: y1 },
        ],
        color,
        stroke,
      );
    else this.shape(drawLine, color, this.column(x0), this.row(y0), this.column(x1), this.row(y1));
  }

  /** Draws the lines from each point to the next. */
  polyline(points: readonly Point[], color: Color, stroke?: StrokeOptions): void {
    drawStroke(this.pen.dip(color), this.placed(points), false, stroke);
  }

  /** Draws the lines from each point to the next, and back to the first. */
  polygon(points: readonly Point[], color: Color, stroke?: StrokeOptions): void {
    drawStroke(this.pen.dip(color), this.placed(points), true, stroke);
  }

  /** Fills the pixels whose centres are inside a polygon, which may be concave or cross itself. */
  fillPolygon(points: readonly Point[], color: Color, options?: { rule?: FillRule }): void {
    fillContours(this.pen.dip(color), [this.placed(points)], options?.rule);
  }

  /** Draws the outermost pixels of what `fillRect` would fill. */
  rect(x: number, y: number, width: number, height: number, color: Color): void {
    this.shape(outlineRect, color, this.column(x), this.row(y), Math.floor(width), Math.floor(height));
  }

  /** Fills exactly `width` × `height` pixels from a top left corner. A negative size draws nothing. */
  fillRect(x: number, y: number, width: number, height: number, color: Color): void {
    const { pen } = this;
    const left = this.column(x);
    const top = this.row(y);
    const across = Math.floor(width);
    const down = Math.floor(height);
    if (!pen.store.deferred?.rectangle(pen, color, left, top, across, down))
      fillRect(pen.dip(color), left, top, across, down);
  }

  /** Draws the outermost pixels of what `fillCircle` would fill. */
  circle(x: number, y: number, radius: number, color: Color): void {
    this.shape(outlineCircle, color, this.column(x), this.row(y), Math.floor(radius));
  }

  /** Fills a circle around the pixel at `x`, `y`. It is `2 * radius + 1` pixels across. */
  fillCircle(x: number, y: number, radius: number, color: Color): void {
    this.shape(fillCircle, color, this.column(x), this.row(y), Math.floor(radius));
  }

  /** Draws the outermost pixels of what `fillEllipse` would fill. A thick outline grows inwards. */
  ellipse(
    x: number,
    y: number,
    radiusX: number,
    radiusY: number,
    color: Color,
    stroke?: { width?: number },
  ): void {
    this.shape(
      drawEllipse,
      color,
      this.column(x),
      this.row(y),
      Math.floor(radiusX),
      Math.floor(radiusY),
      stroke?.width ?? 1,
    );
  }

  /** Fills an ellipse around the pixel at `x`, `y`. It is `2 * radius + 1` pixels across each way. */
  fillEllipse(x: number, y: number, radiusX: number, radiusY: number, color: Color): void {
    this.ellipse(x, y, radiusX, radiusY, color, FILLED);
  }

  /** Draws the part of a circle clockwise between two angles, in radians from pointing right. A thick one grows inwards. */
  arc(
    x: number,
    y: number,
    radius: number,
    from: number,
    to: number,
    color: Color,
    stroke?: { width?: number },
  ): void {
    this.shape(drawArc, color, this.column(x), this.row(y), Math.floor(radius), from, to, stroke?.width ?? 1);
  }

  /** Fills a slice of a circle, clockwise between two angles in radians from pointing right. */
  fillArc(x: number, y: number, radius: number, from: number, to: number, color: Color): void {
    this.arc(x, y, radius, from, to, color, FILLED);
  }

  /** Draws the outermost pixels of what `fillRoundedRect` would fill. A thick outline grows inwards. */
  roundedRect(
    x: number,
    y: number,
    width: number,
    height: number,
    radius: number,
    color: Color,
    stroke?: { width?: number },
  ): void {
    this.shape(
      drawRoundedRect,
      color,
      this.column(x),
      this.row(y),
      Math.floor(width),
      Math.floor(height),
      Math.floor(radius),
      stroke?.width ?? 1,
    );
  }

  /** Fills a rectangle whose corners are quarter circles. */
  fillRoundedRect(x: number, y: number, width: number, height: number, radius: number, color: Color): void {
    this.roundedRect(x, y, width, height, radius, color, FILLED);
  }

  /** Fills the pixels of one colour that are joined to this one by their sides. */
  floodFill(x: number, y: number, color: Color): void {
    floodFill(this.pen.dip(color), this.column(x), this.row(y));
  }

  /** Draws the lines between three corners. */
  triangle(x0: number, y0: number, x1: number, y1: number, x2: number, y2: number, color: Color): void {
    this.shape(
      outlineTriangle,
      color,
      this.column(x0),
      this.row(y0),
      this.column(x1),
      this.row(y1),
      this.column(x2),
      this.row(y2),
    );
  }

  /** Fills the pixels whose centres are inside. Triangles that share an edge neither overlap nor leave a gap. */
  fillTriangle(x0: number, y0: number, x1: number, y1: number, x2: number, y2: number, color: Color): void {
    this.shape(
      fillTriangle,
      color,
      this.column(x0),
      this.row(y0),
      this.column(x1),
      this.row(y1),
      this.column(x2),
      this.row(y2),
    );
  }

  /** @internal The camera is floored apart from the coordinate, so things keep their distances while it glides. */
  column(x: number): number {
    return Math.floor(x) - Math.floor(this.camera.x) + this.pen.originX;
  }

  /** @internal */
  row(y: number): number {
    return Math.floor(y) - Math.floor(this.camera.y) + this.pen.originY;
  }

  /** Draws a shape that up to six numbers describe. */
  private shape(raster: Raster, color: Color, a: number, b: number, c: number, d = 0, e = 0, f = 0): void {
    const { pen } = this;
    if (!pen.store.deferred?.shape(raster, color, a, b, c, d, e, f)) raster(pen.dip(color), a, b, c, d, e, f);
  }

  private placed(points: readonly Point[]): Point[] {
    return points.map(({ x, y }) => ({ x: this.column(x), y: this.row(y) }));
  }
}
