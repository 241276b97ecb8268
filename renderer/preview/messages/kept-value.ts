import type { PictureData } from "../../../engine/base/game-data";

/** A value of a cart as plain data, which can cross from one build's worker to the next. */
export type KeptValue =
  | { is: "plain"; value: unknown }
  /** What each build has its own of, such as `game.screen` or a sprite. */
  | { is: "shared"; name: string }
  /** A function, or something else that cannot be copied: the new build's own stands. */
  | { is: "own" }
  /** The object at this place in the table, so that cycles and sharing survive. */
  | { is: "object"; id: number };

export type KeptObject =
  | { type: "fields"; className: string; fields: [string, KeptValue][] }
  | { type: "array" | "set"; items: KeptValue[] }
  | { type: "map"; entries: [KeptValue, KeptValue][] }
  | { type: "surface"; className: string; picture: PictureData; fields: [string, KeptValue][] }
  | { type: "copy"; value: ArrayBufferView | Date | RegExp };

/** All that a run hands to the next. */
export interface KeptState {
  tick: number;
  /** By the name that the cart gave to `game.keep`. */
  values: [string, KeptValue][];
  objects: KeptObject[];
}
