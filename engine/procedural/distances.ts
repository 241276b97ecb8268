// Exact signed distances, and the ways to join two of them.
import { type Point, Vec } from "../math/vec";

export type Distance = (x: number, y: number) => number;

export function length(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}

export function boxDistance(width: number, height: number, cornerRadius: number): Distance {
  const radius = Math.max(Math.min(cornerRadius, width / 2, height / 2), 0);

  return (x, y) => {
    const across = Math.abs(x) - width / 2 + radius;
    const down = Math.abs(y) - height / 2 + radius;
    return length(Math.max(across, 0), Math.max(down, 0)) + Math.min(Math.max(across, down), 0) - radius;
  };
}

export function distanceToSegment(x: number, y: number, from: Point, to: Point): number {
  const across = to.x - from.x;
  const down = to.y - from.y;
  const along = ((x - from.x) * across + (y - from.y) * down) / (across * across + down * down || 1);
  const share = Math.min(Math.max(along, 0), 1);
  return length(x - from.x - across * share, y - from.y - down * share);
}

/** Inside is by the even-odd rule, so the corners may go either way round. */
export function polygonDistance(corners: readonly Point[]): Distance {
  return (x, y) => {
    let nearest = Infinity;
    let inside = false;
    let from = corners[corners.length - 1];

    for (const to of corners) {
      nearest = Math.min(nearest, distanceToSegment(x, y, from, to));
      const crosses = from.y > y !== to.y > y;
      if (crosses && x < from.x + ((y - from.y) * (to.x - from.x)) / (to.y - from.y)) inside = !inside;
      from = to;
    }
    return inside ? -nearest : nearest;
  };
}

/** Corners at equal angles, the first straight up, that take the radii in turn. */
export function cornersAround(points: number, radii: number[]): Point[] {
  if (!Number.isInteger(points) || points < 3 || points > 1000) {
    throw new RangeError(`A regular shape has a whole number of points from 3 to 1000, not ${points}.`);
  }

  const count = points * radii.length;
  return Array.from({ length: count }, (_, index) =>
    Vec.fromAngle(((2 * index) / count - 0.5) * Math.PI, radii[index % radii.length]),
  );
}

/** The lesser of two, with the corner rounded off where they are within `smoothness` of each other. */
export function smoothMinimum(first: number, second: number, smoothness: number): number {
  const closeness = smoothness - Math.abs(first - second);
  return Math.min(first, second) - (closeness > 0 ? (closeness * closeness) / (4 * smoothness) : 0);
}

/** Looks at the two nearest copies along an axis, so a shape may reach into the next cell. */
export function repeated(distance: Distance, spacingX: number, spacingY: number): Distance {
  const inRow: Distance = (x, y) => {
    if (spacingX === 0) return distance(x, y);
    const local = x - spacingX * Math.floor(x / spacingX);
    return Math.min(distance(local, y), distance(local - spacingX, y));
  };

  return (x, y) => {
    if (spacingY === 0) return inRow(x, y);
    const local = y - spacingY * Math.floor(y / spacingY);
    return Math.min(inRow(x, local), inRow(x, local - spacingY));
  };
}
