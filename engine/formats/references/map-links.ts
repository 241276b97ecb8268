// What a map names: tiles by their symbols, and perhaps other assets by its objects' types and properties.
import { printDocument } from "../assets/asset-formats";
import type { MapDocument } from "../document/documents";
import { EMPTY_SYMBOL } from "../map/symbols";
import { readMap } from "./project-index";

const counted = new WeakMap<MapDocument, Map<string, number>>();

/** How many cells hold each symbol that is in use. */
export function symbolCounts(map: MapDocument): Map<string, number> {
  const known = counted.get(map);
  if (known) return known;

  const cells = new Uint32Array(map.symbols.length);
  for (const { grid } of map.layers) for (const value of grid.cells) cells[value]++;
  const counts = new Map(
    map.symbols.flatMap((symbol, value) =>
      cells[value] && symbol !== EMPTY_SYMBOL ? [[symbol, cells[value]]] : [],
    ),
  );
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

/** A list of symbols with another in the place of `from`. The two change places if it has both. */
export function withSymbolRenamed(symbols: readonly string[], from: string, to: string): string[] {
  return symbols.map((symbol) => (symbol === from ? to : symbol === to ? from : symbol));
}

export interface MapRename {
  from: string;
  to: string;
  /** Whether the cells follow, as they do for a tile. */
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
  const hasCells = cells && symbolCounts(map).has(from);
  return printDocument(
    { ...map, objects, symbols: hasCells ? withSymbolRenamed(map.symbols, from, to) : map.symbols },
    text,
  );
}
