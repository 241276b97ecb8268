import type { Vec } from "../../math/vec";
import { Disc } from "../outline/disc";
import { TOUCH } from "../outline/edge";
import { formOf } from "../outline/form";
import { meetingPoints, type Stroke } from "../outline/strokes";
import type { Shape } from "../shape";

/**
 * The points at which the outlines of any two shapes cross or touch, each once. Parallel edges give none.
 *
 * @example
 * const [spark] = crossings(sword, shield);
 */
export function crossings(shape: Shape, other: Shape): Vec[] {
  const theirs = strokesOf(other);
  const points = strokesOf(shape).flatMap((stroke) =>
    theirs.flatMap((their) => meetingPoints(stroke, their)),
  );
  return points.filter(
    (point, index) => points.findIndex((each) => each.distanceTo(point) <= TOUCH) === index,
  );
}

function strokesOf(shape: Shape): Stroke[] {
  const form = formOf(shape);
  return form instanceof Disc ? [form] : form.edges;
}
