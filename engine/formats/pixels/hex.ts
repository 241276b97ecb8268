// Pictures as hex digits, the way Tortuga writes them.
import type { Grid } from "../../graphics/grid";
import { offsetIn, type Region, Source, type TextEdit } from "../../problems/source";
import { counted, quoted } from "../../problems/wording";
import { LIMITS } from "../files/limits";

/** Hex digits for each pixel. */
export type Digits = 1 | 2;

const SPACE = 16;
const OTHER = 17;
const ASCII_VALUES = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  if (/[0-9a-f]/i.test(character)) return Number.parseInt(character, 16);
  return /\s/.test(character) ? SPACE : OTHER;
});
const SPELLINGS = Array.from({ length: 256 }, (_, value) => value.toString(16));
const PAIRS = SPELLINGS.map((spelling) => spelling.padStart(2, "0"));

/**
 * Reads a pasted hex string, `width` pixels a row. Spaces, line breaks and quotes around it are
 * passed over. It has a digit a pixel, or is pairs set apart by spaces as `printHex` gives them.
 */
export function parseHex(text: string, width: number, file = "hex"): Grid {
  const source = new Source(text, file);
  if (!Number.isInteger(width) || width < 1 || width > LIMITS.spriteSide) {
    throw source.error(0, `the width must be a whole number from 1 to ${LIMITS.spriteSide}, not ${width}`);
  }

  const region = { ...source.whole, text: withoutQuotes(text) };
  const digits = isInPairs(region.text) ? 2 : 1;
  return inRows(readPixels(source, region, digits, width * LIMITS.spriteSide), width, source, 0);
}

/** One line with a digit a pixel; with a colour above 15, pairs that each have a space after them. */
export function printHex(grid: Grid): string {
  if (digitsNeeded([grid]) === 1) return hexRows(grid, 1).join("");
  return Array.from(grid.cells, (value) => `${PAIRS[value]} `).join("");
}

export function hexRows({ width, height, cells }: Grid, digits: Digits, gap = ""): string[] {
  const spellings = digits === 1 ? SPELLINGS : PAIRS;
  return Array.from({ length: height }, (_, row) => {
    const pixels = new Array<string>(width);
    for (let column = 0; column < width; column++) pixels[column] = spellings[cells[row * width + column]];
    return pixels.join(gap);
  });
}

export function digitsNeeded(grids: readonly Grid[]): Digits {
  return grids.some(({ cells }) => cells.some((value) => value > 15)) ? 2 : 1;
}

/** Blanks out quotes around the whole text, which come along when it is copied from code. */
export function withoutQuotes(text: string): string {
  const inner = text.trim();
  const wrapped = inner.length > 1 && /["'`]/.test(inner[0]) && inner.endsWith(inner[0]);
  if (!wrapped) return text;

  const start = text.indexOf(inner[0]);
  return `${text.slice(0, start)} ${inner.slice(1, -1)} ${text.slice(start + inner.length)}`;
}

/** The region's pixels in order, of which there may be `most`. */
export function readPixels(source: Source, region: Region, digits: Digits, most: number): Uint8Array {
  const { text } = region;
  const pixels = new Uint8Array(Math.min(text.length, most));
  let count = 0;

  for (let index = 0; index < text.length; index++) {
    const value = digitAt(text, index);
    if (value === SPACE) continue;

    if (value === OTHER) {
      const character = quoted(String.fromCodePoint(text.codePointAt(index) ?? 0));
      throw source.error(offsetIn(region, index), `${character} is not a hex digit. Use 0–9 and a–f`);
    }
    if (count === most * digits) {
      throw source.error(
        offsetIn(region, index),
        `the picture is too large: it has more than ${most} pixels`,
      );
    }

    const pixel = count++ >> (digits - 1);
    pixels[pixel] = pixels[pixel] * 16 + value;
  }

  if (count % digits !== 0) {
    throw source.error(
      region.offset,
      "the picture has an odd number of digits, but needs two for each pixel",
    );
  }
  return pixels.length === count / digits ? pixels : pixels.slice(0, count / digits);
}

/** Pixels as whole rows of `width`. A fault is reported at `offset`. */
export function inRows(cells: Uint8Array, width: number, source: Source, offset: number): Grid {
  if (cells.length === 0) throw source.error(offset, "there are no pixels here. Write a hex digit for each");

  const spare = cells.length % width;
  if (spare === 0) return { width, height: cells.length / width, cells };
  throw source.error(
    offset,
    `rows of ${width} cannot be made from ${counted(cells.length, "pixel")}. Add ${width - spare} or remove ${spare}`,
  );
}

/** The region with the picture's pixels in place of its own, and its layout and letter case kept. */
export function overwritePixels(region: Region, digits: Digits, { cells }: Grid): TextEdit[] {
  const { text, offset } = region;
  const upperCase = /[A-F]/.test(text) && !/[a-f]/.test(text);
  const edits: TextEdit[] = [];
  let count = 0;

  for (let index = 0; index < text.length; index++) {
    const written = digitAt(text, index);
    if (written >= SPACE) continue;

    const pixel = cells[count >> (digits - 1)];
    const wanted = digits === 2 && count % 2 === 0 ? pixel >> 4 : pixel & 15;
    count++;
    if (wanted === written) continue;

    const digit = upperCase ? SPELLINGS[wanted].toUpperCase() : SPELLINGS[wanted];
    const last = edits.at(-1);
    if (last?.end === offset + index) Object.assign(last, { end: last.end + 1, text: last.text + digit });
    else edits.push({ start: offset + index, end: offset + index + 1, text: digit });
  }
  return edits;
}

function digitAt(text: string, index: number): number {
  const code = text.charCodeAt(index);
  if (code < 128) return ASCII_VALUES[code];
  return /\s/.test(text[index]) ? SPACE : OTHER;
}

/** Rows of a picture two pixels wide are pairs too, but they stand on lines of their own. */
function isInPairs(text: string): boolean {
  return /\S\S +\S|^\S\S $/.test(text) && !/\S{3}|(^|\s)\S(\s|$)/.test(text);
}
