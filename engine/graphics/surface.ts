import type { PictureData } from "../console/game-data";
import { drawLayer } from "./blit/draw-map";
import { drawSource, drawWhole } from "./blit/draw-source";
import type { Color } from "./color";
import type { DrawOptions } from "./draw-options";
import type { DrawableMap } from "./drawable-map";
import { pictureFromHex } from "./hex-picture";
import { PixelStore } from "./pixel-store";
import { drawCircle } from "./raster/circle";
import { drawLine } from "./raster/line";
import { Pen } from "./raster/pen";
import { fillRect, outlineRect } from "./raster/rect";
import { fillTriangle, outlineTriangle } from "./raster/triangle";
import { measureText, printText } from "./text/print";
import { colorOfWord } from "./word";

/** What a pixel holds: a palette index, or red, green, blue and opacity. */
export type SurfaceFormat = "indexed" | "rgba";

/**
 * Pixels to draw on and to draw with: the screen, a sprite's frame, or one of your own.
 *
 * Coordinates count from the top left corner and are floored. What lies off the surface costs nothing,
 * and NaN or infinite coordinates draw nothing.
 */
export class Surface {
  /**
   * Subtracted from every coordinate, so that you can draw in your world's own.
   *
   * @example
   * screen.camera.x = player.x - screen.width / 2;
   */
  camera: { x: number; y: number } = { x: 0, y: 0 };

  /** @internal */
  readonly pen: Pen;

  /** An empty surface, 1 to 8192 pixels a side: all index 0, or all transparent if it is RGBA. */
  constructor(width: number, height: number, format: SurfaceFormat = "indexed") {
    this.pen = new Pen(new PixelStore(width, height, format));
  }

  /**
   * An indexed surface from one hex digit a pixel, row by row. White space is ignored.
   *
   * @example
   * const cross = Surface.fromHex("080 888 080", 3);
   */
  static fromHex(hex: string, width = 8): Surface {
    return Surface.fromPicture(pictureFromHex(hex, width));
  }

  /** @internal The bytes are copied. */
  static fromPicture(picture: PictureData): Surface {
    const surface = new Surface(picture.width, picture.height, picture.format);
    surface.load(picture);
    return surface;
  }

  /** In pixels. */
  get width(): number {
    return this.pen.store.width;
  }

  /** In pixels. */
  get height(): number {
    return this.pen.store.height;
  }

  /** Whether its pixels are palette indices or RGBA colours. */
  get format(): SurfaceFormat {
    return this.pen.store.format;
  }

  /** @internal Changes whenever its pixels do. */
  get version(): number {
    return this.pen.store.version;
  }

  /** Limits drawing to a rectangle, in place of any earlier one. The camera does not move it. */
  clip(x: number, y: number, width: number, height: number): void {
    this.pen.clip(Math.floor(x), Math.floor(y), Math.floor(width), Math.floor(height));
  }

  /** Lets drawing reach the whole surface again. */
  resetClip(): void {
    this.pen.resetClip();
  }

  /**
   * Replaces every pixel inside the clip with a colour, without blending. With no colour it empties them:
   * to index 0, or to transparent on an RGBA surface.
   */
  clear(color: Color = this.empty): void {
    fillRect(this.pen.dipToReplace(color), 0, 0, this.width, this.height);
  }

  /** Draws one pixel. */
  setPixel(x: number, y: number, color: Color): void {
    this.pen.dip(color).plot(this.column(x), this.row(y));
  }

  /** The index of a pixel, or its `rgb()` colour on an RGBA surface. Off the surface, pixels are empty. */
  getPixel(x: number, y: number): Color {
    const { store } = this.pen;
    const column = this.column(x);
    const row = this.row(y);
    if (!(column >= 0 && column < store.width && row >= 0 && row < store.height)) return this.empty;

    store.beginRead();
    const offset = row * store.width + column;
    return store.indexed ? store.bytes[offset] : colorOfWord(store.words[offset]);
  }

  /** Draws a line one pixel thick, both ends included. */
  line(x0: number, y0: number, x1: number, y1: number, color: Color): void {
    drawLine(this.pen.dip(color), this.column(x0), this.row(y0), this.column(x1), this.row(y1));
  }

  /** Draws the outermost pixels of what `fillRect` would fill. */
  rect(x: number, y: number, width: number, height: number, color: Color): void {
    outlineRect(this.pen.dip(color), this.column(x), this.row(y), Math.floor(width), Math.floor(height));
  }

