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

/** Has an entry for each name on the map that needs one, with the `previous` symbol where it can. */
export function legendFor(map: MapDocument, previous: Legend = new Map()): Legend {
  if (map.symbols.every(isSymbol)) return new Map();

  const names = namesInUse(map);
  const legend = new Map([...previous].filter(([symbol, name]) => names.has(name) && !names.has(symbol)));
  const lent = new Set(legend.values());

  let code = "A".charCodeAt(0);
  for (const name of names) {
    if (isSymbol(name) || lent.has(name)) continue;

    let symbol = String.fromCodePoint(code++);
    while (!/\p{L}/u.test(symbol) || !isSymbol(symbol) || names.has(symbol) || legend.has(symbol)) {
      symbol = String.fromCodePoint(code++);
    }
    legend.set(symbol, name);
  }
  return legend;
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
