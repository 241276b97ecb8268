import type { CurrentConsole } from "../base/current-console";
import type { PaletteSwap } from "./draw-options";
import { Palette } from "./palette";

const swapped = new WeakMap<CurrentConsole, CurrentConsole>();

/** The console with the colours that a frame is shown in. The palette is the same object each time, and changes only when its colours do. */
export function swappedColors(colors: CurrentConsole, swap: PaletteSwap): CurrentConsole {
  const context: CurrentConsole =
    swapped.get(colors) ??
    Object.assign(Object.create(colors), { palette: Palette.fromData({ colors: [[0, 0, 0]] }) });
  swapped.set(colors, context);

  for (let index = 0; index < 256; index++) {
    const color = colors.palette.get(swap[index] ?? index);
    if (index >= context.palette.size || context.palette.get(index) !== color)
      context.palette.set(index, color);
  }
  return context;
}
