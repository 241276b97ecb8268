import { currentConsole } from "../base/current-console";
import type { PictureData } from "../base/game-data";
import type { Shader, ShaderOptions } from "../shader/shader";
import { anchorOffset } from "./anchor";
import { drawMapStack } from "./blit/draw-map-stack";
import { drawSource, drawWhole } from "./blit/draw-source";
import { flipBits } from "./blit/simd-target";
import type { Color } from "./color";
import type { DrawOptions, MapDrawOptions, NinePatchOptions, TriangleOptions, Vertex } from "./draw-options";
import type { DrawableMap } from "./drawable-map";
import { pictureFromHex } from "./hex-picture";
import { resample, visitRows } from "./images/images";
import { makeView, type View } from "./images/view";
import { drawPainted } from "./paint/draw-painted";
import { drawTriangles } from "./paint/draw-triangles";
import { drawNinePatch } from "./paint/nine-patch";
import { PixelStore } from "./pixel-store";
import { fillRect } from "./raster/rect";
import { ShapeDrawing } from "./shape-drawing";
import type { TextOptions } from "./text/layout";
import { measureText, printText } from "./text/print";
import { measureTypeset, typeset } from "./text/typeset";
import { colorOfWord } from "./word";

/** What a pixel holds: a palette index, or red, green, blue and opacity. */
export type SurfaceFormat = "indexed" | "rgba";

/**
 * Pixels to draw on and to draw with: the screen, a sprite's frame, or one of your own.
 *
 * Coordinates count from the top left corner and are floored. What lies off the surface costs nothing,
 * and NaN or infinite coordinates draw nothing.
 */
export class Surface extends ShapeDrawing {
  /** @internal Set in a view of another surface. */
  readonly viewed: View | undefined = undefined;

  /** An empty surface, 1 to 8192 pixels a side: all index 0, or all transparent if it is RGBA. */
  constructor(width: number, height: number, format: SurfaceFormat = "indexed") {
    super(new PixelStore(width, height, format));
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
    return (this.viewed ?? this.pen.store).width;
  }

  /** In pixels. */
  get height(): number {
    return (this.viewed ?? this.pen.store).height;
  }

  /** Whether its pixels are palette indices or RGBA colours. */
  get format(): SurfaceFormat {
    return this.pen.store.format;
  }

  /** @internal Changes whenever its pixels do. */
  get version(): number {
    return this.pen.store.version;
  }

  /** @internal What to read when it is a source: a store of exactly its size. */
  get pixels(): PixelStore {
    if (this.viewed !== undefined) return this.viewed.pixels;

    const { store } = this.pen;
    store.deferred?.catchUp();
    return store;
  }

  /**
   * Replaces every pixel inside the clip with a colour, without blending. With no colour it empties them:
   * to index 0, or to transparent on an RGBA surface.
   */
  clear(color: Color = this.empty): void {
    const { pen } = this;
    if (pen.store.deferred?.clear(pen, color)) return;
    fillRect(pen.dipToReplace(color), pen.originX, pen.originY, this.width, this.height);
  }

  /** The index of a pixel, or its `rgb()` colour on an RGBA surface. Off the surface, pixels are empty. */
  getPixel(x: number, y: number): Color {
    const { store, bounds } = this.pen;
    const column = this.column(x);
    const row = this.row(y);
    if (!(column >= bounds.left && column < bounds.right && row >= bounds.top && row < bounds.bottom))
      return this.empty;

    store.beginRead();
    const offset = row * store.width + column;
    return store.indexed ? store.bytes[offset] : colorOfWord(store.words[offset]);
  }

  /**
   * Writes text from a top left corner, in lines 11 pixels high; `\n` starts a new one. The font has
   * Latin, Greek, Cyrillic and kana, and shows a box for a character that it lacks. The default colour is 7.
   *
   * @example
   * screen.print("Game over", screen.width / 2, 80, 8, { align: "center", scale: 2, outline: 0 });
   */
  print(text: string | number, x: number, y: number, color: Color = 7, options?: TextOptions): void {
    const { pen } = this;
    const letters = String(text);
    const left = this.column(x);
    const top = this.row(y);
    if (pen.store.deferred?.text(letters, left, top, color, options)) return;

    if (options) typeset(pen, letters, left, top, color, options);
    else printText(pen.dip(color), letters, left, top);
  }

