import type { CurrentConsole } from "../base/current-console";
import { currentConsole } from "../base/current-console";
import type { Color } from "./color";
import { DEFAULT_COLORS } from "./default-colors";
import { Palette } from "./palette";
import { isRgb } from "./word";

export const NO_INDEX = -1;

const DEFAULTS: CurrentConsole = {
  palette: Palette.fromData({ colors: DEFAULT_COLORS }),
  transparentColor: 0,
};

/** The colours of the console whose code is running; outside any, the default palette with 0 transparent. */
export function currentColors(): CurrentConsole {
  return currentConsole() ?? DEFAULTS;
}

/** The index that an indexed source leaves out, or `NO_INDEX`. */
export function transparentIndex(): number {
  const color = currentColors().transparentColor;
  return color === 0 ? 0 : indexOf(color);
}

function indexOf(color: Color | undefined): number {
  if (color === undefined) return NO_INDEX;
  return isRgb(color) ? currentColors().palette.nearest(color) : color & 255;
}

/** The word that an RGBA source leaves out. Only an rgb colour names one; zero is invisible anyway. */
export function transparentWord(): number {
  const color = currentColors().transparentColor;
  return color !== undefined && isRgb(color) ? color | 0 : 0;
}
