import type { Font } from "fontkit";
import { commonDivisor } from "../../../math/common-divisor";
import { contoursOf, eachLine } from "./contours";

const LARGEST_DESIGN = 64;
/** How far from a pixel's corner a point may lie, since a font's units are whole numbers. */
const TOLERANCE = 0.1;
const SAMPLES = 40;

/** For a font whose glyphs are made of squares, the size at which each is a pixel. It may be a fraction. */
export function designSizeOf(font: Font, codes: readonly number[]): number | undefined {
  const letters = codes.filter((code) => code >= 48);
  const places = new Set<number>();
  let isSquare = true;

  for (const code of (letters.length > 0 ? letters : codes).slice(0, SAMPLES)) {
    eachLine(contoursOf(font.glyphForCodePoint(code).path.commands, 1), (from, to) => {
      isSquare &&= from[0] === to[0] || from[1] === to[1];
      places.add(Math.abs(from[0])).add(Math.abs(from[1]));
    });
    if (!isSquare) return undefined;
  }

  const unit = [...places].map(Math.round).reduce(commonDivisor, 0);
  if (unit === 0) return undefined;
  if (font.unitsPerEm / unit <= LARGEST_DESIGN) return font.unitsPerEm / unit;

  for (let size = 4; size <= LARGEST_DESIGN; size++) {
    const inPixels = [...places].map((place) => (place * size) / font.unitsPerEm);
    if (inPixels.every((place) => Math.abs(place - Math.round(place)) <= TOLERANCE)) return size;
  }
  return undefined;
}
