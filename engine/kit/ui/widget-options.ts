import type { Area } from "../../graphics/index";
import type { Point } from "../../math/vec";
import type { Skin } from "./skin";

/** Where a menu, a button, a text field or a dialogue box is, and how it looks. The camera never moves it. */
export interface WidgetOptions {
  /** Pixels from the screen's left edge. Without it, it is in the middle. */
  x?: number;
  /** Pixels from the screen's top edge. Without it, it is in the middle, or a dialogue at the bottom. */
  y?: number;
  /** The point of it that lies at `x`, `y`, as parts of its width and height. It is the top left corner unless given. */
  anchor?: Point;
  /** In pixels. Without it, it is as wide as it needs. */
  width?: number;
  /** Its pictures, font, colours and sounds. */
  skin?: Skin;
}

export function current<Options extends object>(options: Options | (() => Options)): Options {
  return typeof options === "function" ? options() : options;
}

export function place(
  screen: { width: number; height: number },
  { x, y, anchor }: WidgetOptions,
  width: number,
  height: number,
): Area {
  return {
    x: Math.floor(x === undefined ? (screen.width - width) / 2 : x - width * (anchor?.x ?? 0)),
    y: Math.floor(y === undefined ? (screen.height - height) / 2 : y - height * (anchor?.y ?? 0)),
    width,
    height,
  };
}
