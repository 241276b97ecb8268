// What a map names: tiles by their symbols, and perhaps other assets by its objects' types and properties.
import { joinPlaced, splitPlaced } from "../../base/placed-symbol";
import { splitSheetSymbol } from "../../console/assets/sheet-tiles";
import { printDocument } from "../assets/asset-formats";
import type { MapDocument } from "../document/documents";
import { EMPTY_SYMBOL } from "../map/symbols";
import { readMap } from "./project-index";

const counted = new WeakMap<MapDocument, Map<string, number>>();

/** How many cells hold each symbol that is in use, flipped or not. */
export function symbolCounts(map: MapDocument): Map<string, number> {
  const known = counted.get(map);
  if (known) return known;

  const cells = new Uint32Array(map.symbols.length);
  for (const { grid } of map.layers) for (const value of grid.cells) cells[value]++;
  const counts = new Map<string, number>();
  for (const [value, name] of map.symbols.entries()) {
    const { symbol } = splitPlaced(name);
    if (cells[value] && symbol !== EMPTY_SYMBOL) counts.set(symbol, (counts.get(symbol) ?? 0) + cells[value]);
  }
  counted.set(map, counts);
  return counts;
}

/** The texts on a map's objects. The context is "type", or a property's name. */
export function objectWords({ objects }: MapDocument): { value: string; context: string }[] {
  return objects.flatMap(({ type, properties }) => [
    { value: type, context: "type" },
    ...Object.entries(properties).flatMap(([context, value]) =>
      typeof value === "string" ? { value, context } : [],
    ),
  ]);
}

/** What the symbols of a tileset's tiles start with. It stands for them all in a rename. */
export function sheetPrefix(tileset: string): string {
  return `${tileset}:`;
}

export function isOfTileset(symbol: string, tileset: string): boolean {
  const parts = splitSheetSymbol(symbol);
  return parts?.name === tileset && !/\s/.test(parts.id);
}

function symbolAfter(symbol: string, from: string, to: string): string | undefined {
  if (symbol === from) return to;
  return from.endsWith(":") && isOfTileset(symbol, from.slice(0, -1))
    ? to + symbol.slice(from.length)
    : undefined;
}

/** A list of symbols with another in the place of `from`, flips kept. The two change places if it has both. */
export function withSymbolRenamed(symbols: readonly string[], from: string, to: string): string[] {
  return symbols.map((name) => {
    const { symbol, flips } = splitPlaced(name);
    return joinPlaced(symbolAfter(symbol, from, to) ?? symbolAfter(symbol, to, from) ?? symbol, flips);
  });
}

export interface MapRename {
  from: string;
  to: string;
  /** Whether the cells follow, as they do for a tile, and for a `sheetPrefix`. */
  cells: boolean;
  /** Whether the objects' words of a context follow. */
  follows(context: string): boolean;
}

/** A map that cannot be read stays as it is. */
export function mapAfterRename(text: string, path: string, { from, to, cells, follows }: MapRename): string {
  const map = readMap(text, path);
  if (!map) return text;

  const renamed = <Value>(context: string, value: Value): Value | string =>
    value === from && follows(context) ? to : value;
  const objects = map.objects.map((object) => ({
    ...object,
    type: renamed("type", object.type),
    properties: Object.fromEntries(
      Object.entries(object.properties).map(([key, value]) => [key, renamed(key, value)]),
    ),
  }));
  const hasCells = cells && [...symbolCounts(map).keys()].some((symbol) => symbolAfter(symbol, from, to));
  return printDocument(
    { ...map, objects, symbols: hasCells ? withSymbolRenamed(map.symbols, from, to) : map.symbols },
    text,
  );
}
