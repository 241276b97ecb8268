// New orders for a palette's colours. Colour 0 always stays first, since it is the transparent one.
import type { Rgb } from "../../../engine/base/game-data";
import { perceived, perceivedDistance } from "./color-spaces";

/** A palette to be, and how art made for the present one carries over. */
export interface Arrangement {
  colors: readonly Rgb[];
  /** For each of the 256 indices, the one that it becomes. No two become the same, so it can be undone. */
  moves: Uint8Array;
  /** Present indices whose pixels first take another present index, because their colour is going. */
  merges: ReadonlyMap<number, number>;
}

/** Below this chroma a colour counts as grey, and its hue means nothing. */
const GREY = 0.025;
const HUE_GROUPS = 12;

function nearest(color: Rgb, candidates: readonly number[], colors: readonly Rgb[]): number {
  const distance = (index: number): number => perceivedDistance(color, colors[index]);
  return candidates.reduce((best, index) => (distance(index) < distance(best) ? index : best));
}

/** Each entry is a present index, or a new colour. A colour that is left out merges into the nearest that stays. */
export function arrange(present: readonly Rgb[], entries: readonly (number | Rgb)[]): Arrangement {
  const all = Array.from({ length: 256 }, (_, index) => index);
  const vacant = all.filter((index) => typeof entries[index] !== "number");
  const moves = Uint8Array.from(all, (index) =>
    entries.includes(index) ? entries.indexOf(index) : (vacant.shift() ?? 0),
  );

  const kept = entries.filter((entry) => typeof entry === "number");
  const opaque = kept.length > 1 ? kept.slice(1) : kept;
  const merges = new Map<number, number>();
  for (const index of all) {
    // An index past the palette's end shows the colour that it wraps round to.
    const shown = index % present.length;
    if (!kept.includes(index))
      merges.set(index, shown > 0 && kept.includes(shown) ? shown : nearest(present[shown], opaque, present));
  }

  return {
    colors: entries.map((entry) => (typeof entry === "number" ? present[entry] : entry)),
    moves,
    merges,
  };
}

export function indicesOf(colors: readonly Rgb[]): number[] {
  return colors.map((_, index) => index);
}

function hueKey(color: Rgb): number {
  const { l, a, b } = perceived(color);
  const turn = (Math.atan2(b, a) / (2 * Math.PI) + 1) % 1;
  return (Math.hypot(a, b) < GREY ? -1 : Math.floor(turn * HUE_GROUPS)) + l / 2;
}

export const SORT_KEYS = {
  lightness: (color) => perceived(color).l,
  hue: hueKey,
  saturation: (color) => Math.hypot(perceived(color).a, perceived(color).b),
} satisfies Record<string, (color: Rgb) => number>;

/** The indices with those among `chosen` put in order. */
export function sortedIndices(
  colors: readonly Rgb[],
  chosen: readonly number[],
  key: (color: Rgb) => number,
): number[] {
  const places = chosen.filter((index) => index !== 0);
  const sorted = places.toSorted((first, second) => key(colors[first]) - key(colors[second]));
  return indicesOf(colors).map((index) => (places.includes(index) ? sorted[places.indexOf(index)] : index));
}

/** Other colours altogether, with each present one carried over to the nearest of them. */
export function replaceWith(present: readonly Rgb[], colors: readonly Rgb[]): Arrangement {
  const opaque = indicesOf(colors).slice(colors.length > 1 ? 1 : 0);
  const targets = present.map((color, index) => (index === 0 ? 0 : nearest(color, opaque, colors)));
  const entries = colors.map((color, index) => (targets.includes(index) ? targets.indexOf(index) : color));

  const { moves, merges } = arrange(present, entries);
  const mergedInto = (index: number): number => targets.indexOf(targets[index % present.length] || opaque[0]);
  return {
    colors,
    moves,
    merges: new Map(
      [...merges].map(([index, usual]) => [index, mergedInto(index) < 0 ? usual : mergedInto(index)]),
    ),
  };
}
