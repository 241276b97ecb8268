import type { Color } from "../graphics/color";
import { Palette } from "../graphics/palette";
import { atan2 } from "../math/arcs";
import { exp } from "../math/exponential";
import { cos, sin } from "../math/trigonometry";
import { type Lab, toLab } from "./lab";

const DEGREE = Math.PI / 180;
/** CIEDE2000 never divides a difference in lightness by more than this. */
const MOST_LIGHTNESS_WEIGHT = 1.75;

const labsOfPalettes = /* @__PURE__ */ new WeakMap<Palette, { version: number; labs: Lab[] }>();

/**
 * How different two colours look (CIEDE2000): 0 for the same, about 1 for what can just be told apart,
 * and 100 for black and white. Opacity is ignored.
 */
export function colorDifference(first: Color, second: Color): number {
  return difference(toLab(first), toLab(second));
}

/**
 * The index of the palette's colour that looks most like this one; the lowest, if several do. It is truer
 * to the eye than `palette.nearest`, and much slower: use it to prepare pictures, not on every frame.
 */
export function nearestColor(color: Color, palette: Palette): number {
  if (!(palette instanceof Palette)) {
    throw new TypeError("nearestColor() takes a colour and then a Palette, such as game.palette.");
  }

  const wanted = toLab(color);
  let best = 0;
  let least = Infinity;

  for (const [index, other] of labsOf(palette).entries()) {
    if (Math.abs(wanted[0] - other[0]) > least * MOST_LIGHTNESS_WEIGHT) continue;

    const apart = difference(wanted, other);
    if (apart < least) [best, least] = [index, apart];
  }
  return best;
}

function labsOf(palette: Palette): Lab[] {
  const known = labsOfPalettes.get(palette);
  if (known?.version === palette.version) return known.labs;

  const labs = Array.from({ length: palette.size }, (_, index) => toLab(palette.get(index)));
  labsOfPalettes.set(palette, { version: palette.version, labs });
  return labs;
}

// The constants are those of the standard.
function difference([lightness0, a0, b0]: Lab, [lightness1, a1, b1]: Lab): number {
  const stretch = 1.5 - vividness((length(a0, b0) + length(a1, b1)) / 2) / 2;
  const chroma0 = length(a0 * stretch, b0);
  const chroma1 = length(a1 * stretch, b1);
  const meanChroma = (chroma0 + chroma1) / 2;

  const hue0 = atan2(b0, a0 * stretch) / DEGREE;
  const turn = ((atan2(b1, a1 * stretch) / DEGREE - hue0 + 540) % 360) - 180;
  const meanHue = (hue0 + turn / 2 + 360) % 360;

  const fromGrey = square((lightness0 + lightness1) / 2 - 50);
  const lightness = (lightness1 - lightness0) / (1 + (0.015 * fromGrey) / Math.sqrt(20 + fromGrey));
  const chroma = (chroma1 - chroma0) / (1 + 0.045 * meanChroma);
  const chord = 2 * Math.sqrt(chroma0 * chroma1) * sin((turn / 2) * DEGREE);
  const hue = chord / (1 + 0.015 * meanChroma * hueWeight(meanHue));

  const blueTilt = 2 * vividness(meanChroma) * sin(60 * DEGREE * exp(-square((meanHue - 275) / 25)));
  return Math.sqrt(square(lightness) + square(chroma) + square(hue) - blueTilt * chroma * hue);
}

function hueWeight(hue: number): number {
  const wave = (times: number, shift: number) => cos((times * hue + shift) * DEGREE);
  return 1 - 0.17 * wave(1, -30) + 0.24 * wave(2, 0) + 0.32 * wave(3, 6) - 0.2 * wave(4, -63);
}

function vividness(chroma: number): number {
  const ratio = chroma / 25;
  const seventhPower = square(ratio * ratio * ratio) * ratio;
  return Math.sqrt(seventhPower / (seventhPower + 1));
}

function length(a: number, b: number): number {
  return Math.sqrt(a * a + b * b);
}

function square(value: number): number {
  return value * value;
}
