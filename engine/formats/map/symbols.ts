// What one cell of a map is. The rule is spelt out here rather than left to Intl.Segmenter, whose
// answers change between releases: a map must keep its shape.

export const EMPTY_SYMBOL = ".";

// What joins the character before it: accents, variation selectors, skin tones, tags, Hangul vowels and finals.
const JOINING = "\\p{M}\\p{Emoji_Modifier}\\u{e0020}-\\u{e007f}\\u1160-\\u11ff";
const FLAG_LETTER = "\\p{Regional_Indicator}";
const BASE = `[^\\s\\p{Cc}\\p{Cf}\\p{Cs}${JOINING}${FLAG_LETTER}]`;
const SYMBOL = `(?:${FLAG_LETTER}{2}|${BASE})(?:[${JOINING}]|\\u200d\\p{Extended_Pictographic}){0,32}`;

const CELL = new RegExp(`${SYMBOL}|[^]`, "gu");
const ONE_SYMBOL = new RegExp(`^${SYMBOL}$`, "u");
const NEEDS_SPLITTING = new RegExp(`[${JOINING}\\u200d\\u{10000}-\\u{10ffff}]`, "u");

/** Whether `name` can stand for itself in a map's rows. */
export function isSymbol(name: string): boolean {
  return ONE_SYMBOL.test(name) && name === name.normalize();
}

export function isSpace(cell: string): boolean {
  return /^\p{Zs}$/u.test(cell);
}

/** A row's cells: the row itself where each of its code units is one. Stops soon after `most`. */
export function splitCells(row: string, most: number): string | string[] {
  if (!/\P{ASCII}/u.test(row) || !NEEDS_SPLITTING.test(row)) return row;

  const cells: string[] = [];
  for (const [cell] of row.matchAll(CELL)) {
    if (cells.push(cell) > most) break;
  }
  return cells;
}
