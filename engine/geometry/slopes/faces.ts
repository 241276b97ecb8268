// The sides of a tile's shape, and the moment at which a moving box meets one.
import type { TileShape } from "../../base/game-data";
import type { Area } from "../../graphics/draw-options";
import type { Point } from "../../math/vec";

/** In pixels. A box that is in a face by less than this only touches it, however its sums were rounded. */
const SLACK = 1e-7;
/** In pixels. Things that are this close together happen at one place. */
export const TIE = 1e-6;

/** One side of a polygon, with the rectangle around it. It stops only what comes from outside. */
export interface Face {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  /** It points out, and has a length of 1. */
  readonly normal: Point;
  /** Of the face from 0, 0 along the normal. */
  readonly distance: number;
}

export interface Meeting {
  /** As a part of the move. */
  readonly time: number;
  /** The face's own, or else an axis, where the box's side meets an end of the face. */
  readonly normal: Point;
  /** How far the box is in the face at that time, along the normal. It is next to nothing. */
  readonly depth: number;
  /** Of meetings at one place, the lowest is the real one, and the others are seams. */
  readonly rank: number;
}

/** When the box and the face overlap, seen along one direction. */
interface Span {
  readonly gap: number;
  readonly speed: number;
  readonly enter: number;
  readonly exit: number;
}

function facesOfPolygon(corners: readonly Point[]): Face[] {
  const sides = corners.map((from, index) => ({ from, to: corners[(index + 1) % corners.length] }));
  const turn = Math.sign(sides.reduce((sum, { from, to }) => sum + from.x * to.y - to.x * from.y, 0)) || 1;

  return sides.flatMap(({ from, to }) => {
    const [across, down] = [to.x - from.x, to.y - from.y];
    const length = Math.sqrt(across * across + down * down);
    if (length === 0) return [];

    const normal = { x: (turn * down) / length + 0, y: (-turn * across) / length + 0 };
    return {
      left: Math.min(from.x, to.x),
      top: Math.min(from.y, to.y),
      right: Math.max(from.x, to.x),
      bottom: Math.max(from.y, to.y),
      normal,
      distance: normal.x * from.x + normal.y * from.y,
    };
  });
}

export function facesOf(shape: TileShape): Face[] {
  return shape.flatMap(facesOfPolygon);
}

export function facesOfBox(width: number, height: number): Face[] {
  const sides = { left: 0, top: 0, right: width, bottom: height };
  return [
    { ...sides, bottom: 0, normal: { x: 0, y: -1 }, distance: 0 },
    { ...sides, top: height, normal: { x: 0, y: 1 }, distance: height },
    { ...sides, right: 0, normal: { x: -1, y: 0 }, distance: 0 },
    { ...sides, left: width, normal: { x: 1, y: 0 }, distance: width },
  ];
}

export function isDiagonal({ x, y }: Point): boolean {
  return x !== 0 && y !== 0;
}

/** Whether it is a floor or a ceiling, which are no steeper than 45 degrees, and not a wall. */
export function isLevel({ x, y }: Point): boolean {
  return Math.abs(x) <= Math.abs(y) + 1e-9;
}

function spanOf(start: number, size: number, low: number, high: number, speed: number): Span {
  // A box of no size, such as a ray's tip, is stopped by what it only grazes, or it would slip through seams.
  const slack = size > 2 * SLACK ? SLACK : -SLACK;
  const gap = speed < 0 ? start - high : low - start - size;
  const through = speed < 0 ? start + size - low : high - start;
  const pace = Math.abs(speed);

  if (pace > 0) return { gap, speed, enter: (gap + slack) / pace, exit: (through - slack) / pace };
  return { gap, speed, enter: gap + slack < 0 && through - slack > 0 ? -Infinity : Infinity, exit: Infinity };
}

function overlapOf(start: number, size: number, low: number, high: number): number {
  return Math.min(start + size, high) - Math.max(start, low);
}

/** There is none with a face that the box is already across, so a box can always leave a wall. */
export function meet(box: Area, move: Point, face: Face): Meeting | undefined {
  const { normal } = face;
  const closing = move.x * normal.x + move.y * normal.y;
  if (closing >= 0) return undefined;

  const across = spanOf(box.x, box.width, face.left, face.right, move.x);
  const down = spanOf(box.y, box.height, face.top, face.bottom, move.y);
  const nearest =
    normal.x * (normal.x < 0 ? box.x + box.width : box.x) +
    normal.y * (normal.y < 0 ? box.y + box.height : box.y);
  const thickness = Math.abs(normal.x) * box.width + Math.abs(normal.y) * box.height;
  const facing = spanOf(nearest, thickness, face.distance, face.distance, closing);

  const side = across.enter > down.enter ? across : down;
  const latest = side.enter > facing.enter ? side : facing;
  const exit = Math.min(across.exit, down.exit, facing.exit);
  if (latest.enter > 1 || latest.enter > exit || exit <= 0) return undefined;

  // A box that has crept into a face by next to nothing is still outside it.
  const last = [latest, facing, across, down].find(({ gap, speed }) => speed !== 0 && gap >= -2 * SLACK);
  if (!last) return undefined;

  const time = Math.min(Math.max(last.gap / Math.abs(last.speed), 0), 1);
  const depthAlong = ({ gap, speed }: Span): number => Math.abs(speed) * time - gap;
  if (isDiagonal(normal) && Math.abs(depthAlong(facing)) < TIE)
    return { time, normal, depth: depthAlong(facing), rank: 1 };

  const isSideways = last === facing ? normal.x !== 0 : last === across;
  const shared = isSideways
    ? overlapOf(box.y + move.y * time, box.height, face.top, face.bottom)
    : overlapOf(box.x + move.x * time, box.width, face.left, face.right);
  return {
    time,
    normal: isSideways ? { x: -Math.sign(move.x), y: 0 } : { x: 0, y: -Math.sign(move.y) },
    depth: depthAlong(last),
    rank: shared > TIE ? 0 : isSideways ? 3 : 2,
  };
}
