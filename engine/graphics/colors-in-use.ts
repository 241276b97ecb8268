import type { Color } from "./color";
import { DEFAULT_COLORS } from "./default-colors";
import { Palette } from "./palette";
import { isRgb } from "./word";

/** What gives colours their meaning. Each console has its own. */
export interface ColorContext {
  palette: Palette;
  transparentColor: Color | undefined;
}

export const NO_INDEX = -1;

let current: ColorContext = { palette: Palette.fromData({ colors: DEFAULT_COLORS }), transparentColor: 0 };

/** The colours of the console whose code is running; outside any, the default palette with 0 transparent. */
export function currentColors(): ColorContext {
  return current;
}

/** Makes `context` current and returns the one before it, which the caller puts back when it is done. */
export function useColors(context: ColorContext): ColorContext {
  const previous = current;
  current = context;
  return previous;
}

/** The index that an indexed source leaves out, or `NO_INDEX`. */
export function transparentIndex(): number {
  const color = current.transparentColor;
  return color === 0 ? 0 : indexOf(color);
}

function indexOf(color: Color | undefined): number {
  if (color === undefined) return NO_INDEX;
  return isRgb(color) ? current.palette.nearest(color) : color & 255;
}

/** The word that an RGBA source leaves out. Only an rgb colour names one; zero is invisible anyway. */
export function transparentWord(): number {
  const color = current.transparentColor;
  return color !== undefined && isRgb(color) ? color | 0 : 0;
}
