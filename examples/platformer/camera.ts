import { type Point, type Surface, type TileMap, Vec } from "tortuga";

/** How much of the way to its target the camera goes in a tick. */
const EASE = 0.12;

/** Where the view's top left corner goes to show a target, without leaving the level. */
export function viewOf(target: Point, screen: Surface, level: TileMap) {
  const furthestX = level.width * level.tileSize - screen.width;
  const furthestY = level.height * level.tileSize - screen.height;

  return new Vec(
    Math.max(0, Math.min(target.x - screen.width * 0.35, furthestX)),
    Math.max(0, Math.min(target.y - screen.height * 0.3, furthestY)),
  );
}

/** Glides towards a view in whole pixels, so that the player does not shimmer against the ground. */
export function glide(camera: Vec, view: Vec) {
  const gap = new Vec(Math.floor(view.x), Math.floor(view.y)).subtract(camera);
  const step = (distance: number) => Math.sign(distance) * Math.ceil(Math.abs(distance) * EASE);

  // Sideways it keeps up exactly, unless it has far to go.
  camera.x += Math.abs(gap.x) < 8 ? gap.x : step(gap.x);
  camera.y += step(gap.y);
}
