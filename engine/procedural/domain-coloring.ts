import { hsv } from "../color/hue";
import { type Color, channels, rgb } from "../graphics/color";
import type { Area } from "../graphics/draw-options";
import { paint } from "../graphics/paint/each-pixel";
import type { Surface } from "../graphics/surface";
import { log2 } from "../math/logarithm";
import { Complex } from "./complex";
import { positive } from "./positive";

/** What {@link paintDomain} shows, and how. */
export interface DomainOptions {
  /** The rectangle that the picture takes: the surface's own size at 0, 0 unless you say. */
  area?: Area;
  /** The number in the middle of the picture: 0 unless you say. */
  center?: Complex;
  /** How much of the real axis the picture spans: 4 unless you say. */
  span?: number;
  /** A `Gradient` to go through once as the phase goes round from 0, in place of the hues. */
  colors?: { at(amount: number): Color };
  /** Shades a band for each doubling of the magnitude. */
  contours?: boolean;
}

const DARKEST_CONTOUR = 0.6;

/**
 * Pictures a complex function: each pixel is a number, with i upwards, and takes its colour from the phase
 * of the result. Positive results are red and negative ones cyan. A result that is NaN draws nothing.
 *
 * @example
 * paintDomain(screen, (z) => z.pow(3).subtract(1), { contours: true });
 */
export function paintDomain(
  surface: Surface,
  valueAt: (z: Complex) => Complex,
  options: DomainOptions = {},
): void {
  const { center = new Complex(), span = 4, colors, contours } = options;
  const area = options.area ?? { x: 0, y: 0, width: surface.width, height: surface.height };
  const step = positive("The span of a domain", span) / area.width;
  const middleX = area.x + area.width / 2 - 0.5;
  const middleY = area.y + area.height / 2 - 0.5;

  const colorAt = (x: number, y: number) => {
    const value = valueAt(new Complex(center.re + (x - middleX) * step, center.im - (y - middleY) * step));
    if (!(value instanceof Complex))
      throw new TypeError(`paintDomain()'s function must give a Complex, not ${value}.`);

    const turn = fraction(value.phase / (2 * Math.PI));
    if (Number.isNaN(turn)) return undefined;

    const color = colors ? colors.at(turn) : hsv(turn * 360, 1, 1);
    return contours ? shaded(color, value.magnitude) : color;
  };
  paint(surface, colorAt, area);
}

function shaded(color: Color, magnitude: number): Color {
  const light = DARKEST_CONTOUR + (1 - DARKEST_CONTOUR) * (fraction(log2(magnitude)) || 0);
  const [red, green, blue, alpha] = channels(color);
  return rgb(red * light, green * light, blue * light, alpha);
}

function fraction(value: number): number {
  return value - Math.floor(value);
}
