// Where maps lie in the overview. Lengths are the world's pixels.

import type { Box, Point, Size } from "../grids/grids";

export interface WorldMap extends Size {
  name: string;
  /** Missing if it has no place in the world yet. */
  position?: Point;
}

export interface LaidMap extends Box {
  name: string;
  isPlaced: boolean;
}

/** The overview's own pixels to one of the world's, and where the world's origin shows. */
export interface WorldView extends Point {
  scale: number;
}

/** Between maps that have no place, in cells. */
const GAP_CELLS = 3;
const FIT_MARGIN = 36;
const LARGEST_SCALE = 4;

export function boundsOf(boxes: readonly Box[]): Box {
  if (boxes.length === 0) return { x: 0, y: 0, width: 0, height: 0 };

  const [x, y] = [Math.min(...boxes.map((box) => box.x)), Math.min(...boxes.map((box) => box.y))];
  const right = Math.max(...boxes.map((box) => box.x + box.width));
  return { x, y, width: right - x, height: Math.max(...boxes.map((box) => box.y + box.height)) - y };
}

/** Maps with no place wait in rows under the others. One that is in `resting` stays where it was last shown. */
export function layOut(
  maps: readonly WorldMap[],
  cell: number,
  resting: ReadonlyMap<string, Point> = new Map(),
): LaidMap[] {
  const known = (map: WorldMap): Point | undefined => map.position ?? resting.get(map.name);
  const taken = boundsOf(maps.flatMap((map) => (known(map) ? { ...map, x: 0, y: 0, ...known(map) } : [])));
  const gap = GAP_CELLS * cell;
  const area = maps.reduce((sum, { width, height }) => sum + (width + gap) * (height + gap), 0);
  const rowWidth = Math.max(taken.width, Math.sqrt(area * 2));
  const onGrid = (length: number): number => Math.ceil(length / cell) * cell;

  const next = { x: taken.x, y: taken.height > 0 ? onGrid(taken.y + taken.height + gap) : 0 };
  let rowHeight = 0;
  return maps.map((map) => {
    const { name, width, height } = map;
    const at = known(map);
    if (at) return { name, width, height, x: at.x, y: at.y, isPlaced: map.position !== undefined };

    if (rowHeight > 0 && next.x + width > taken.x + rowWidth) {
      [next.x, next.y, rowHeight] = [taken.x, onGrid(next.y + rowHeight + gap), 0];
    }
    const laid = { name, width, height, ...next, isPlaced: false };
    next.x = onGrid(next.x + width + gap);
    rowHeight = Math.max(rowHeight, height);
    return laid;
  });
}

function areWithin(one: Box, other: Box, reach: number): boolean {
  return (
    one.x <= other.x + other.width + reach &&
    other.x <= one.x + one.width + reach &&
    one.y <= other.y + other.height + reach &&
    other.y <= one.y + one.height + reach
  );
}

export function touches(one: Box, other: Box): boolean {
  return areWithin(one, other, 0);
}

export function overlaps(one: Box, other: Box): boolean {
  return areWithin(one, other, -1);
}

/** Where a dragged map settles: against or in line with a neighbour's edge within `reach`, or else on whole cells. */
export function snapped(box: Box, others: readonly Box[], cell: number, reach: number): Point {
  const near = others.filter((other) => areWithin(box, other, reach));

  function along(axis: "x" | "y", side: "width" | "height"): number {
    const distance = (to: number): number => Math.abs(to - box[axis]);
    const [edge] = near
      .flatMap((other) => [other[axis], other[axis] + other[side]])
      .flatMap((line) => [line, line - box[side]])
      .filter((to) => distance(to) <= reach)
      .sort((first, second) => distance(first) - distance(second));
    return edge ?? Math.round(box[axis] / cell) * cell + 0;
  }
  return { x: along("x", "width"), y: along("y", "height") };
}

/** The nearest map in a direction, where one that lies straight ahead counts as nearer than one to the side. */
export function neighbour(from: LaidMap, maps: readonly LaidMap[], way: Point): LaidMap | undefined {
  const [axis, side, crossAxis, crossSide] =
    way.x === 0 ? (["y", "height", "x", "width"] as const) : (["x", "width", "y", "height"] as const);
  const ahead = (map: Box): number => (map[axis] + map[side] / 2 - from[axis] - from[side] / 2) * way[axis];
  const aside = (map: Box): number =>
    Math.max(
      0,
      map[crossAxis] - from[crossAxis] - from[crossSide] + 1,
      from[crossAxis] - map[crossAxis] - map[crossSide] + 1,
    );
  const cost = (map: Box): number => ahead(map) + aside(map) * 3;

  return maps
    .filter((map) => ahead(map) > 0)
    .sort((one, other) => Math.sign(aside(one)) - Math.sign(aside(other)) || cost(one) - cost(other))
    .at(0);
}

export function fittedView(maps: readonly Box[], room: Size): WorldView {
  const { x, y, width, height } = boundsOf(maps);
  const fit = (length: number, within: number): number =>
    Math.max(1, within - 2 * FIT_MARGIN) / Math.max(1, length);
  const scale = Math.min(1, fit(width, room.width), fit(height, room.height));
  return {
    scale,
    x: room.width / 2 - (x + width / 2) * scale,
    y: room.height / 2 - (y + height / 2) * scale,
  };
}

/** It keeps what is under `anchor` where it is. */
export function zoomedView({ x, y, scale }: WorldView, by: number, anchor: Point): WorldView {
  const ratio = Math.max(1 / 1024, Math.min(LARGEST_SCALE, scale * by)) / scale;
  return { scale: scale * ratio, x: anchor.x - (anchor.x - x) * ratio, y: anchor.y - (anchor.y - y) * ratio };
}

/** The view, moved as little as shows the map, or its top left part. */
export function revealing(view: WorldView, map: Box, room: Size): WorldView {
  function along(axis: "x" | "y", side: "width" | "height"): number {
    const [start, end] = [map[axis] * view.scale, (map[axis] + map[side]) * view.scale];
    return Math.max(-start, Math.min(view[axis], room[side] - end));
  }
  return { scale: view.scale, x: along("x", "width"), y: along("y", "height") };
}
