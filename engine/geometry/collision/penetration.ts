import { Vec } from "../../math/vec";
import type { Circle } from "../circle";
import { shortestEscape } from "../outline/escape";
import { formOf } from "../outline/form";
import type { Rect } from "../rect";
import { CIRCLE_RANK, RECT_RANK, Shape } from "../shape";

/** How far one shape is inside another. */
export interface Penetration {
  /** The length of the shortest move that parts them, in pixels. */
  depth: number;
  /** The way to move the first shape, with a length of 1: 0, -1 if it has sunk into a floor. */
  normal: Vec;
}

/**
 * The shortest move that takes a shape out of another, or undefined if they do not overlap. It works for
 * every pair of shapes, concave ones included, and moves nothing.
 *
 * @example
 * const hit = penetration(player, wall);
 * if (hit) player.center = player.center.add(hit.normal.scale(hit.depth));
 */
export function penetration(shape: Shape, other: Shape): Penetration | undefined {
  if (!(shape instanceof Shape && other instanceof Shape))
    throw new TypeError("penetration() takes two shapes.");
  if (!shape.overlaps(other)) return undefined;

  if (shape.rank === RECT_RANK && other.rank === RECT_RANK) return betweenRects(shape as Rect, other as Rect);
  if (shape.rank === CIRCLE_RANK && other.rank === CIRCLE_RANK)
    return betweenCircles(shape as Circle, other as Circle);

  const move = shortestEscape(formOf(shape), formOf(other));
  if (!move?.length) return undefined;

  // Adding zero turns -0 into 0.
  return { depth: move.length, normal: move.normalize().add(new Vec()) };
}

function betweenRects(rect: Rect, other: Rect): Penetration {
  const ways = [
    { depth: rect.bottom - other.top, normal: new Vec(0, -1) },
    { depth: other.bottom - rect.top, normal: new Vec(0, 1) },
    { depth: rect.right - other.left, normal: new Vec(-1, 0) },
    { depth: other.right - rect.left, normal: new Vec(1, 0) },
  ];
  return ways.reduce((best, way) => (way.depth < best.depth ? way : best));
}

function betweenCircles(circle: Circle, other: Circle): Penetration {
  const gap = circle.center.subtract(other);
  const distance = gap.length;
  return {
    depth: circle.radius + other.radius - distance,
    normal: distance ? gap.normalize() : new Vec(0, -1),
  };
}
