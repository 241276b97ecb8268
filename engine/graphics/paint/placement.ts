import { cos, sin } from "../../math/trigonometry";
import type { DrawOptions } from "../draw-options";

/** Pixels are sampled this far past their centres, so that one on an edge falls the same way under any flip. */
export const NUDGE = 1e-7;
/** It differs, or the two would cancel on a diagonal. */
export const NUDGE_DOWN = 7e-8;

const GRID = 0x40_0000_0000;

/** Cut to 38 binary places. Walking a source by such steps is exact, in doubles and in a kernel's integers alike. */
export function onGrid(value: number): number {
  return Math.floor(value * GRID) / GRID;
}

/** A quarter turn's cosine is not quite zero in floating point. */
function snapped(value: number): number {
  return Math.abs(value) < 1e-12 ? 0 : value;
}

/** Where a source lands when it is flipped, scaled and turned, and which part of it each pixel shows. */
export class Placement {
  /** It covers no pixel outside these. The right and the bottom are the first that it does not. */
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  /** How far the source moves from one pixel to the next on its right. */
  stepU = 0;
  stepV = 0;
  /** And to the next below it. */
  downU = 0;
  downV = 0;
  /** The source's size, and where its corner lands. */
  width = 0;
  height = 0;
  x = 0;
  y = 0;

  aim(width: number, height: number, x: number, y: number, options: DrawOptions = {}): this {
    const { scale = 1, rotation = 0, pivot, matrix, flipX, flipY } = options;
    const scaleX = typeof scale === "number" ? scale : scale.x;
    const scaleY = typeof scale === "number" ? scale : scale.y;
    const cosine = rotation === 0 ? 1 : snapped(cos(rotation));
    const sine = rotation === 0 ? 0 : snapped(sin(rotation));

    // From the pivot to the corner, scaled but not yet turned.
    const pivotX = pivot?.x ?? width / 2;
    const pivotY = pivot?.y ?? height / 2;
    const cornerX = ((flipX ? width : 0) - pivotX) * scaleX;
    const cornerY = ((flipY ? height : 0) - pivotY) * scaleY;

    let a = cosine * (flipX ? -scaleX : scaleX);
    let b = sine * (flipX ? -scaleX : scaleX);
    let c = -sine * (flipY ? -scaleY : scaleY);
    let d = cosine * (flipY ? -scaleY : scaleY);
    let e = pivotX * (pivot ? 1 : Math.abs(scaleX)) + cosine * cornerX - sine * cornerY;
    let f = pivotY * (pivot ? 1 : Math.abs(scaleY)) + sine * cornerX + cosine * cornerY;

    if (matrix) {
      [a, b] = [matrix.a * a + matrix.c * b, matrix.b * a + matrix.d * b];
      [c, d] = [matrix.a * c + matrix.c * d, matrix.b * c + matrix.d * d];
      [e, f] = [matrix.a * e + matrix.c * f + matrix.e, matrix.b * e + matrix.d * f + matrix.f];
    }

    this.width = width;
    this.height = height;
    this.x = x + e;
    this.y = y + f;
    this.span(a, b, c, d);
    return this;
  }

  /** How far across the source the middle of a pixel is. */
  u(column: number, row: number): number {
    return (column - this.x + (0.5 + NUDGE)) * this.stepU + (row - this.y + (0.5 + NUDGE_DOWN)) * this.downU;
  }

  v(column: number, row: number): number {
    return (column - this.x + (0.5 + NUDGE)) * this.stepV + (row - this.y + (0.5 + NUDGE_DOWN)) * this.downV;
  }

  /** The first column of a row, from `least` on, that shows the source. There may be none before `most`. */
  firstIn(row: number, least: number, most: number): number {
    const u = this.u(least, row);
    const v = this.v(least, row);
    const ahead = Math.max(entry(u, this.stepU, this.width), entry(v, this.stepV, this.height), 0);

    let column = least + Math.floor(ahead);
    for (let tries = 0; tries < 2 && column < most; tries++, column++)
      if (this.covers(column, row)) return column;
    return most;
  }

  /** The column after the last that shows the source, in a row whose `first` does. */
  endIn(row: number, least: number, first: number, most: number): number {
    const u = this.u(least, row);
    const v = this.v(least, row);
    const ahead = Math.min(exit(u, this.stepU, this.width), exit(v, this.stepV, this.height));

    let column = Math.min(least + Math.floor(Math.max(ahead, 0)) + 1, most);
    while (column > first && !this.covers(column - 1, row)) column--;
    return column;
  }

  private covers(column: number, row: number): boolean {
    const u = this.u(column, row);
    const v = this.v(column, row);
    return u >= 0 && u < this.width && v >= 0 && v < this.height;
  }

  /** One that is flat, or has a wild number in it, covers nothing. */
  private span(a: number, b: number, c: number, d: number): void {
    const { x, y, width, height } = this;
    const area = a * d - b * c;
    this.stepU = d / area;
    this.stepV = -b / area;
    this.downU = -c / area;
    this.downV = a / area;

    const isSound = Number.isFinite(
      x + y + area + width + height + this.stepU + this.stepV + this.downU + this.downV,
    );
    this.left = isSound ? Math.floor(x + Math.min(a * width, 0) + Math.min(c * height, 0)) : 0;
    this.top = isSound ? Math.floor(y + Math.min(b * width, 0) + Math.min(d * height, 0)) : 0;
    this.right = isSound ? Math.ceil(x + Math.max(a * width, 0) + Math.max(c * height, 0)) : 0;
    this.bottom = isSound ? Math.ceil(y + Math.max(b * width, 0) + Math.max(d * height, 0)) : 0;
  }
}

/** The steps after which a value comes into the range from 0 to `size`. */
function entry(value: number, step: number, size: number): number {
  return step === 0 ? 0 : ((step > 0 ? 0 : size) - value) * (1 / step);
}

function exit(value: number, step: number, size: number): number {
  return step === 0 ? Infinity : ((step > 0 ? size : 0) - value) * (1 / step);
}
