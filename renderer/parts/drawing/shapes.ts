// Which cells a shape covers.
import type { Grid } from "../../../engine/graphics/grid";
import { type Box, blankGrid, cellAt, contains, gridOf, type Point, type Size } from "../grids/grids";

export function samePoint(a: Point, b: Point): boolean {
  return a.x === b.x && a.y === b.y;
}

/** One cell for each step along the longer axis, both ends included, in runs as even as they can be. */
export function linePoints(from: Point, to: Point): Point[] {
  const [across, down] = [to.x - from.x, to.y - from.y];
  const count = Math.max(Math.abs(across), Math.abs(down)) + 1;
  const offset = (step: number, span: number): number =>
    Math.sign(span) * Math.floor(((step + 0.5) * (Math.abs(span) + 1)) / count);

  return Array.from({ length: count }, (_, step) => ({
    x: from.x + offset(step, across),
    y: from.y + offset(step, down),
  }));
}

/** The points joined up, so that a fast stroke has no gaps. */
export function joinPoints(points: readonly Point[]): Point[] {
  return points.flatMap((point, index) =>
    index === 0 ? [point] : linePoints(points[index - 1], point).slice(1),
  );
}

/** The path without the corner cells that make a thin line look doubled. */
export function withoutCorners(path: readonly Point[]): Point[] {
  const kept: Point[] = [];
  for (const point of path) {
    const before = kept.at(-2);
    const corner = kept.at(-1);
    const diagonal = before && Math.abs(before.x - point.x) === 1 && Math.abs(before.y - point.y) === 1;
    if (
      diagonal &&
      corner &&
      (corner.x === before.x || corner.y === before.y) &&
      (corner.x === point.x || corner.y === point.y)
    ) {
      kept.pop();
    }
    kept.push(point);
  }
  return kept;
}

/** Says whether a cell is part of a shape. */
export type Region = (x: number, y: number) => boolean;

export function boxRegion(box: Box): Region {
  return (x, y) => contains(box, x - box.x, y - box.y);
}

/** The ellipse that touches all four sides of the box. */
export function ellipseRegion({ x: left, y: top, width, height }: Box): Region {
  // A radius a little short of the edge keeps small circles from looking square.
  const [radiusX, radiusY] = [width / 2 - 0.1, height / 2 - 0.1];
  return (x, y) => {
    const [across, down] = [Math.abs(x + 0.5 - left - width / 2), Math.abs(y + 0.5 - top - height / 2)];
    const onAxis = (across <= 0.5 && down < height / 2) || (down <= 0.5 && across < width / 2);
    return onAxis || (across / radiusX) ** 2 + (down / radiusY) ** 2 <= 1;
  };
}

/** The outermost `thickness` cells of a convex region. */
export function outlineOf(inside: Region, thickness: number): Region {
  const slant = Math.floor(thickness * Math.SQRT1_2);
  const reaches = [
    [thickness, 0],
    [0, thickness],
    [slant, slant],
    [slant, -slant],
  ];
  return (x, y) =>
    inside(x, y) &&
    reaches.some(([across, down]) => !inside(x + across, y + down) || !inside(x - across, y - down));
}

/** The cells that a round brush covers, around the cell under the pointer. */
export function brushOffsets(size: number, square = false): Point[] {
  const start = -Math.floor(size / 2);
  const box = { x: start, y: start, width: size, height: size };
  const covers = square ? boxRegion(box) : ellipseRegion(box);
  return Array.from({ length: size * size }, (_, index) => ({
    x: start + (index % size),
    y: start + Math.floor(index / size),
  })).filter(({ x, y }) => covers(x, y));
}

/** A mask of the path, closed, and all that it encloses. */
export function polygonMask(size: Size, points: readonly Point[]): Grid {
  const mask = blankGrid(size);
  const closed = [...points, points[0]];
  const crossings = new Map<number, number[]>();

  for (let index = 1; index < closed.length; index++) {
    const [from, to] = [closed[index - 1], closed[index]];
    for (
      let y = Math.max(0, Math.min(from.y, to.y));
      y < Math.min(size.height, Math.max(from.y, to.y));
      y++
    ) {
      crossings.set(y, [
        ...(crossings.get(y) ?? []),
        from.x + ((y - from.y) * (to.x - from.x)) / (to.y - from.y),
      ]);
    }
  }

  for (const [y, row] of crossings) {
    const columns = row.sort((a, b) => a - b).map((x) => Math.min(size.width, Math.max(0, Math.ceil(x))));
    for (let pair = 0; pair < columns.length; pair += 2) {
      mask.cells.fill(1, y * size.width + columns[pair], y * size.width + columns[pair + 1]);
    }
  }

  for (const { x, y } of joinPoints(closed)) if (contains(size, x, y)) mask.cells[y * size.width + x] = 1;
  return mask;
}

/** A mask of every cell that holds what the cell at `start` does. */
export function matchingMask(grid: Grid, start: Point): Grid {
  const value = contains(grid, start.x, start.y) ? cellAt(grid, start.x, start.y) : undefined;
  return gridOf(grid, (x, y) => Number(cellAt(grid, x, y) === value));
}

/** A mask of the cells of one value that touch `start` by their sides, without leaving `allowed`. */
export function floodMask(grid: Grid, start: Point, allowed: Region = () => true): Grid {
  const mask = blankGrid(grid);
  const value = cellAt(grid, start.x, start.y);
  const isOpen: Region = (x, y) =>
    contains(grid, x, y) &&
    !mask.cells[y * grid.width + x] &&
    grid.cells[y * grid.width + x] === value &&
    allowed(x, y);

  const seeds = [start];
  for (let seed = seeds.pop(); seed; seed = seeds.pop()) {
    const { y } = seed;
    if (!isOpen(seed.x, y)) continue;

    let [left, right] = [seed.x, seed.x];
    while (isOpen(left - 1, y)) left--;
    while (isOpen(right + 1, y)) right++;
    mask.cells.fill(1, y * grid.width + left, y * grid.width + right + 1);

    for (const row of [y - 1, y + 1]) {
      for (let x = left; x <= right; x++) {
        if (isOpen(x, row) && (x === left || !isOpen(x - 1, row))) seeds.push({ x, y: row });
      }
    }
  }
  return mask;
}
