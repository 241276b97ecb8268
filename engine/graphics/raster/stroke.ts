// A thick line is the union of a box for each segment, and a piece for each corner and end.
import { cos, sin } from "../../math/trigonometry";
import type { Point } from "../../math/vec";
import type { StrokeOptions } from "../draw-options";
import { Segment } from "./line";
import type { Pen } from "./pen";
import { type Contour, fillContours } from "./polygon";
import { isFinitePoint } from "./slope";

/** The longest that a miter's point reaches, in half widths. */
const MITER_LIMIT = 4;

function moved(point: Point, by: Point, times: number): Point {
  return { x: point.x + by.x * times, y: point.y + by.y * times };
}

function direction(from: Point, to: Point): Point {
  const [x, y] = [to.x - from.x, to.y - from.y];
  const length = Math.sqrt(x * x + y * y);
  return length > 0 ? { x: x / length, y: y / length } : { x: 1, y: 0 };
}

function leftOf({ x, y }: Point): Point {
  return { x: y, y: -x };
}

function disc(center: Point, radius: number): Contour {
  const sides = 4 * Math.min(Math.ceil(2 * Math.sqrt(radius)) + 2, 64);
  return Array.from({ length: sides }, (_, side) => {
    const angle = (2 * Math.PI * side) / sides;
    return moved(center, { x: cos(angle), y: sin(angle) }, radius);
  });
}

function box(from: Point, to: Point, along: Point, half: number): Contour {
  const side = leftOf(along);
  return [moved(from, side, half), moved(to, side, half), moved(to, side, -half), moved(from, side, -half)];
}

/** It fills the gap on the outside of the turn, and is wound the same way as the boxes. */
function corner(
  point: Point,
  before: Point,
  after: Point,
  half: number,
  join: StrokeOptions["join"],
): Contour {
  if (join === "round") return disc(point, half);

  const turn = before.x * after.y - before.y * after.x;
  const reach = turn >= 0 ? half : -half;
  const [first, second] = [moved(point, leftOf(before), reach), moved(point, leftOf(after), reach)];
  const alike = 1 + before.x * after.x + before.y * after.y;

  const isPointed = join !== "bevel" && alike * MITER_LIMIT * MITER_LIMIT >= 2;
  const tip = isPointed ? [moved(point, leftOf(moved(before, after, 1)), reach / alike)] : [];
  return turn >= 0 ? [point, first, ...tip, second] : [point, second, ...tip, first];
}

function thickContours(
  points: Point[],
  isClosed: boolean,
  { width = 1, cap = "butt", join }: StrokeOptions,
): Contour[] {
  const half = width / 2;
  const path = isClosed || points.length === 1 ? [...points, points[0]] : points;
  const directions = path.slice(1).map((to, index) => direction(path[index], to));
  const last = directions.length - 1;

  // Both end pixels belong to a line, so even a butt end reaches half a pixel past its point.
  const overhang = isClosed ? 0 : cap === "square" ? half : 0.5;
  const boxes = directions.map((along, index) =>
    box(
      moved(path[index], along, index === 0 ? -overhang : 0),
      moved(path[index + 1], along, index === last ? overhang : 0),
      along,
      half,
    ),
  );
  const corners = directions.flatMap((before, index) =>
    index < last || isClosed
      ? [corner(path[index + 1], before, directions[(index + 1) % directions.length], half, join)]
      : [],
  );
  const ends = cap === "round" && !isClosed ? [disc(path[0], half), disc(path[last + 1], half)] : [];
  return [...boxes, ...corners, ...ends];
}

/** The points are whole, in the pen's store. */
export function drawStroke(
  pen: Pen,
  given: readonly Point[],
  isClosed: boolean,
  stroke: StrokeOptions = {},
): void {
  const { width = 1 } = stroke;
  const points = given.filter(
    (point, index) => point.x !== given[index - 1]?.x || point.y !== given[index - 1]?.y,
  );
  if (points.length === 0 || !(width > 0) || !given.every(({ x, y }) => isFinitePoint(x, y))) return;

  const returns = points.length > 2 && points[0].x === points.at(-1)?.x && points[0].y === points.at(-1)?.y;
  const closes = returns || (isClosed && points.length > 2);
  if (returns) points.pop();

  if (width > 1) {
    const centers = points.map(({ x, y }) => ({ x: x + 0.5, y: y + 0.5 }));
    fillContours(pen, thickContours(centers, closes, stroke));
    return;
  }

  const ends = closes || points.length === 1 ? [...points.slice(1), points[0]] : points.slice(1);
  const segments = ends.map(({ x, y }, index) => new Segment().aim(points[index].x, points[index].y, x, y));
  for (const [index, segment] of segments.entries()) {
    segment.draw(
      pen,
      segments[index - 1],
      index > 0 && index === segments.length - 1 ? segments[0] : undefined,
    );
  }
}
