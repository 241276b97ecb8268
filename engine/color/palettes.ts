import { unknownName } from "../base/unknown-name";
import { Palette } from "../graphics/palette";
import { colorsOfPalette, NAMED_PALETTES } from "./named-palettes";

/** What {@link listPalettes} tells of a palette. */
export interface PaletteInfo {
  /** What {@link namedPalette} takes. */
  name: string;
  /** Whom to credit. A palette that is simply calculated has nobody. */
  author: string | undefined;
  /** How many colours it has. */
  size: number;
}

/**
 * A new copy of a well-known palette, yours to change.
 *
 * @example
 * game.palette = namedPalette("Endesga 32");
 */
export function namedPalette(name: string): Palette {
  const found = NAMED_PALETTES.find((palette) => palette.name === name);
  if (found) return Palette.fromData({ colors: colorsOfPalette(found) });

  const names = NAMED_PALETTES.map((palette) => palette.name);
  throw unknownName("named palette", name, names);
}

/** The palettes that {@link namedPalette} knows, smallest first. */
export function listPalettes(): PaletteInfo[] {
  return NAMED_PALETTES.map((palette) => ({
    name: palette.name,
    author: palette.author,
    size: colorsOfPalette(palette).length,
  }));
}
