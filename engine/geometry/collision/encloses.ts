import type { Vec } from "../../math/vec";
import { Disc } from "../outline/disc";
import { type Edge, TOUCH } from "../outline/edge";
import { type Form, formOf } from "../outline/form";
import type { Outline } from "../outline/outline";
import type { Shape } from "../shape";

/**
 * Whether all of one shape lies within another, whose edge it may touch. Lines, rays and curves enclose nothing.
 *
 * @example
 * const parked = encloses(bay, car);
 */
export function encloses(outer: Shape, inner: Shape): boolean {
  const [around, within] = [formOf(outer), formOf(inner)];
  return around instanceof Disc ? discEncloses(around, within) : outlineEncloses(around, within);
}

function discEncloses({ center, radius }: Disc, inner: Form): boolean {
  if (inner instanceof Disc) return center.distanceTo(inner.center) + inner.radius <= radius + TOUCH;
  return inner.points.every((point) => center.distanceTo(point) <= radius + TOUCH);
}

function outlineEncloses(outer: Outline, inner: Form): boolean {
  const isInside = (point: Vec) => outer.contains(point);

  if (inner instanceof Disc) {
    const { center, radius } = inner;
    const isClear = (edge: Edge) => edge.nearestPoint(center).distanceTo(center) >= radius - TOUCH;
    return isInside(center) && borderOf(outer, outer.edges).every(isClear);
  }

  const staysInside = inner.cutBy(outer).every((piece) => piece.flanks().some(isInside));
  const coversGap = (piece: Edge) =>
    piece.flanks().some((flank) => inner.contains(flank) && !isInside(flank));
  return staysInside && !borderOf(outer, [...outer.edges, ...inner.edges]).some(coversGap);
}

/** Its edges in pieces, without those that lie within it, as where it crosses itself. */
function borderOf(outline: Outline, cuts: Edge[]): Edge[] {
  return outline.edges
    .flatMap((edge) => edge.cutBy(cuts))
    .filter((piece) => !piece.flanks().every((flank) => outline.contains(flank)));
}
