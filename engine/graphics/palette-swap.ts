import type { ColorContext } from "./colors-in-use";
import type { PaletteSwap } from "./draw-options";
import { Palette } from "./palette";

const swapped = new WeakMap<ColorContext, ColorContext>();

/** The colours that a frame is shown in. The palette is the same object each time, and changes only when its colours do. */
export function swappedColors(colors: ColorContext, swap: PaletteSwap): ColorContext {
  const context = swapped.get(colors) ?? {
    palette: Palette.fromData({ colors: [[0, 0, 0]] }),
    transparentColor: 0,
  };
  swapped.set(colors, context);
  context.transparentColor = colors.transparentColor;

  for (let index = 0; index < 256; index++) {
    const color = colors.palette.get(swap[index] ?? index);
    if (index >= context.palette.size || context.palette.get(index) !== color)
      context.palette.set(index, color);
  }
  return context;
}
