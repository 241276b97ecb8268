// How the pictures of a foreign file get the palette indices that our own formats hold.
import type { PictureData, Rgb } from "../../base/game-data";
import type { Grid } from "../../graphics/grid";
import { LIMITS } from "../files/limits";
import { rgbaOf } from "../foreign/images/still";
import { colorsIn, type Dithering, matchColors } from "./quantize";

/** `match` keeps the game's palette, `add` lengthens it, `own` replaces it, and `indices` keeps both as they are. */
export type PaletteChoice = "match" | "add" | "own" | "indices";

export interface ColoringOptions {
  palette: PaletteChoice;
  dithering: Dithering;
  /** The game's. */
  colors: readonly Rgb[];
}

export interface Coloring {
  /** The game's palette afterwards. */
  colors: readonly Rgb[];
  gridOf(picture: PictureData): Grid;
  losses: string[];
}

function lossesOf(pictures: readonly PictureData[], colors: readonly Rgb[]): string[] {
  const lacking = colorsIn(pictures, Number.POSITIVE_INFINITY, colors.slice(1)).length;
  const translucent = pictures.some(({ bytes }) =>
    bytes.some((value, at) => at % 4 === 3 && value > 0 && value < 255),
  );
  return [
    ...(lacking > 0 ? [`${lacking} of its colours, which become the palette's nearest`] : []),
    ...(translucent ? ["partial transparency"] : []),
  ];
}

/** `own` is the file's palette, if it has one; with `opaque`, its index 0 is a colour like any other. */
export function planColoring(
  pictures: readonly PictureData[],
  { colors: own, opaque }: { colors?: readonly Rgb[]; opaque?: boolean },
  { palette, dithering, colors: game }: ColoringOptions,
): Coloring {
  const isIndexed = pictures.every(({ format }) => format === "indexed");
  const wouldLoseZero = opaque && pictures.some(({ bytes }) => bytes.includes(0));
  if (isIndexed && own && (palette === "indices" || (palette === "own" && !wouldLoseZero))) {
    return {
      colors: palette === "own" ? own : game,
      gridOf: ({ width, height, bytes }) => ({ width, height, cells: bytes }),
      losses: [],
    };
  }

  const full = new Map(pictures.map((picture) => [picture, rgbaOf(picture, own, opaque)]));
  const kept = palette === "own" ? game.slice(0, 1) : game;
  const added =
    palette === "own" || palette === "add"
      ? colorsIn([...full.values()], LIMITS.colors - kept.length, kept.slice(1))
      : [];
  const colors = added.length > 0 ? [...kept, ...added] : game;

  return {
    colors,
    gridOf: (picture) => matchColors(full.get(picture) ?? rgbaOf(picture, own, opaque), colors, dithering),
    losses: lossesOf([...full.values()], colors),
  };
}
