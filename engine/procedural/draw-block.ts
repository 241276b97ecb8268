import { type Color, channels, rgb } from "../graphics/color";
import type { Surface } from "../graphics/surface";
import type { Point } from "../math/vec";
import { type Block, type BlockFace, type Extent, extentOf } from "./block";

// A corner is three bits: 1 for the high end of x, 2 for that of y, and 4 for that of z.
const FACES: [face: BlockFace, light: number, corners: number[]][] = [
  ["left", 0.76, [2, 3, 7, 6]],
  ["right", 0.54, [1, 3, 7, 5]],
  ["top", 1, [4, 5, 7, 6]],
];
const EDGES = [
  [4, 5],
  [4, 6],
  [5, 7],
  [6, 7],
  [1, 5],
  [2, 6],
  [3, 7],
  [1, 3],
  [2, 3],
];
const CORNERS = [0, 1, 2, 3, 4, 5, 6, 7];

export function drawBlock(
  surface: Surface,
  piece: Extent<Block>,
  toScreen: (x: number, y: number, z: number) => Point,
): void {
  const { color, outline } = piece.item;
  if (color === undefined) throw new TypeError("A block needs a color: one colour, or { top, left, right }.");

  // Rounded, not floored, so that a corner which two blocks reach by different sums lands on one pixel.
  const points = CORNERS.map((corner) => {
    const { x, y } = toScreen(end(piece, corner, 0), end(piece, corner, 1), end(piece, corner, 2));
    return { x: Math.round(x), y: Math.round(y) };
  });

  for (const [face, light, corners] of FACES) {
    const ink = typeof color === "number" ? darken(color, light) : color[face];
    const [a, b, c, d] = corners.map((corner) => points[corner]);
    surface.fillTriangle(a.x, a.y, b.x, b.y, c.x, c.y, ink);
    surface.fillTriangle(a.x, a.y, c.x, c.y, d.x, d.y, ink);
  }
  if (outline === undefined) return;

  for (const [from, to] of EDGES) {
    if (isCut(piece, from, to)) continue;
    surface.line(points[from].x, points[from].y, points[to].x, points[to].y, outline);
  }
}

function end({ low, high }: Extent<Block>, corner: number, axis: number): number {
  return (corner >> axis) & 1 ? high[axis] : low[axis];
}

/** Whether an edge belongs only to a piece, and not to the block that it was cut from. */
function isCut(piece: Extent<Block>, from: number, to: number): boolean {
  const whole = extentOf(piece.item);
  return [0, 1, 2].some(
    (axis) => to - from !== 1 << axis && end(piece, from, axis) !== end(whole, from, axis),
  );
}

function darken(color: Color, light: number): Color {
  if (light === 1) return color;

  const [red, green, blue, alpha] = channels(color);
  return rgb(red * light, green * light, blue * light, alpha);
}
