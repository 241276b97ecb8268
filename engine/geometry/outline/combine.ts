import type { Vec } from "../../math/vec";
import { Edge, TOUCH } from "./edge";
import { Outline } from "./outline";

/** In pixels. The same crossing, worked out along each of its two edges, differs by less. */
const SAME_POINT = 1e-6;

/**
 * @internal The clockwise outlines of the area that `isInside`, whose border must lie on the edges given.
 * A hole is joined to the outline around it by a cut of no width.
 */
export function traceArea(edges: readonly Edge[], isInside: (point: Vec) => boolean): Vec[][] {
  const loops = joinUp(borderOf(edges, isInside))
    .map(withoutStraightCorners)
    .filter((loop) => loop.length >= 3);

  const isHole = (loop: Vec[]) => new Outline(loop, true).signedArea < 0;
  const solids = loops.filter((loop) => !isHole(loop));
  const holes = loops.filter(isHole).map(fromLeftmost);

  // From left to right, so that a cut which meets another hole finds it joined already.
  for (const hole of holes.sort((a, b) => a[0].x - b[0].x)) cutTo(hole, solids);
  return solids;
}

/** The pieces that have the area on just one side, each once, turned so that it is on their right. */
function borderOf(edges: readonly Edge[], isInside: (point: Vec) => boolean): Edge[] {
  const border: Edge[] = [];

  for (const piece of edges.flatMap((edge) => edge.cutBy(edges))) {
    const [right, left] = piece.flanks().map(isInside);
    if (right === left || piece.length <= SAME_POINT) continue;

    const turned = right ? piece : new Edge(piece.to, piece.from);
    if (!border.some(({ from, to }) => isSame(from, turned.from) && isSame(to, turned.to)))
      border.push(turned);
  }
  return border;
}

function joinUp(pieces: Edge[]): Vec[][] {
  const unused = new Set(pieces);
  const loops: Vec[][] = [];

  for (const first of unused) {
    const loop: Vec[] = [];
    let piece: Edge | undefined = first;

    while (piece && unused.delete(piece)) {
      loop.push(piece.from);
      piece = following(piece, pieces);
    }
    loops.push(loop);
  }
  return loops;
}

/** Where parts meet at a point, the sharpest right turn keeps to the same part. */
function following({ to, step }: Edge, pieces: Edge[]): Edge | undefined {
  const turn = (next: Edge) =>
    (step.cross(next.step) < 0 ? -1 : 1) * (1 - step.normalize().dot(next.step.normalize()));
  return pieces.filter(({ from }) => isSame(from, to)).sort((a, b) => turn(b) - turn(a))[0];
}

function withoutStraightCorners(loop: Vec[]): Vec[] {
  return loop.filter((corner, index) => {
    const shortcut = new Edge(loop[(index || loop.length) - 1], loop[(index + 1) % loop.length]);
    return Math.abs(shortcut.sideOf(corner)) > TOUCH;
  });
}

function fromLeftmost(loop: Vec[]): Vec[] {
  const first = loop.reduce((best, { x }, index) => (x < loop[best].x ? index : best), 0);
  return [...loop.slice(first), ...loop.slice(0, first)];
}

/** Splices a hole into the outline that is nearest on its left. */
function cutTo(hole: Vec[], solids: Vec[][]): void {
  const [start] = hole;
  const landings = solids.flatMap((solid) =>
    new Outline(solid, true).edges.flatMap((edge, index) => {
      const risesPast = edge.from.y > start.y && edge.to.y <= start.y;
      const point = edge.pointAt((start.y - edge.from.y) / edge.step.y);
      return risesPast && point.x <= start.x + TOUCH ? [{ solid, index, point }] : [];
    }),
  );

  const [nearest] = landings.sort((a, b) => b.point.x - a.point.x);
  nearest?.solid.splice(nearest.index + 1, 0, nearest.point, ...hole, start, nearest.point);
}

function isSame(one: Vec, other: Vec): boolean {
  return Math.abs(one.x - other.x) <= SAME_POINT && Math.abs(one.y - other.y) <= SAME_POINT;
}
