// All lengths here are device pixels, so that cells are crisp at any pixel ratio.
import { type Box, clipBox, type Point, type Size } from "../grids/grids";

/** Where a grid lies on the canvas: its top left corner, and the side of one cell. */
export interface Viewport extends Point {
  zoom: number;
}

/** Device pixels to one pixel of art. */
const SCALES = [
  1 / 128,
  1 / 64,
  1 / 32,
  1 / 16,
  1 / 8,
  1 / 4,
  1 / 2,
  1,
  2,
  3,
  4,
  6,
  8,
  12,
  16,
  24,
  32,
  48,
  64,
  96,
  128,
];

/** The part of the canvas that a fitted grid may fill. */
const FITTED_SHARE = 0.94;
/** The length of the part of a long level that shows first, to its breadth. */
const OPENING_ASPECT = 4 / 3;
/** How much of the grid stays on the canvas however far it is panned. */
const KEPT_IN_VIEW = 48;

export function centredOn(cell: Point, zoom: number, canvas: Size): Viewport {
  return {
    zoom,
    x: Math.round(canvas.width / 2 - cell.x * zoom),
    y: Math.round(canvas.height / 2 - cell.y * zoom),
  };
}

/** The whole grid, centred, at a whole number of pixels to a pixel of art where there is room for that. */
export function fitted(grid: Size, cellPixels: number, canvas: Size): Viewport {
  const room = FITTED_SHARE * Math.min(canvas.width / grid.width, canvas.height / grid.height);
  const wholeArt = Math.floor(room / cellPixels) * cellPixels;
  const zoom = Math.min(wholeArt || Math.floor(room) || room, cellPixels * SCALES[SCALES.length - 1]);
  return centredOn({ x: grid.width / 2, y: grid.height / 2 }, zoom, canvas);
}

/** As `fitted`, but of a long level, whose tiles would shrink below their size, only the start. */
export function opened(grid: Size, cellPixels: number, canvas: Size): Viewport {
  const whole = fitted(grid, cellPixels, canvas);
  const longest = Math.ceil(Math.min(grid.width, grid.height) * OPENING_ASPECT);
  const part = { width: Math.min(grid.width, longest), height: Math.min(grid.height, longest) };
  const start = fitted(part, cellPixels, canvas);
  if (whole.zoom >= cellPixels || start.zoom < Math.min(cellPixels, 3 * whole.zoom)) return whole;

  const axis = grid.width > grid.height ? "x" : "y";
  return { ...start, [axis]: Math.min(start[axis], start.zoom) };
}

/** The place in the grid, in cells with fractions, under a point of the canvas. */
export function toCells({ x, y, zoom }: Viewport, point: Point): Point {
  return { x: (point.x - x) / zoom, y: (point.y - y) / zoom };
}

/** A box of cells on the canvas. */
export function toCanvas({ x, y, zoom }: Viewport, box: Box): Box {
  const [left, top] = [Math.round(x + box.x * zoom), Math.round(y + box.y * zoom)];
  const [right, bottom] = [
    Math.round(x + (box.x + box.width) * zoom),
    Math.round(y + (box.y + box.height) * zoom),
  ];
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** The cells that show, wholly or in part. */
export function cellsInView(viewport: Viewport, canvas: Size, grid: Size): Box {
  const from = toCells(viewport, { x: 0, y: 0 });
  const to = toCells(viewport, { x: canvas.width, y: canvas.height });
  const [x, y] = [Math.floor(from.x), Math.floor(from.y)];
  return clipBox({ x, y, width: Math.ceil(to.x) - x, height: Math.ceil(to.y) - y }, grid);
}

/** One step in or out, keeping the cell under `anchor` where it is. It stops before the grid gets tiny. */
export function zoomedAt(
  viewport: Viewport,
  anchor: Point,
  direction: 1 | -1,
  grid: Size,
  cellPixels: number,
): Viewport {
  const zooms = SCALES.map((scale) => scale * cellPixels);
  const smallest = Math.min(cellPixels, 128 / Math.max(grid.width, grid.height));
  const zoom =
    direction > 0
      ? zooms.find((step) => step > viewport.zoom)
      : zooms.findLast((step) => step < viewport.zoom && step >= smallest);
  if (zoom === undefined) return viewport;

  const cell = toCells(viewport, anchor);
  return { zoom, x: Math.round(anchor.x - cell.x * zoom), y: Math.round(anchor.y - cell.y * zoom) };
}

/** The viewport moved, but never so far that the grid is lost. */
export function panned({ x, y, zoom }: Viewport, by: Point, grid: Size, canvas: Size): Viewport {
  const within = (start: number, length: number, room: number): number => {
    const kept = Math.min(KEPT_IN_VIEW, length);
    return Math.round(Math.min(room - kept, Math.max(kept - length, start)));
  };
  return {
    zoom,
    x: within(x + by.x, grid.width * zoom, canvas.width),
    y: within(y + by.y, grid.height * zoom, canvas.height),
  };
}
