import { Vec } from "../../math/vec";
import { Disc } from "./disc";
import type { Edge } from "./edge";

/** @internal A piece of the border of something: a straight edge, or a whole rim. */
export type Stroke = Edge | Disc;

/** @internal The points at which two strokes cross or touch. Strokes that run together have none. */
export function meetingPoints(one: Stroke, other: Stroke): Vec[] {
  if (one instanceof Disc) return other instanceof Disc ? rimsMeet(one, other) : meetingPoints(other, one);

  if (other instanceof Disc) {
    return other
      .placesOn(one)
      .filter((place) => one.covers(place))
      .map((place) => one.pointAt(place));
  }

  const place = one.placeOfCrossing(other);
  return place === undefined ? [] : [one.pointAt(place)];
}

function rimsMeet(one: Disc, other: Disc): Vec[] {
  const gap = other.center.subtract(one.center);
  const squared = gap.dot(gap);

  // Both are in lengths of the gap.
  const along = 0.5 + (one.radius * one.radius - other.radius * other.radius) / (2 * squared);
  const aside = Math.sqrt((one.radius * one.radius) / squared - along * along);
  if (!Number.isFinite(aside)) return [];

  const middle = one.center.add(gap.scale(along));
  const offset = new Vec(-gap.y * aside, gap.x * aside);
  return [middle.add(offset), middle.subtract(offset)];
}