  /** Fills exactly `width` × `height` pixels from a top left corner. A negative size draws nothing. */
  fillRect(x: number, y: number, width: number, height: number, color: Color): void {
    fillRect(this.pen.dip(color), this.column(x), this.row(y), Math.floor(width), Math.floor(height));
  }

  /** Draws the outermost pixels of what `fillCircle` would fill. */
  circle(x: number, y: number, radius: number, color: Color): void {
    drawCircle(this.pen.dip(color), this.column(x), this.row(y), Math.floor(radius), false);
  }

  /** Fills a circle around the pixel at `x`, `y`. It is `2 * radius + 1` pixels across. */
  fillCircle(x: number, y: number, radius: number, color: Color): void {
    drawCircle(this.pen.dip(color), this.column(x), this.row(y), Math.floor(radius), true);
  }

  /** Draws the lines between three corners. */
  triangle(x0: number, y0: number, x1: number, y1: number, x2: number, y2: number, color: Color): void {
    const pen = this.pen.dip(color);
    outlineTriangle(
      pen,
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
    const pen = this.pen.dip(color);
    fillTriangle(
      pen,
      this.column(x0),
      this.row(y0),
      this.column(x1),
      this.row(y1),
      this.column(x2),
      this.row(y2),
    );
  }

  /**
   * Writes text from a top left corner, in lines 11 pixels high; `\n` starts a new one. The font has
   * ASCII and Latin-1, and shows a box for a character that it lacks. The default colour is 7.
   */
  print(text: string | number, x: number, y: number, color: Color = 7): void {
    printText(this.pen.dip(color), String(text), this.column(x), this.row(y));
  }

  /**
   * The size in pixels of what `print` would write.
   *
   * @example
   * screen.print(title, (screen.width - screen.measureText(title).width) / 2, 20, 7);
   */
  measureText(text: string | number): { width: number; height: number } {
    return measureText(String(text));
  }

  /**
   * Draws a surface with its top left corner at `x`, `y`, leaving out the game's transparent colour
   * (index 0, unless you change it). A surface may be drawn on itself.
   *
   * @example
   * screen.draw(hero.frame("run", 0), x, y, { flipX: speed < 0 });
   */
  draw(source: Surface, x: number, y: number, options?: DrawOptions): void {
    if (source?.pen === undefined) throw new TypeError("draw() takes a Surface, such as a sprite's frame().");

    const column = this.column(x);
    const row = this.row(y);
    if (options?.region === undefined && options?.alpha === undefined) {
      drawWhole(this.pen, source.pen.store, column, row, !!options?.flipX, !!options?.flipY);
    } else {
      drawSource(this.pen, source.pen.store, column, row, options);
    }
  }

  /**
   * Draws a map's visible layers, or just the one named, with its top left corner at `x`, `y`. Only the
   * cells in view cost time.
   *
   * @example
   * screen.drawMap(game.assets.map("level"), 0, 0, { layer: "front" });
   */
  drawMap(map: DrawableMap, x = 0, y = 0, options?: { layer?: string }): void {
    if (!map?.layersToDraw) throw new TypeError('drawMap() takes a map, such as game.assets.map("level").');

    for (const layer of map.layersToDraw(options?.layer)) {
      drawLayer(this.pen, layer, map.tileSize, this.column(x), this.row(y));
    }
  }

  /** A new surface with a copy of these pixels, and no camera or clip. */
  clone(): Surface {
    return Surface.fromPicture(this.toPicture());
  }

  /** @internal Replaces the pixels, and the size and format if they differ, for all who hold this surface. */
  load({ width, height, format, bytes }: PictureData): void {
    if (width !== this.width || height !== this.height || format !== this.format) {
      this.pen.store = new PixelStore(width, height, format, this.version);
      this.resetClip();
    }
    this.pen.store.copyFrom(bytes);
  }

  /** @internal The bytes are a copy. */
  toPicture(): PictureData {
    const { store } = this.pen;
    store.beginRead();
    return { width: store.width, height: store.height, format: store.format, bytes: store.bytes.slice() };
  }

  private get empty(): Color {
    return this.pen.store.indexed ? 0 : colorOfWord(0);
  }

  // The camera is floored apart from the coordinate, so things keep their distances while it glides.
  private column(x: number): number {
    return Math.floor(x) - Math.floor(this.camera.x);
  }

  private row(y: number): number {
    return Math.floor(y) - Math.floor(this.camera.y);
  }
}
