import { type CurrentConsole, setCurrentConsole } from "../../base/current-console";
import { drawLayer } from "../blit/draw-map";
import { drawWhole } from "../blit/draw-source";
import type { Color } from "../color";
import { currentColors } from "../colors-in-use";
import type { DrawOptions } from "../draw-options";
import type { DrawableLayer } from "../drawable-map";
import { Palette } from "../palette";
import type { PixelStore } from "../pixel-store";
import { type Clip, Pen, type Raster } from "../raster/pen";
import { fillRect } from "../raster/rect";
import type { TextOptions } from "../text/layout";
import { printText } from "../text/print";
import { typeset } from "../text/typeset";
import { copyDrawOptions, copyTextOptions, isNumberOrAbsent } from "./option-copies";
import { SourceCopies } from "./source-copies";

/** It bounds the memory that a cart takes by clearing the screen once and drawing for ever. */
const MOST_DRAWS = 50_000;

type DrawSprite = (pen: Pen, source: PixelStore, x: number, y: number, options: DrawOptions) => void;

/** All that a draw depends on beside its arguments. Draws in a row share one. */
interface Setting extends Clip, CurrentConsole {
  readonly pattern: number | undefined;
  /** What `palette` is a copy of, and its version at the time. */
  readonly original: Palette;
  readonly version: number;
}

/**
 * Puts off the draws on one surface, from a clear until something needs its pixels. If the next clear comes
 * first, they are never made.
 *
 * Each method says whether it took the draw. It takes only one that cannot throw, with copies of whatever
 * the cart could change. Otherwise it catches up, so that the caller can draw at once.
 *
 * The store's `beginRead` catches up too. But sprites are drawn with shared scratch objects, which catching
 * up overwrites, so code must catch up before it fills one in. `Surface.pixels` and a view's pen do so.
 */
export class DeferredDraws {
  /** Empty unless draws are being put off, and then the first covers the surface. */
  private draws: ((pen: Pen) => void)[] = [];
  private setting: Setting | undefined = undefined;
  private readonly copies = new SourceCopies();

  constructor(private readonly pen: Pen) {}

  clear(pen: Pen, color: Color): boolean {
    if (typeof color !== "number" || !(currentColors().palette instanceof Palette)) return this.decline();

    if (this.isUnclipped(pen)) this.startAfresh();
    else if (!this.isOpen) return false;

    const { width, height } = pen.store;
    return this.prepare() && this.add((later) => fillRect(later.dipToReplace(color), 0, 0, width, height));
  }

  /** An opaque rectangle over the whole surface counts as a clear. */
  rectangle(pen: Pen, color: Color, x: number, y: number, width: number, height: number): boolean {
    const covers =
      x <= 0 &&
      y <= 0 &&
      x + width >= pen.store.width &&
      y + height >= pen.store.height &&
      Number.isFinite(width + height) &&
      pen.pattern === undefined &&
      typeof color === "number" &&
      color >= 0 &&
      color < 256 &&
      this.isUnclipped(pen);
    return covers ? this.clear(pen, color) : this.shape(fillRect, color, x, y, width, height);
  }

  shape(raster: Raster, color: Color, a: number, b: number, c = 0, d = 0, e = 0, f = 0): boolean {
    if (!this.isOpen) return false;

    // The first three are floored coordinates and sizes. The others may be as the cart gave them.
    const areNumbers =
      typeof color === "number" && typeof d === "number" && typeof e === "number" && typeof f === "number";
    if (!areNumbers) return this.decline();
    return this.prepare() && this.add((pen) => raster(pen.dip(color), a, b, c, d, e, f));
  }

  text(text: string, x: number, y: number, color: Color, options: TextOptions | undefined): boolean {
    if (!this.isOpen) return false;
    if (typeof color !== "number") return this.decline();
    if (!options) return this.prepare() && this.add((pen) => printText(pen.dip(color), text, x, y));

    const copy = copyTextOptions(options);
    if (!copy) return this.decline();
    return this.prepare() && this.add((pen) => typeset(pen, text, x, y, color, copy));
  }

  sprite(source: PixelStore, x: number, y: number, flips: number): boolean {
    if (!this.isOpen) return false;

    const pixels = this.copies.ofStore(source);
    if (!pixels) return this.decline();
    return this.prepare() && this.add((pen) => drawWhole(pen, pixels, x, y, flips));
  }

  spriteWith(draw: DrawSprite, source: PixelStore, x: number, y: number, options: DrawOptions): boolean {
    if (!this.isOpen) return false;

    const copy = copyDrawOptions(options);
    const pixels = copy && this.copies.ofStore(source);
    if (!pixels) return this.decline();
    return this.prepare() && this.add((pen) => draw(pen, pixels, x, y, copy));
  }

  layer(layer: DrawableLayer, size: number, x: number, y: number): boolean {
    if (!this.isOpen) return false;

    const copy = this.copies.ofLayer(layer);
    if (!copy) return this.decline();
    return this.prepare() && this.add((pen) => drawLayer(pen, copy, size, x, y));
  }

  /** Makes the draws that are waiting. No more are put off until the next clear. */
  catchUp(): void {
    if (!this.isOpen) return;

    const { draws } = this;
    this.draws = [];
    this.setting = undefined;

    const pen = new Pen(this.pen.store);
    const outer = setCurrentConsole(undefined);
    try {
      for (const draw of draws) draw(pen);
    } finally {
      setCurrentConsole(outer);
    }
  }

  private get isOpen(): boolean {
    return this.draws.length > 0;
  }

  /** A view has a pen of its own, and is never put off. */
  private isUnclipped(pen: Pen): boolean {
    const { left, top, right, bottom, store } = pen;
    return pen === this.pen && left === 0 && top === 0 && right === store.width && bottom === store.height;
  }

  private startAfresh(): void {
    this.draws = [];
    this.setting = undefined;
    // Without its queue, `drawWhole` leaves its fast path and offers each sprite here.
    this.pen.queue = undefined;
    this.copies.allow(this.pen.store.bytes.length);
  }

  private decline(): false {
    this.catchUp();
    return false;
  }

  private add(draw: (pen: Pen) => void): true {
    this.draws.push(draw);
    this.pen.store.noteChange();
    return true;
  }

  /** Sees to it that the next draw will be made with the clip, pattern and colours of this moment. */
  private prepare(): boolean {
    if (this.draws.length >= MOST_DRAWS) return this.decline();

    const { left, top, right, bottom, pattern } = this.pen;
    const { palette, transparentColor } = currentColors();
    const last = this.setting;
    const isSame =
      last !== undefined &&
      last.original === palette &&
      last.version === palette.version &&
      last.transparentColor === transparentColor &&
      last.pattern === pattern &&
      last.left === left &&
      last.top === top &&
      last.right === right &&
      last.bottom === bottom;
    if (isSame) return true;

    const isSound =
      palette instanceof Palette && isNumberOrAbsent(pattern) && isNumberOrAbsent(transparentColor);
    if (!isSound) return this.decline();

    this.use({
      left,
      top,
      right,
      bottom,
      pattern,
      transparentColor,
      palette: this.copies.ofPalette(palette),
      original: palette,
      version: palette.version,
    });
    return true;
  }

  private use(setting: Setting): void {
    this.setting = setting;
    this.draws.push((pen) => {
      const { left, top, right, bottom } = setting;
      pen.clip(left, top, right - left, bottom - top);
      pen.pattern = setting.pattern;
      setCurrentConsole(setting);
    });
  }
}
