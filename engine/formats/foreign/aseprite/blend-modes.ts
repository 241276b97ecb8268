// The colour that each blend mode makes of two opaque ones. The formulas are those of W3C's
// "Compositing and Blending", rounded where and how Aseprite rounds them.
import type { Rgb } from "../../../base/game-data";

type Mixer = (below: Rgb, above: Rgb) => Rgb;

export const NORMAL = 0;

/** The product of two fractions of 255, to the nearest. The first may be negative. */
export function times(first: number, second: number): number {
  const product = first * second + 128;
  return (product + (product >> 8)) >> 8;
}

function divide(below: number, above: number): number {
  if (below === 0) return 0;
  return below >= above ? 255 : Math.floor((below * 255 + (above >> 1)) / above);
}

function screen(below: number, above: number): number {
  return below + above - times(below, above);
}

function hardLight(below: number, above: number): number {
  return above < 128 ? times(below, 2 * above) : screen(below, 2 * above - 255);
}

function softLight(below: number, above: number): number {
  const [base, light] = [below / 255, above / 255];
  const brightest = base <= 0.25 ? ((16 * base - 12) * base + 4) * base : Math.sqrt(base);
  const lit =
    light <= 0.5 ? base - (1 - 2 * light) * base * (1 - base) : base + (2 * light - 1) * (brightest - base);
  return Math.round(lit * 255);
}

function byChannel(mix: (below: number, above: number) => number): Mixer {
  return (below, above) => [mix(below[0], above[0]), mix(below[1], above[1]), mix(below[2], above[2])];
}

function each([red, green, blue]: Rgb, change: (channel: number) => number): Rgb {
  return [change(red), change(green), change(blue)];
}

function luminosity([red, green, blue]: Rgb): number {
  return 0.3 * red + 0.59 * green + 0.11 * blue;
}

function withLuminosityOf(model: Rgb, color: Rgb): Rgb {
  const shift = luminosity(model) - luminosity(color);
  let result = each(color, (channel) => channel + shift);

  const [gray, least, most] = [luminosity(result), Math.min(...result), Math.max(...result)];
  if (least < 0) result = each(result, (channel) => gray + ((channel - gray) * gray) / (gray - least));
  if (most > 1) result = each(result, (channel) => gray + ((channel - gray) * (1 - gray)) / (most - gray));
  return result;
}

/**
 * The places of the least, middle and greatest channel. Where two are equal, Aseprite can name one place twice
 * and so leave a channel as it was. Artists see that result, so ties are broken as it breaks them.
 */
function rankChannels(color: Rgb): [least: number, middle: number, most: number] {
  const least = color.lastIndexOf(Math.min(...color));
  const most = color.lastIndexOf(Math.max(...color));

  const [red, green, blue] = color;
  const redOverGreen = red > green;
  if (redOverGreen === green > blue) return [least, 1, most];
  return [least, (redOverGreen ? red > blue : blue > red) ? 2 : 0, most];
}

function withSaturationOf(model: Rgb, color: Rgb): Rgb {
  const saturation = Math.max(...model) - Math.min(...model);
  const [least, middle, most] = rankChannels(color);
  const range = color[most] - color[least];

  const result: [number, number, number] = [...color];
  result[middle] = range > 0 ? ((color[middle] - color[least]) * saturation) / range : 0;
  result[most] = range > 0 ? saturation : 0;
  result[least] = 0;
  return result;
}

/** For the modes that work on whole colours, with channels from 0 to 1. */
function inFractions(mix: Mixer): Mixer {
  const fractions = (color: Rgb): Rgb => each(color, (channel) => channel / 255);
  return (below, above) =>
    each(mix(fractions(below), fractions(above)), (channel) => Math.trunc(255 * channel));
}

/** By their numbers in a file. A grayscale file draws those that need colour as normal. */
export const BLEND_MODES: readonly { name: string; mix: Mixer; needsColor?: boolean }[] = [
  { name: "normal", mix: (_, above) => above },
  { name: "multiply", mix: byChannel(times) },
  { name: "screen", mix: byChannel(screen) },
  { name: "overlay", mix: byChannel((below, above) => hardLight(above, below)) },
  { name: "darken", mix: byChannel(Math.min) },
  { name: "lighten", mix: byChannel(Math.max) },
  { name: "color dodge", mix: byChannel((below, above) => divide(below, 255 - above)) },
  { name: "color burn", mix: byChannel((below, above) => 255 - divide(255 - below, above)) },
  { name: "hard light", mix: byChannel(hardLight) },
  { name: "soft light", mix: byChannel(softLight) },
  { name: "difference", mix: byChannel((below, above) => Math.abs(below - above)) },
  { name: "exclusion", mix: byChannel((below, above) => below + above - 2 * times(below, above)) },
  {
    name: "hue",
    needsColor: true,
    mix: inFractions((below, above) => withLuminosityOf(below, withSaturationOf(below, above))),
  },
  {
    name: "saturation",
    needsColor: true,
    mix: inFractions((below, above) => withLuminosityOf(below, withSaturationOf(above, below))),
  },
  { name: "color", needsColor: true, mix: inFractions(withLuminosityOf) },
  {
    name: "luminosity",
    needsColor: true,
    mix: inFractions((below, above) => withLuminosityOf(above, below)),
  },
  { name: "addition", mix: byChannel((below, above) => Math.min(below + above, 255)) },
  { name: "subtract", mix: byChannel((below, above) => Math.max(below - above, 0)) },
  { name: "divide", mix: byChannel(divide) },
];