  /** The size in pixels of what `print` would write, without any outline. */
  measureText(text: string | number, options?: TextOptions): { width: number; height: number } {
    return options ? measureTypeset(String(text), options) : measureText(String(text));
  }

  /**
   * Draws a surface with its top left corner at `x`, `y`, leaving out the game's transparent colour
   * (index 0, unless you change it). A surface may be drawn on itself.
   *
   * @example
   * screen.draw(sprite.frame("run", 0), x, y, { flipX: speed < 0 });
   */
  draw(source: Surface, x: number, y: number, options?: DrawOptions): void {
    const pixels = pixelsOfSource(source);
    const flips = options ? flipsAlone(options) : 0;

    if (flips >= 0) drawWhole(this.pen, pixels, this.column(x), this.row(y), flips);
    else if (options) this.drawWith(options, pixels, x, y);
  }

  /**
   * Draws a frame or a panel at any size: the source's corners as they are, and the rest stretched.
   *
   * @example
   * screen.drawNinePatch(panel.frame(), 20, 160, 280, 60, { center: panel.slice("box")?.center });
   */
  drawNinePatch(
    source: Surface,
    x: number,
    y: number,
    width: number,
    height: number,
    options?: NinePatchOptions,
  ): void {
    const area = { x: this.column(x), y: this.row(y), width: Math.floor(width), height: Math.floor(height) };
    this.pen.store.deferred?.catchUp();
    drawNinePatch(this.pen, pixelsOfSource(source), area, options);
  }

  /**
   * Fills triangles with colours that blend between their corners, or with a source stretched over them.
   *
   * @example
   * screen.drawTriangles([{ x: 0, y: 0, color: 8 }, { x: 60, y: 0, color: 11 }, { x: 30, y: 50, color: 12 }]);
   */
  drawTriangles(vertices: readonly Vertex[], options?: TriangleOptions): void {
    drawTriangles(this.pen, this.column(0), this.row(0), vertices, options);
  }

  /**
   * Runs a Kage shader for each pixel of a rectangle. Its first image, if it has one, is stretched over that.
   *
   * @example
   * screen.drawShader(game.assets.shader("plasma"), 0, 0, 320, 240, { uniforms: { Time: game.time } });
   */
  drawShader(
    shader: Shader,
    x: number,
    y: number,
    width: number,
    height: number,
    options?: ShaderOptions,
  ): void {
    checked(shader).drawRect(this, { x, y, width, height }, options);
  }

  /** Runs a Kage shader for each pixel of some triangles, which are given as for `drawTriangles`. */
  drawShaderTriangles(
    shader: Shader,
    vertices: readonly Vertex[],
    options?: ShaderOptions & Pick<TriangleOptions, "indices">,
  ): void {
    checked(shader).drawTriangles(this, vertices, options);
  }

  /**
   * Draws a map's visible layers, or just the one named, with its top left corner at `x`, `y`. Only the
   * cells in view cost time.
   *
   * @example
   * screen.drawMap(game.assets.map("level"), 0, 0, { layer: "front" });
   */
  drawMap(map: DrawableMap, x = 0, y = 0, options?: MapDrawOptions): void {
    if (!map?.layersToDraw) throw new TypeError('drawMap() takes a map, such as game.assets.map("level").');
    currentConsole()?.mapObserver?.noteDrawn(map, this, x, y);

    drawMapStack(this, map, x, y, options);
  }

  /**
   * A rectangle of this surface that shares its pixels, with coordinates, a camera and a clip of its own.
   * Drawing on either shows in both. Whatever of it lies outside this surface is empty.
   *
   * @example
   * const leftHalf = screen.view(0, 0, screen.width / 2, screen.height);
   */
  view(x: number, y: number, width: number, height: number): Surface {
    return makeView(
      new Surface(1, 1),
      this,
      Math.floor(x),
      Math.floor(y),
      Math.floor(width),
      Math.floor(height),
    );
  }

