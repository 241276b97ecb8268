// Moves a glyph's strokes onto whole pixels. With no shades of grey, a stroke that lies between two would be
// doubled or lost, and letters would differ in height.
import { type Axis, type Contour, eachLine } from "./contours";

/** A place on an axis, and the pixel boundary that it moves to. */
export interface Anchor {
  from: number;
  to: number;
}

/** A stretch of the outline that lies across the axis. */
interface Edge {
  at: number;
  start: number;
  end: number;
  /** Whether the ink is on its higher side. */
  opens: boolean;
}

const STEEPEST_EDGE = 0.2;
/** These two are shares of the em. */
const WIDEST_STROKE = 0.24;
const OVERSHOOT = 0.022;
/** Edges that are further apart than this, in pixels, must stay a pixel apart. */
const APART = 0.4;

function edgesOf(contours: readonly Contour[], axis: Axis): Edge[] {
  let area = 0;
  eachLine(contours, (from, to) => {
    area += from[0] * to[1] - to[0] * from[1];
  });

  const edges: Edge[] = [];
  let last: Edge | undefined;
  eachLine(contours, (from, to) => {
    const along = to[1 - axis] - from[1 - axis];
    const across = Math.abs(to[axis] - from[axis]);
    if (along === 0 && across === 0) return;
    if (across > Math.min(Math.abs(along) * STEEPEST_EDGE, APART)) {
      last = undefined;
      return;
    }

    const opens = along * area > 0 === (axis === 1);
    const outer = opens ? Math.min : Math.max;
    const at = outer(from[axis], to[axis]);
    const start = Math.min(from[1 - axis], to[1 - axis]);
    const end = start + Math.abs(along);
    if (last?.opens === opens && Math.abs(last.at - at) < APART && start <= last.end && end >= last.start) {
      last.at = outer(last.at, at);
      last.start = Math.min(last.start, start);
      last.end = Math.max(last.end, end);
    } else {
      last = { at, start, end, opens };
      edges.push(last);
    }
  });
  return edges;
}

/** Each edge that opens ink with the nearest that closes it. The longest come first. */
function strokesOf(edges: readonly Edge[], size: number): { low: number; high: number; length: number }[] {
  const strokes = edges.flatMap((low) => {
    let best: { low: number; high: number; length: number } | undefined;
    for (const high of low.opens ? edges : []) {
      const length = Math.min(low.end, high.end) - Math.max(low.start, high.start);
      const isFacing = !high.opens && high.at > low.at && length > 0;
      if (isFacing && high.at < (best?.high ?? low.at + size * WIDEST_STROKE))
        best = { low: low.at, high: high.at, length };
    }
    return best ?? [];
  });
  return strokes.sort((first, second) => second.length - first.length);
}

/** Where a place goes, between the anchors on either side of it. They are in order. */
function moved(place: number, anchors: readonly Anchor[]): number {
  const next = anchors.findIndex(({ from }) => from >= place);
  if (next <= 0) {
    const nearest = anchors.at(next);
    return nearest ? place + nearest.to - nearest.from : place;
  }

  const [below, above] = [anchors[next - 1], anchors[next]];
  return below.to + ((above.to - below.to) * (place - below.from)) / (above.from - below.from);
}

function agrees(anchor: Anchor, other: Anchor): boolean {
  const [before, after] = [anchor.from - other.from, anchor.to - other.to];
  return Math.abs(before) < APART ? after === 0 : before * after > 0;
}

function anchorsOf(
  contours: readonly Contour[],
  axis: Axis,
  size: number,
  lines: readonly Anchor[],
): Anchor[] {
  const edges = edgesOf(contours, axis);
  const lineAt = (place: number): number | undefined =>
    lines.find(({ from }) => Math.abs(from - place) <= size * OVERSHOOT)?.to;
  const anchors: Anchor[] = [];

  function add(...added: Anchor[]): boolean {
    if (!added.every((anchor) => anchors.every((other) => agrees(anchor, other)))) return false;
    anchors.push(...added);
    anchors.sort((first, second) => first.from - second.from);
    return true;
  }

  for (const { at } of edges) {
    const to = lineAt(at);
    if (to !== undefined) add({ from: at, to });
  }

  for (const { low, high } of strokesOf(edges, size)) {
    const width = Math.max(Math.round(high - low - 0.1), 1);
    const ideal = moved((low + high) / 2, anchors) - width / 2;
    const nearest = Math.round(ideal);
    const side = ideal < nearest ? -1 : 1;
    for (const to of [nearest, nearest + side]) {
      if (add({ from: low, to }, { from: high, to: to + width })) break;
    }
  }
  return anchors;
}

/** `lines` are the heights that the font's letters share, such as the baseline. */
export function fitToGrid(contours: readonly Contour[], size: number, lines: readonly Anchor[]): Contour[] {
  const [columns, rows] = [anchorsOf(contours, 0, size, []), anchorsOf(contours, 1, size, lines)];
  return contours.map((contour) => contour.map(([x, y]) => [moved(x, columns), moved(y, rows)]));
}
