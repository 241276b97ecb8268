import { isSymbol } from "../map/symbols";

const FIRST_CHOICES = "#=%+*~^&$!?<>abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";

/** Latin, Greek and Cyrillic letters, which editors show one column wide, and then ideographs. */
const RANGES = [
  [0xc0, 0x24f],
  [0x391, 0x3c9],
  [0x410, 0x44f],
  [0x4e00, 0x9fa5],
];

/** Symbols for new tiles, the easiest to type first. */
export function* freeSymbols(taken: ReadonlySet<string>): Generator<string, undefined> {
  yield* [...FIRST_CHOICES].filter((symbol) => !taken.has(symbol));
  for (const [first, last] of RANGES) {
    for (let code = first; code <= last; code++) {
      const symbol = String.fromCodePoint(code);
      if (/\p{L}/u.test(symbol) && isSymbol(symbol) && !taken.has(symbol)) yield symbol;
    }
  }
}