  /** A new surface with a copy of a rectangle of this one. */
  crop(x: number, y: number, width: number, height: number): Surface {
    return this.view(x, y, width, height).clone();
  }

  /** A new surface with these pixels stretched to another size: the nearest, or with `smooth` a mix. */
  resize(width: number, height: number, options: { smooth?: boolean } = {}): Surface {
    const result = new Surface(Math.floor(width), Math.floor(height), this.format);
    resample(this.pixels, result.pixels, options);
    return result;
  }

  /** A new surface with these pixels in a format. Colours become the palette's nearest, and transparency stays. */
  convert(format: SurfaceFormat, options: { dither?: boolean } = {}): Surface {
    const result = new Surface(this.width, this.height, format);
    resample(this.pixels, result.pixels, options);
    return result;
  }

  /** Visits each row from the top: a byte for each pixel, or red, green, blue and opacity. It is far faster than `getPixel`. */
  readRows(visit: (pixels: Uint8Array, y: number) => void): void {
    visitRows(this, visit, false);
  }

  /**
   * As `readRows`, but the surface then takes the changed rows, whatever its camera and clip.
   *
   * @example
   * screen.editRows((pixels, y) => pixels.fill(y % 16));
   */
  editRows(visit: (pixels: Uint8Array, y: number) => void): void {
    visitRows(this, visit, true);
  }

  /** A new surface with a copy of these pixels, and no camera or clip. */
  clone(): Surface {
    return Surface.fromPicture(this.toPicture());
  }

  /** @internal Replaces the pixels, and the size and format if they differ, for all who hold this surface. */
  load({ width, height, format, bytes }: PictureData): void {
    const isSameShape = width === this.width && height === this.height && format === this.format;
    if (this.viewed) {
      if (isSameShape) this.viewed.paste(bytes);
      return;
    }

    if (!isSameShape) this.pen.use(new PixelStore(width, height, format, this.version));
    this.pen.store.copyFrom(bytes);
  }

  /** @internal The bytes are a copy. */
  toPicture(): PictureData {
    const store = this.pixels;
    store.beginRead();
    return { width: store.width, height: store.height, format: store.format, bytes: store.bytes.slice() };
  }

  private drawWith(options: DrawOptions, source: PixelStore, x: number, y: number): void {
    const column = this.column(options.anchor ? x - anchorOffset("x", source.width, options) : x);
    const row = this.row(options.anchor ? y - anchorOffset("y", source.height, options) : y);
    const draw = needsPainting(options) ? drawPainted : drawSource;
    if (!this.pen.store.deferred?.spriteWith(draw, source, column, row, options))
      draw(this.pen, source, column, row, options);
  }

  private get empty(): Color {
    return this.pen.store.indexed ? 0 : colorOfWord(0);
  }
}

function pixelsOfSource(source: Surface): PixelStore {
  const pixels = source?.pixels;
  if (pixels === undefined) throw new TypeError("draw() takes a Surface, such as a sprite's frame().");
  return pixels;
}

function needsPainting({ rotation, scale, matrix, swap, colorMatrix, blend }: DrawOptions): boolean {
  const isMoved =
    (rotation !== undefined && rotation !== 0) ||
    (scale !== undefined && scale !== 1) ||
    matrix !== undefined;
  return isMoved || (swap ?? colorMatrix ?? blend) !== undefined;
}

/** −1 if the options ask for more than flips. */
function flipsAlone(options: DrawOptions): number {
  const isMore = (options.region ?? options.alpha ?? options.anchor) !== undefined || needsPainting(options);
  return isMore ? -1 : flipBits(options.flipX, options.flipY);
}

function checked(shader: Shader): Shader {
  if (!shader?.data?.glsl) throw new TypeError('This takes a shader, such as game.assets.shader("glow").');
  return shader;
}
