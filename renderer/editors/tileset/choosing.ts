// Choosing tiles on the sheet, by the pointer and by the arrow keys.
import type { TilesetData } from "../../../engine/base/tileset-data";
import { extentOf, idAt } from "../../../engine/console/assets/sheet-tiles";
import type { Gesture, Press } from "../../parts/canvas/gesture";
import { boxBetween, type Point } from "../../parts/grids/grids";
import { chosenTerrain, type TilesetSession, tilesetViews } from "./tileset-session";

function onSheet(data: TilesetData, { x, y }: Point): Point {
  const { columns, rows } = extentOf(data);
  return { x: Math.max(0, Math.min(columns - 1, x)), y: Math.max(0, Math.min(rows - 1, y)) };
}

/** The column and row of the tile nearest a pixel. */
export function tileNear(data: TilesetData, { x, y }: Point): Point {
  const along = (pixels: number): number => Math.floor((pixels - data.margin) / (data.size + data.spacing));
  return onSheet(data, { x: along(x), y: along(y) });
}

function idsBetween(data: TilesetData, from: Point, to: Point): string[] {
  const { x, y, width, height } = boxBetween(from, to);
  return Array.from({ length: width * height }, (_, at) =>
    idAt(data, x + (at % width), y + Math.floor(at / width)),
  );
}

/** A drag chooses a block. With Shift or Ctrl it adds one, or takes it away if it starts on a chosen tile. */
export function beginChoosing(session: TilesetSession, { point, keys }: Press): Gesture {
  const { path, data } = session;
  const before = tilesetViews.get(path);
  const from = tileNear(data, point);
  const kept = (keys.shift || keys.mod) && !chosenTerrain(session) ? session.chosen : [];
  const removes = kept.includes(idAt(data, from.x, from.y));

  function reach(pixel: Point): void {
    const to = tileNear(data, pixel);
    const block = new Set(idsBetween(data, from, to));
    const others = kept.filter((id) => !block.has(id));
    tilesetViews.set(path, { from, to, chosen: removes ? others : [...others, ...block] });
  }

  reach(point);
  return {
    move: (points) => points.length > 0 && reach(points[points.length - 1]),
    finish() {},
    cancel: () => tilesetViews.set(path, before),
  };
}

export function stepChoice({ path, data }: TilesetSession, step: Point, stretches: boolean): void {
  const view = tilesetViews.get(path);
  const to = onSheet(data, { x: view.to.x + step.x, y: view.to.y + step.y });
  const from = stretches ? onSheet(data, view.from) : to;
  tilesetViews.set(path, { from, to, chosen: idsBetween(data, from, to) });
}
