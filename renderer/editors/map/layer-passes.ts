// How the editor lays a map's layers over each other.
import type { Grid } from "../../../engine/graphics/grid";
import type { Point, Size } from "../../parts/grids/grids";
import type { MapSession } from "./map-session";

const DIMMED = 0.3;

/** Neighbouring layers that can be drawn as one picture. */
export interface Pass {
  grids: Grid[];
  opacity: number;
  /** In pixels of art. */
  shift: Point;
}

interface Showing {
  dimsOthers: boolean;
  /** In pixels of art. Without it there is no parallax. */
  camera?: Point;
  /** Keeps the current layer on its cells, so that what is painted lands under the pointer. */
  holdsCurrent: boolean;
}

/** Where a game's camera would be to show a point in the middle of its screen, kept within the map. */
export function cameraAt(middle: Point, screen: Size, map: Size): Point {
  const along = (at: number, seen: number, whole: number): number =>
    Math.round(Math.max(0, Math.min(at - seen / 2, whole - seen)));
  return { x: along(middle.x, screen.width, map.width), y: along(middle.y, screen.height, map.height) };
}

/** Bottom first. When the others are dimmed, the current layer lies on top. */
export function layerPasses({ map, layer }: Pick<MapSession, "map" | "layer">, showing: Showing): Pass[] {
  const { dimsOthers, camera = { x: 0, y: 0 }, holdsCurrent } = showing;
  const current = map.layers[layer];
  const ordered = dimsOthers ? [...map.layers.toSpliced(layer, 1), current] : map.layers;
  const passes: Pass[] = [];

  for (const each of ordered.filter(({ visible }) => visible)) {
    const { x, y } = (each === current && holdsCurrent ? undefined : each.parallax) ?? { x: 1, y: 1 };
    const shift = { x: Math.round(camera.x * (1 - x)), y: Math.round(camera.y * (1 - y)) };
    const own = each.opacity ?? 1;
    const opacity = dimsOthers && each !== current ? own * DIMMED : own;

    const last = passes.at(-1);
    const joins =
      own === 1 && last?.opacity === opacity && last.shift.x === shift.x && last.shift.y === shift.y;
    if (joins) last.grids.push(each.grid);
    else passes.push({ grids: [each.grid], opacity, shift });
  }
  return passes;
}
