import type { MapCell, TileMap } from "../../console/assets/tile-map";
import { type Point, Vec } from "../../math/vec";
import type { Rect } from "../rect";
import type { ObstacleHit } from "./sweep";
import { checkMove, type SlideOptions, slide } from "./tile-collision";

/** @internal */
export function isMap(value: unknown): value is TileMap {
  return typeof (value as TileMap | undefined)?.findPath === "function";
}

/**
 * @internal The first cell to stop a box that keeps a velocity until `duration`. It takes the same walk as
 * `moveAndSlide`, so the two always agree.
 */
export function firstCellHit(
  map: TileMap,
  box: Rect,
  velocity: Point,
  duration: number,
  options: SlideOptions,
): ObstacleHit<MapCell> | undefined {
  checkMove(box, velocity);
  if (map.walls.hasShapes(options)) return map.walls.firstShapeHit(box, velocity, duration, options);

  const blocks = map.walls.blocker(options);
  let target: MapCell | undefined;

  // The walk leaves out a cell that is reached at its very end, so it goes a little further.
  const move = Vec.from(velocity).scale(duration + 1);
  const end = box.clone();
  const sides = slide(map, end, move, (column, row, fromAbove) => {
    if (target || !blocks(column, row, fromAbove)) return false;

    target = { column, row, x: column * map.tileWidth, y: row * map.tileHeight };
    return true;
  });
  if (!target) return undefined;

  const normal = new Vec(+sides.left - +sides.right, +sides.top - +sides.bottom);
  const time = normal.x ? (end.x - box.x) / velocity.x : (end.y - box.y) / velocity.y;
  return time <= duration ? { target, time: Math.max(time, 0), normal } : undefined;
}
