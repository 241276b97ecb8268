import type { MapCell, TileMap } from "../../console/assets/tile-map";
import { type Point, Vec } from "../../math/vec";
import { TOUCH } from "../outline/edge";
import type { Rect, SweepHit } from "../rect";
import { firstCellHit, isMap } from "./map-hit";
import { type Contacts, checkMove, type SlideOptions } from "./tile-collision";

/** A box that comes to a wall this late has just reached it, however its sums were rounded. */
const END_OF_MOVE = 0.999_999_999_999;

/** Where a moving box first touches one of many things. */
export interface ObstacleHit<Target> extends SweepHit {
  /** The rectangle, or the map's cell. */
  target: Target;
}

/**
 * What `rect.sweep` does, against a list of rectangles or a map's solid tiles: the first that the box would
 * run into, however fast. It moves nothing. The normal is never that of a seam between two blocks.
 *
 * @example
 * const hit = sweepAgainst(box, velocity, level);
 * if (hit) level.set(hit.target.column, hit.target.row, ".");
 */
export function sweepAgainst<Wall extends Rect>(
  box: Rect,
  velocity: Point,
  walls: readonly Wall[],
): ObstacleHit<Wall> | undefined;
export function sweepAgainst(
  box: Rect,
  velocity: Point,
  map: TileMap,
  options?: SlideOptions,
): ObstacleHit<MapCell> | undefined;
export function sweepAgainst(
  box: Rect,
  velocity: Point,
  obstacles: readonly Rect[] | TileMap,
  options: SlideOptions = {},
): ObstacleHit<Rect | MapCell> | undefined {
  return isMap(obstacles)
    ? firstCellHit(obstacles, box, velocity, 1, options)
    : firstWallHit(box, velocity, obstacles);
}

/**
 * What a map's `moveAndSlide` does, among rectangles: moves the box by a velocity, in pixels, and slides it
 * along those in its way. It changes the box, and zeroes the part of the velocity that was stopped.
 *
 * @example
 * const onGround = moveAndSlide(player, velocity, crates).bottom;
 */
export function moveAndSlide(box: Rect, velocity: Point, walls: readonly Rect[]): Contacts {
  const contacts = { left: false, right: false, top: false, bottom: false };
  let timeLeft = 1;

  // Each hit stops one axis, so the third round is the last.
  for (;;) {
    const move = Vec.from(velocity).scale(timeLeft);
    const hit = firstWallHit(box, move, walls);
    box.x += move.x * (hit?.time ?? 1);
    box.y += move.y * (hit?.time ?? 1);
    if (!hit || hit.time > END_OF_MOVE) return contacts;

    const [side, wallSide] = touchingSides(hit.normal);
    box[side] = hit.target[wallSide];
    contacts[side] = true;
    velocity[hit.normal.x ? "x" : "y"] = 0;
    timeLeft *= 1 - hit.time;
  }
}

function touchingSides(normal: Vec): [box: keyof Contacts, wall: keyof Contacts] {
  if (normal.x) return normal.x < 0 ? ["right", "left"] : ["left", "right"];
  return normal.y < 0 ? ["bottom", "top"] : ["top", "bottom"];
}

function firstWallHit(box: Rect, velocity: Point, walls: readonly Rect[]): ObstacleHit<Rect> | undefined {
  if (!Array.isArray(walls)) throw new TypeError("A box's obstacles are a list of Rects.");
  checkMove(box, velocity);

  const hits: ObstacleHit<Rect>[] = [];
  for (const target of walls) {
    const hit = target === box ? undefined : box.sweep(velocity, target);
    if (hit) hits.push({ ...hit, target });
  }
  hits.sort((a, b) => a.time - b.time);

  // At a seam, the next block's corner is met as early as the face beside it, and only the face is real.
  const speed = Vec.from(velocity).length;
  const tied = hits.filter(({ time }) => (time - hits[0].time) * speed <= TOUCH);
  return tied.find((hit) => contactLength(box, velocity, hit) > TOUCH) ?? hits[0];
}

function contactLength(box: Rect, velocity: Point, { time, normal, target }: ObstacleHit<Rect>): number {
  const [axis, size] = normal.x ? (["y", "height"] as const) : (["x", "width"] as const);
  const start = box[axis] + velocity[axis] * time;
  return Math.min(start + box[size], target[axis] + target[size]) - Math.max(start, target[axis]);
}
