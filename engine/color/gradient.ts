import type { Color } from "../graphics/color";
import type { Area } from "../graphics/draw-options";
import { paint } from "../graphics/paint/each-pixel";
import { Palette } from "../graphics/palette";
import type { Surface } from "../graphics/surface";
import type { Point } from "../math/vec";
import { type ColorSpace, checkSpace, mix } from "./mix";

/** A colour and its place along a gradient. */
export interface GradientStop {
  /** From 0 to 1. Two stops at one place make a hard edge. */
  at: number;
  /** A palette index or an `rgb()` colour. */
  color: Color;
}

/** How a gradient gets from each stop to the next. */
export interface GradientOptions {
  /** Where the colours are mixed: `"rgb"` unless you say. */
  space?: ColorSpace;
  /** Never mixes: each colour holds until the next stop, and bare colours get equal bands. */
  stepped?: boolean;
}

/** How a gradient is put on a surface. */
export interface GradientFillOptions {
  /** The rectangle to fill: all that is in view unless you say. */
  area?: Area;
  /** Uses only the stops' own colours, in a 4 × 4 pattern: the way to shade with a small palette. */
  dither?: boolean;
}

/** A fill mixes each of this many shades once at most. */
const SHADES = 1024;
const BAYER = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];

/**
 * A colour for every amount from 0 to 1.
 *
 * @example
 * const fire = new Gradient([rgb(0, 0, 0), rgb(255, 60, 0), rgb(255, 240, 160)], { space: "lab" });
 * screen.fillCircle(x, y, 3, fire.at(heat));
 */
export class Gradient {
  private readonly stops: GradientStop[];
  private readonly space: ColorSpace;
  private readonly stepped: boolean;

  /** @param colors Stops in any order, or colours or a palette to spread evenly. */
  constructor(colors: readonly (Color | GradientStop)[] | Palette, options: GradientOptions = {}) {
    this.space = options.space ?? "rgb";
    this.stepped = options.stepped ?? false;
    checkSpace(this.space);

    const list =
      colors instanceof Palette
        ? Array.from({ length: colors.size }, (_, index) => colors.get(index))
        : colors;
    if (!(list?.length > 0)) throw new RangeError("A gradient needs a list of at least one colour.");

    const gaps = this.stepped ? list.length : Math.max(list.length - 1, 1);
    this.stops = list
      .map((stop, index) =>
        typeof stop === "number" ? { at: index / gaps, color: stop } : checked(stop, index),
      )
      .sort((first, second) => first.at - second.at);
  }

  /** The colour at an amount from 0 to 1. Beyond the first and last stops, their colours go on. */
  at(amount: number): Color {
    const next = this.stopAfter(amount);
    const from = this.stops[Math.max(next - 1, 0)];
    const to = this.stops[next] ?? from;
    if (from === to || this.stepped) return from.color;
    return mix(from.color, to.color, (amount - from.at) / (to.at - from.at), this.space);
  }

  /** Fills with straight bands, from amount 0 at one point to 1 at another. */
  fillLinear(surface: Surface, from: Point, to: Point, options: GradientFillOptions = {}): void {
    const across = to.x - from.x;
    const down = to.y - from.y;
    const squared = across * across + down * down;
    this.fill(surface, options, (x, y) => ((x - from.x) * across + (y - from.y) * down) / squared);
  }

  /** Fills with rings, from amount 0 at the centre to 1 at a radius in pixels. */
  fillRadial(surface: Surface, center: Point, radius: number, options: GradientFillOptions = {}): void {
    this.fill(surface, options, (x, y) => {
      const across = x - center.x;
      const down = y - center.y;
      return Math.sqrt(across * across + down * down) / radius;
    });
  }

  private fill(
    surface: Surface,
    options: GradientFillOptions,
    amountAt: (x: number, y: number) => number,
  ): void {
    const shades = new Array<Color | undefined>(SHADES + 1);

    const colorAt = (x: number, y: number) => {
      const amount = amountAt(x + 0.5, y + 0.5);
      if (Number.isNaN(amount)) return undefined;
      if (this.stepped || amount < 0 || amount >= 1) return this.at(amount);
      if (options.dither) return this.dithered(amount, (BAYER[(y & 3) * 4 + (x & 3)] + 0.5) / 16);

      const shade = Math.round(amount * SHADES);
      shades[shade] ??= this.at(shade / SHADES);
      return shades[shade];
    };
    paint(surface, colorAt, options.area);
  }

  private dithered(amount: number, threshold: number): Color {
    const next = this.stopAfter(amount);
    const from = this.stops[Math.max(next - 1, 0)];
    const to = this.stops[next] ?? from;
    return amount - from.at > threshold * (to.at - from.at) ? to.color : from.color;
  }

  private stopAfter(amount: number): number {
    let index = 0;
    while (index < this.stops.length && this.stops[index].at <= amount) index++;
    return index;
  }
}

function checked(stop: GradientStop, index: number): GradientStop {
  if (!(stop?.at >= 0 && stop.at <= 1) || typeof stop.color !== "number") {
    throw new RangeError(
      `Stop ${index} of the gradient must be a colour, or { at, color } with "at" from 0 to 1.`,
    );
  }
  return { at: stop.at, color: stop.color };
}
