// Changes to a map's structure. None touches the map that it is given.

import type { MapLayerData } from "../../../engine/base/game-data";
import type { AssetDocument, MapDocument } from "../../../engine/formats/document/documents";
import { type LayerSettings, settingsOf } from "../../../engine/formats/map/layer-settings";
import type { Grid } from "../../../engine/graphics/grid";
import { CellScan } from "../../model/documents/cell-scan";
import { same } from "../../model/documents/patch";
import type { LayerPlan } from "../../parts/drawing/LayerList";
import type { Stamp } from "../../parts/drawing/paper";
import { type Box, blankGrid, crop, mapGrid, overlay, type Size } from "../../parts/grids/grids";

export function withLayerGrid(map: MapDocument, layer: number, grid: Grid): MapDocument {
  return { ...map, layers: map.layers.with(layer, { ...map.layers[layer], grid }) };
}

export function withLayerSettings(
  map: MapDocument,
  index: number,
  change: Partial<LayerSettings>,
): MapDocument {
  const layer = map.layers[index];
  return {
    ...map,
    layers: map.layers.with(index, { ...settingsOf({ ...layer, ...change }), grid: layer.grid }),
  };
}

function checkMerge([lower, upper]: readonly MapLayerData[]): void {
  const locked = [lower, upper].find((layer) => layer.locked);
  if (locked) throw new Error(`${locked.name} is locked. Unlock it to merge the two layers.`);
  if (lower.opacity !== upper.opacity || !same(lower.parallax, upper.parallax))
    throw new Error(
      `${lower.name} and ${upper.name} differ in opacity or parallax. Make them alike to merge them.`,
    );
}

export function withLayers(map: MapDocument, plans: readonly LayerPlan[]): MapDocument {
  const blank = blankGrid(map, map.layers[0].grid);
  const layers = plans.map(({ name, visible, from }) => {
    const sources = from.map((layer) => map.layers[layer]);
    if (sources.length > 1) checkMerge(sources);

    const grids = sources.map(({ grid }) => grid);
    return { ...settingsOf({ ...sources[0], name, visible }), grid: overlay(blank, grids) };
  });
  return { ...map, layers };
}

function isOutside({ x, y, width, height }: Box, map: Size, tileSize: number): boolean {
  const isBefore = (start: number, length: number): boolean => start < 0 && start + length <= 0;
  return isBefore(x, width) || isBefore(y, height) || x >= map.width * tileSize || y >= map.height * tileSize;
}

/** The indices of the objects that had some part on the map, and have none after it is reframed. */
export function objectsLeftOutside(before: MapDocument, after: MapDocument, tileSize: number): number[] {
  return [...after.objects.keys()].filter(
    (index) =>
      isOutside(after.objects[index], after, tileSize) && !isOutside(before.objects[index], before, tileSize),
  );
}

/** Brings some objects to the nearest edge. */
export function withObjectsInside(
  map: MapDocument,
  indices: readonly number[],
  tileSize: number,
): MapDocument {
  const within = (start: number, length: number, cells: number): number =>
    Math.max(0, Math.min(start, cells * tileSize - (length || tileSize)));
  const objects = map.objects.map((object, index) =>
    indices.includes(index)
      ? {
          ...object,
          x: within(object.x, object.width, map.width),
          y: within(object.y, object.height, map.height),
        }
      : object,
  );
  return { ...map, objects };
}

/** The cells under a box, which may reach outside, as the whole map. Objects stay on the cells that they stood on. */
export function reframedMap(map: MapDocument, box: Box, tileSize: number): MapDocument {
  return {
    ...map,
    width: box.width,
    height: box.height,
    layers: map.layers.map((layer) => ({ ...layer, grid: crop(layer.grid, box) })),
    objects: map.objects.map((object) => ({
      ...object,
      x: object.x - box.x * tileSize,
      y: object.y - box.y * tileSize,
    })),
  };
}

/** The stamp in the map's own values, and the map with any symbols that it lacked. */
export function adoptStamp(
  map: MapDocument,
  { grid, symbols = [] }: Stamp,
): { asset: MapDocument; grid: Grid } {
  const used = [...new Set(grid.cells)].map((value) => symbols[value]);
  const known = new Set(map.symbols);
  const lacking = [...new Set(used)].filter((symbol) => !known.has(symbol));
  const asset = lacking.length > 0 ? { ...map, symbols: [...map.symbols, ...lacking] } : map;

  const valuesByName = new Map(asset.symbols.map((symbol, value) => [symbol, value]));
  const values = symbols.map((symbol) => valuesByName.get(symbol) ?? 0);
  return { asset, grid: mapGrid(grid, (value) => values[value]) };
}

/** The rows that look different after a change of cells alone, with their neighbours, whose terrain may follow. */
export function changedRows(before?: AssetDocument, after?: AssetDocument): Box | undefined {
  if (before?.kind !== "map" || after?.kind !== "map") return undefined;

  const { width, height, layers } = after;
  const sameShape =
    before.width === width && before.height === height && before.layers.length === layers.length;
  if (!sameShape || before.objects !== after.objects) return undefined;

  const rows = layers.flatMap(({ grid }, layer) => {
    const earlier = before.layers[layer].grid;
    const scan = new CellScan(earlier.cells, grid.cells);
    const found: number[] = [];
    for (
      let cell = earlier === grid ? -1 : scan.next(0);
      cell >= 0;
      cell = scan.next((found[found.length - 1] + 1) * width)
    ) {
      found.push(Math.floor(cell / width));
    }
    return found;
  });
  return rows.length === 0
    ? undefined
    : { x: 0, y: Math.min(...rows) - 1, width, height: Math.max(...rows) - Math.min(...rows) + 3 };
}
