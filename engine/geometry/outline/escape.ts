// The moves that leave two forms touching lie on a few strokes: those traced by sliding a corner of one along
// an edge of the other. So the shortest move that parts them ends at the nearest point of one stroke or, in
// a hollow, where two meet. Trying those in order of length is exact for concave shapes too.
import { Vec } from "../../math/vec";
import { Disc } from "./disc";
import { Edge, TOUCH } from "./edge";
import type { Form } from "./form";
import type { Outline } from "./outline";
import { formsOverlap } from "./overlap";
import { meetingPoints, type Stroke } from "./strokes";

/** @internal The shortest move of `moving` after which it does not overlap `fixed`. */
export function shortestEscape(moving: Form, fixed: Form): Vec | undefined {
  const firstToPart = (moves: Vec[]) =>
    moves.sort((a, b) => a.dot(a) - b.dot(b)).find((move) => !formsOverlap(moving.movedBy(move), fixed));

  const still = new Vec();
  const strokes = touchingMoves(moving, fixed);
  const direct = firstToPart(strokes.map((stroke) => stroke.nearestPoint(still)));

  const isShorter = (move: Vec) => move.length < (direct?.length ?? Infinity) - TOUCH;
  const near = strokes.filter((stroke) => isShorter(stroke.nearestPoint(still)));
  const wedged = near.flatMap((stroke, index) =>
    near.slice(index + 1).flatMap((other) => meetingPoints(stroke, other).filter(isShorter)),
  );
  return firstToPart(wedged) ?? direct;
}

function touchingMoves(moving: Form, fixed: Form): Stroke[] {
  if (moving instanceof Disc) return rolling(moving, fixed);
  if (fixed instanceof Disc) return rolling(fixed, moving).map(reversed);
  return [...sliding(moving, fixed), ...sliding(fixed, moving).map(reversed)];
}

/** The moves that put a disc's rim against a form. */
function rolling({ center, radius }: Disc, fixed: Form): Stroke[] {
  if (fixed instanceof Disc) return [new Disc(fixed.center.subtract(center), radius + fixed.radius)];

  const alongEdges = fixed.edges.flatMap((edge) =>
    [radius, -radius].map((side) => edge.movedBy(edge.normal.scale(side).subtract(center))),
  );
  return [...alongEdges, ...fixed.points.map((corner) => new Disc(corner.subtract(center), radius))];
}

/** The moves that put a corner of `moving` on an edge of `fixed`. */
function sliding(moving: Outline, fixed: Outline): Edge[] {
  const { points, closed } = moving;

  return points.flatMap((corner, index) => {
    const before = points[index - 1] ?? (closed ? points[points.length - 1] : corner);
    const after = points[index + 1] ?? (closed ? points[0] : corner);

    // A corner whose own two edges lie on both sides of an edge cannot rest on it.
    const canRest = ({ step }: Edge) =>
      step.cross(corner.subtract(before)) * step.cross(corner.subtract(after)) >= 0;
    return fixed.edges.filter(canRest).map((edge) => edge.movedBy(corner.scale(-1)));
  });
}

/** The same moves, made by the other form. */
function reversed(stroke: Stroke): Stroke {
  if (stroke instanceof Disc) return new Disc(stroke.center.scale(-1), stroke.radius);
  return new Edge(stroke.from.scale(-1), stroke.to.scale(-1));
}
