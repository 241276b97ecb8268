// A tile may have a name such as "brick", which cannot stand in a row. The legend lends it a symbol.

import { quoted } from "../../problems/wording";
import type { MapDocument } from "../document/documents";
import { entriesOf, textOf } from "../yaml/fields";
import { errorAt, type YamlNode } from "../yaml/tree";
import { EMPTY_SYMBOL, isSymbol } from "./symbols";

/** Names by the symbol that stands for each. */
export type Legend = ReadonlyMap<string, string>;

export function readLegend(node: YamlNode | undefined): Legend {
  const legend = new Map<string, string>();
  for (const { key, value } of node ? entriesOf(node, "legend") : []) {
    const symbol = key.value.normalize();
    if (!isSymbol(symbol) || symbol === EMPTY_SYMBOL || legend.has(symbol)) {
      throw errorAt(
        key,
        `${quoted(symbol)} cannot be in the legend. Use one character, other than a dot, once`,
      );
    }
    legend.set(symbol, textOf(value, "a tile's name"));
  }
  return legend;
}

/**
 * The letters that are lent, in order. Over 2,000 are one column wide, read from left to right and join no
 * neighbour: Latin, Greek, Cyrillic, Armenian, Georgian, Cherokee and syllabics. Only then come wide ones.
 */
const LENT_RANGES = [
  [0x41, 0x1bf],
  [0x1cd, 0x1f0],
  [0x1f4, 0x2a2],
  [0x391, 0x3ff],
  [0x400, 0x52f],
  [0x1e00, 0x1eff],
  [0x1f00, 0x1ffc],
  [0x531, 0x556],
  [0x561, 0x586],
  [0x10d0, 0x10fa],
  [0x13a0, 0x13f4],
  [0x1401, 0x166c],
  [0x4e00, 0x9fa5],
  [0xac00, 0xd7a3],
  [0x20000, 0x2a6d6],
];

function* symbolsToLend(): Generator<string, undefined> {
  for (const [first, last] of LENT_RANGES) {
    for (let code = first; code <= last; code++) {
      const symbol = String.fromCodePoint(code);
      if (/\p{L}/u.test(symbol) && isSymbol(symbol)) yield symbol;
    }
  }
}

/** Has an entry for each name on the map that needs one, with the `previous` symbol where it can. */
export function legendFor(map: MapDocument, previous: Legend = new Map()): Legend {
  if (map.symbols.every(isSymbol)) return new Map();

  const names = namesInUse(map);
  const legend = new Map([...previous].filter(([symbol, name]) => names.has(name) && !names.has(symbol)));
  const lent = new Set(legend.values());

  const symbols = symbolsToLend();
  for (const name of names) {
    if (isSymbol(name) || lent.has(name)) continue;

    let symbol = symbols.next().value;
    while (symbol && (names.has(symbol) || legend.has(symbol))) symbol = symbols.next().value;
    if (!symbol) break;
    legend.set(symbol, name);
  }
  return legend;
}

/** A name that has taken another's place among a map's symbols keeps its letter, so that no row changes. */
export function afterRenames(legend: Legend, before: readonly string[], after: readonly string[]): Legend {
  const [old, kept] = [new Set([...before, ...legend.values()]), new Set(after)];
  const heirs = new Map(before.map((name, value) => [name, after.at(value)]));
  return new Map(
    [...legend].map(([symbol, name]) => {
      const heir = kept.has(name) ? undefined : heirs.get(name);
      return [symbol, heir === undefined || old.has(heir) || isSymbol(heir) ? name : heir];
    }),
  );
}

/** What to write for each of a map's symbols. */
export function spellingsOf(symbols: readonly string[], legend: Legend): string[] {
  const lent = new Map([...legend].map(([symbol, name]) => [name, symbol]));
  return symbols.map((name) => lent.get(name) ?? name);
}

function namesInUse({ symbols, layers }: MapDocument): Set<string> {
  const used = new Uint8Array(symbols.length);
  for (const { grid } of layers) {
    for (const value of grid.cells) used[value] = 1;
  }
  return new Set(symbols.filter((_, value) => used[value]));
}
