import { create } from "zustand";
import type { MapLayerData, Rgb } from "../../../engine/base/game-data";
import type { MapDocument } from "../../../engine/formats/document/documents";
import { EMPTY_SYMBOL } from "../../../engine/formats/map/symbols";
import { withSymbolRenamed } from "../../../engine/formats/references/map-links";
import { onSymbolRenamed } from "../../model/changes/symbol-renames";
import { type GameState, useGame } from "../../model/game/game";
import { viewState } from "../../parts/canvas/view-state";
import { translateHeld } from "../../parts/drawing/clipboard";
import { editWithCursor } from "../../parts/drawing/cursor-edit";
import { desks, type Paper, type Stamp } from "../../parts/drawing/paper";
import { toolEntry } from "../../parts/drawing/tools/toolbox";
import type { TileSet } from "../../parts/pictures/tile-set";
import { adoptStamp, withLayerGrid } from "./map-edits";
import { withTilesFlipped } from "./placed-tiles";

interface MapView {
  /** Until one is chosen, the fullest. */
  layer?: number;
  /** The index of the chosen object. */
  object?: number;
  /** The indices of those that are selected with it. */
  otherObjects?: readonly number[];
  /** Until one is chosen, the first tile. */
  brush?: Stamp;
  /** Markers that were added to the palette, and may not be on the map yet. */
  markers: readonly string[];
  /** The tileset that the palette shows. Until one is chosen, and after a pick, that of the brush. */
  source?: string;
  /** Whether the brush lays one of its tiles at random in each cell. */
  scatters?: boolean;
  /** The share of cells that scattering paints. All, until it is chosen. */
  density?: number;
  /** The name of the palette that the map is seen in. The game's own, until one is chosen. */
  palette?: string;
}

export const mapViews = viewState<MapView>({ markers: [] });

onSymbolRenamed((from, to) => {
  const renamed = (stamp: Stamp): Stamp => ({
    ...stamp,
    symbols: withSymbolRenamed(stamp.symbols ?? [], from, to),
  });
  translateHeld("map", renamed);
  mapViews.setAll(({ brush }) => ({ brush: brush && renamed(brush) }));
});

/** What is laid over every map. */
export const useMapOverlays = create(() => ({
  solid: false,
  screen: true,
  dimOthers: false,
  parallax: true,
}));

/** A map as its editor has it open. */
export interface MapSession extends MapView {
  path: string;
  map: MapDocument;
  tiles: TileSet;
  tileSize: number;
  layer: number;
  brush: Stamp;
}

/** A stamp from rows of symbols. */
export function stampOf(rows: readonly (readonly string[])[]): Stamp {
  const symbols = [...new Set([EMPTY_SYMBOL, ...rows.flat()])];
  const cells = Uint16Array.from(rows.flat(), (symbol) => symbols.indexOf(symbol));
  return { symbols, grid: { width: rows[0].length, height: rows.length, cells } };
}

/** Where most of a level is, and so where the first stroke most likely belongs. */
function fullestLayer({ layers }: MapDocument): number {
  if (layers.length === 1) return 0;

  const filled = layers.map(({ visible, grid }) => (visible ? grid.cells.filter(Boolean).length : -1));
  return filled.indexOf(Math.max(...filled));
}

export function mapSession(
  path: string,
  map: MapDocument,
  view: MapView,
  tiles: TileSet,
  tileSize: number,
): MapSession {
  const [first = map.symbols[1] ?? "#"] = tiles.keys();
  return {
    ...view,
    path,
    map,
    tiles,
    tileSize,
    layer: Math.min(view.layer ?? fullestLayer(map), map.layers.length - 1),
    object: view.object !== undefined && view.object < map.objects.length ? view.object : undefined,
    brush: view.brush ?? stampOf([[first]]),
  };
}

export function editMap(
  { path, layer, object }: MapSession,
  label: string,
  map: MapDocument,
  move?: Partial<MapView>,
): void {
  editWithCursor(mapViews, path, label, map, { layer, object, ...move });
}

/** Choosing tiles means wanting to paint with them, so it puts a painting tool in hand. */
export function takeBrush(path: string, brush: Stamp): void {
  mapViews.set(path, { brush });
  const { tool } = desks.get(path);
  if (toolEntry(tool).role !== "paint" || tool === "eraser") desks.set(path, { tool: "pencil" });
}

/** The colours that the map is seen in. */
export function colorsOf(
  { palette }: Pick<MapView, "palette">,
  game: GameState = useGame.getState(),
): readonly Rgb[] {
  const chosen = palette && game.assets.find(({ kind, name }) => kind === "palette" && name === palette);
  return chosen && chosen.kind === "palette" ? chosen.data.colors : game.colors;
}

function refusalOf({ name, visible, locked }: MapLayerData): string | undefined {
  if (locked) return `${name} is locked. Unlock it to draw on it.`;
  return visible ? undefined : `${name} is hidden. Show it to draw on it.`;
}

/** The right button erases. */
export function mapPaper(session: MapSession): Paper<MapDocument> {
  const { path, map, layer, brush, tiles, scatters, density = 1 } = session;
  return {
    path,
    family: "map",
    key: String(layer),
    refusal: refusalOf(map.layers[layer]),
    scatter: scatters ? density : undefined,
    flipCells: (stamp, flips) => withTilesFlipped(stamp, flips, tiles),
    read: ({ layers }) => layers[layer].grid,
    write: (asset, grid) => withLayerGrid(asset, layer, grid),
    reveal: () => mapViews.set(path, { layer }),
    brush: (button) => (button === "left" ? brush : stampOf([[EMPTY_SYMBOL]])),
    pick(stamp) {
      takeBrush(path, stamp);
      if (stamp.grid.cells.some(Boolean)) mapViews.set(path, { source: undefined });
    },
    adopt: adoptStamp,
    release: ({ symbols }, grid) => ({ grid, symbols }),
  };
}
