import { Disc } from "./disc";
import { type Edge, TOUCH } from "./edge";
import type { Form } from "./form";
import type { Outline } from "./outline";

/** @internal */
export function formsOverlap(one: Form, other: Form): boolean {
  if (one instanceof Disc) return discOverlaps(one, other);
  if (other instanceof Disc) return discOverlaps(other, one);
  if (!one.bounds.meets(other.bounds)) return false;

  if (one.closed || other.closed) return enters(one, other) || enters(other, one);
  return passesAcross(one, other) && passesAcross(other, one);
}

function discOverlaps({ center, radius }: Disc, other: Form): boolean {
  if (other instanceof Disc) return center.distanceTo(other.center) < radius + other.radius - TOUCH;
  return (
    radius > 0 && (other.contains(center) || center.distanceTo(other.nearestPoint(center)) < radius - TOUCH)
  );
}

/** Whether any of its edges runs inside the other, or along the other's edge with both on the same side. */
function enters(outline: Outline, other: Outline): boolean {
  const isInside = (piece: Edge) => {
    const flanks = piece.flanks().filter((flank) => other.contains(flank));
    return flanks.length === 2 || flanks.some((flank) => outline.contains(flank));
  };
  return other.closed && outline.edges.some((edge) => edge.cutBy(other.edges).some(isInside));
}

/** Whether it goes from one side of the other to the other side, anywhere but at the other's two ends. */
function passesAcross(outline: Outline, other: Outline): boolean {
  const ends = [other.points[0], other.points[other.points.length - 1]];

  return other.edges.some((edge) => {
    // A point that lies on the line keeps the side before it, so a curve may cross exactly at a joint.
    let lastSide = 0;

    return outline.points.some((point, index) => {
      const side = edge.sideOf(point);
      if (Math.abs(side) <= TOUCH) return false;

      const changedSide = side * lastSide < 0;
      lastSide = side;
      if (!changedSide) return false;

      const before = outline.points[index - 1];
      const crossing = point.lerp(before, side / (side - edge.sideOf(before)));
      return edge.covers(edge.placeOf(crossing)) && ends.every((end) => end.distanceTo(crossing) > TOUCH);
    });
  });
}
