// Changes to a map's structure. None touches the map that it is given.
import type { AssetDocument, MapDocument } from "../../../engine/formats/document/documents";
import type { Grid } from "../../../engine/graphics/grid";
import { CellScan } from "../../model/documents/cell-scan";
import type { LayerPlan } from "../../parts/drawing/LayerList";
import type { Stamp } from "../../parts/drawing/paper";
import {
  anchoredBox,
  type Box,
  blankGrid,
  crop,
  mapGrid,
  overlay,
  type Point,
  type Size,
} from "../../parts/grids/grids";

export function withLayerGrid(map: MapDocument, layer: number, grid: Grid): MapDocument {
  return { ...map, layers: map.layers.with(layer, { ...map.layers[layer], grid }) };
}

export function withLayers(map: MapDocument, plans: readonly LayerPlan[]): MapDocument {
  const blank = blankGrid(map, map.layers[0].grid);
  const layers = plans.map(({ name, visible, from }) => ({
    name,
    visible,
    grid: overlay(
      blank,
      from.map((layer) => map.layers[layer].grid),
    ),
  }));
  return { ...map, layers };
}

/** Objects stay on the cells that they stood on. */
export function resizedMap(map: MapDocument, size: Size, anchor: Point, tileSize: number): MapDocument {
  const box = anchoredBox(map, size, anchor);
  return {
    ...map,
    width: size.width,
    height: size.height,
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
  const lacking = used.filter((symbol) => !map.symbols.includes(symbol));
  const asset = lacking.length > 0 ? { ...map, symbols: [...map.symbols, ...lacking] } : map;

  const values = symbols.map((symbol) => asset.symbols.indexOf(symbol));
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
