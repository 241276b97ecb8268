import type { Box, Point } from "../grids/grids";

/** A step longer than this, in pixels, is no movement but a new start, and is not drawn. */
const LONGEST_STEP = 48;

/** The middle of the view, as a share of it, in which the player moves without the editor following. */
const CALM_SHARE = 0.6;

/** A trail of x and y by turns, as an SVG path. `place` gives a point of the map on the canvas. */
export function trailPath(trail: readonly number[], place: (point: Point) => Point): string {
  let path = "";
  for (let at = 0; at + 1 < trail.length; at += 2) {
    const isJoined =
      at > 0 && Math.hypot(trail[at] - trail[at - 2], trail[at + 1] - trail[at - 1]) <= LONGEST_STEP;
    const { x, y } = place({ x: trail[at], y: trail[at + 1] });
    path += `${isJoined ? "L" : "M"}${x.toFixed(1)} ${y.toFixed(1)}`;
  }
  return path;
}

/** The point to centre on so as to follow `target`, if it has left the middle of `view`. Only that axis moves. */
export function recentred(view: Box, target: Point): Point | undefined {
  const centre = { x: view.x + view.width / 2, y: view.y + view.height / 2 };
  const isOutAcross = Math.abs(target.x - centre.x) > (view.width * CALM_SHARE) / 2;
  const isOutDown = Math.abs(target.y - centre.y) > (view.height * CALM_SHARE) / 2;
  if (!isOutAcross && !isOutDown) return undefined;
  return { x: isOutAcross ? target.x : centre.x, y: isOutDown ? target.y : centre.y };
}
