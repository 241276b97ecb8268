import { unknownName } from "../base/unknown-name";
import { type Color, channels, rgb } from "../graphics/color";
import { hsl, hsv, toHsl, toHsv } from "./hue";
import { lab, toLab } from "./lab";

/** The way from one colour to another: `"lab"` looks most even, and `"hsl"` and `"hsv"` go round the hues. */
export type ColorSpace = "rgb" | "hsl" | "hsv" | "lab";

interface Conversion {
  split(color: Color): [number, number, number, number];
  join(first: number, second: number, third: number, alpha: number): Color;
  startsWithHue?: true;
}

const SPACES: Record<ColorSpace, Conversion> = {
  rgb: { split: channels, join: rgb },
  hsl: { split: toHsl, join: hsl, startsWithHue: true },
  hsv: { split: toHsv, join: hsv, startsWithHue: true },
  lab: { split: toLab, join: lab },
};

/**
 * The colour part of the way between two: at 0 or less it is `from`, and at 1 or more it is `to`. Hues go
 * the short way round. Each colour counts as much as it is opaque, so a fade to transparent keeps its tint.
 *
 * @example
 * const dusk = mix(day, night, 0.5, "lab");
 */
export function mix(from: Color, to: Color, amount: number, space: ColorSpace = "rgb"): Color {
  checkSpace(space);
  if (!(amount > 0)) return from;
  if (amount >= 1) return to;

  const { split, join, startsWithHue } = SPACES[space];
  const start = split(from);
  const end = split(to);
  if (startsWithHue) alignHues(start, end);

  const alpha = start[3] + (end[3] - start[3]) * amount;
  const share = start[3] === end[3] ? amount : (end[3] * amount) / alpha;
  const part = (index: number) => start[index] + (end[index] - start[index]) * share;
  return join(part(0), part(1), part(2), alpha);
}

/** @internal */
export function checkSpace(space: ColorSpace): void {
  if (!Object.hasOwn(SPACES, space)) throw unknownName("colour space", space, Object.keys(SPACES));
}

/** A grey has no hue of its own, so it takes the other's. */
function alignHues(start: number[], end: number[]): void {
  if (start[1] === 0) start[0] = end[0];
  else if (end[1] === 0) end[0] = start[0];
  else if (Math.abs(end[0] - start[0]) > 180) end[0] -= 360 * Math.sign(end[0] - start[0]);
}
