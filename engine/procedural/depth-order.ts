// No single number sorts boxes of different sizes. Each pair that overlaps on the screen is compared, and
// the boxes are then taken in an order that agrees with every pair.
import type { Extent, Triple } from "./block";

/** Boxes that only touch on the screen, give or take rounding, do not hide each other. */
const TOUCHING = 1e-9;
/** Bounds the time that a tangle of boxes can take. */
const MOST_CUTS = 64;

interface Node<Item> {
  extent: Extent<Item>;
  index: number;
  /** Its outline on the screen is a hexagon: a range along each of three directions. */
  from: Triple;
  to: Triple;
  behind: Node<Item>[];
  visited: number;
  state: "new" | "open" | "done";
}

/**
 * Back to front. `rise` is the height of a cell on the screen over that of a floor tile. Where boxes hide
 * each other in a ring no order is right, and `ring` is the first such.
 */
export function depthOrder<Item>(
  extents: Extent<Item>[],
  rise: number,
): { order: Extent<Item>[]; ring?: Extent<Item>[] } {
  const nodes = extents.map((extent, index) => nodeOf(extent, index, rise));
  link(nodes);

  const order: Extent<Item>[] = [];
  let ring: Extent<Item>[] | undefined;

  for (const start of nodes) {
    const path = start.state === "new" ? [start] : [];
    while (path.length > 0) {
      const node = path[path.length - 1];
      const next = node.behind[node.visited++];
      node.state = next ? "open" : "done";

      if (!next) {
        order.push(node.extent);
        path.pop();
      } else if (next.state === "new") path.push(next);
      else if (next.state === "open") ring ??= path.slice(path.indexOf(next)).map(({ extent }) => extent);
    }
  }
  return { order, ring };
}

/** Back to front, with boxes cut into pieces where that is needed to break a ring. */
export function piecesInOrder<Item>(extents: Extent<Item>[], rise: number): Extent<Item>[] {
  let pieces = extents;

  for (let cuts = 0; ; cuts++) {
    const { order, ring } = depthOrder(pieces, rise);
    const cut = ring && cuts < MOST_CUTS ? findCut(ring) : undefined;
    if (!cut) return order;
    pieces = pieces.flatMap((piece) => (piece === cut.whole ? cut.halves : [piece]));
  }
}

function nodeOf<Item>(extent: Extent<Item>, index: number, rise: number): Node<Item> {
  const [x0, y0, z0] = extent.low;
  const [x1, y1, z1] = extent.high;
  const from: Triple = [x0 - y1, x0 - z1 * rise, y0 - z1 * rise];
  const to: Triple = [x1 - y0, x1 - z0 * rise, y1 - z0 * rise];
  return { extent, index, from, to, behind: [], visited: 0, state: "new" };
}

/** Sweeps from left to right, so that only boxes in the same columns of the screen are compared. */
function link<Item>(nodes: Node<Item>[]): void {
  const sorted = [...nodes].sort((first, second) => first.from[0] - second.from[0]);

  for (const [place, node] of sorted.entries()) {
    for (let later = place + 1; later < sorted.length; later++) {
      const other = sorted[later];
      if (other.from[0] >= node.to[0] - TOUCHING) break;
      if (!overlaps(node, other, 1) || !overlaps(node, other, 2)) continue;

      const lead =
        reach(node.extent, other.extent) - reach(other.extent, node.extent) || node.index - other.index;
      if (lead < 0) other.behind.push(node);
      else node.behind.push(other);
    }
  }
}

function overlaps<Item>(first: Node<Item>, second: Node<Item>, direction: number): boolean {
  return (
    first.from[direction] < second.to[direction] - TOUCHING &&
    second.from[direction] < first.to[direction] - TOUCHING
  );
}

/** How far a box would have to move back to be wholly behind the other: 0 or less if it is already. */
function reach({ high }: Extent<unknown>, { low }: Extent<unknown>): number {
  return Math.min(high[0] - low[0], high[1] - low[1], high[2] - low[2]);
}

/** One box of the ring, cut along the plane of another's face. */
function findCut<Item>(ring: Extent<Item>[]): { whole: Extent<Item>; halves: Extent<Item>[] } | undefined {
  for (const whole of ring) {
    for (let axis = 0; axis < 3; axis++) {
      const plane = ring
        .flatMap(({ low, high }) => [low[axis], high[axis]])
        .find((place) => place > whole.low[axis] + TOUCHING && place < whole.high[axis] - TOUCHING);
      if (plane === undefined) continue;

      const far: Extent<Item> = { ...whole, high: [...whole.high] };
      const near: Extent<Item> = { ...whole, low: [...whole.low] };
      far.high[axis] = plane;
      near.low[axis] = plane;
      return { whole, halves: [far, near] };
    }
  }
  return undefined;
}
