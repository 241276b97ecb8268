import type { MapDrawOptions } from "../draw-options";
import type { DrawableMap, DrawableObjects, Parallax } from "../drawable-map";
import type { Surface } from "../surface";
import { drawLayer } from "./draw-map";

const STILL = { x: 0, y: 0 };

/** How far a layer lies from the map's corner, which is at `x`, `y`, in whole pixels. */
function parallaxShift(surface: Surface, { factor, origin }: Parallax, x: number, y: number) {
  let across = Math.floor(surface.camera.x) - Math.floor(x);
  let down = Math.floor(surface.camera.y) - Math.floor(y);
  if (origin) {
    across += surface.width / 2 - origin.x;
    down += surface.height / 2 - origin.y;
  }
  return { x: Math.round(across * (1 - factor.x)), y: Math.round(down * (1 - factor.y)) };
}

function drawObjects(surface: Surface, { objects }: DrawableObjects, left: number, top: number): void {
  for (const { picture, x, y, width, height, rotation, alpha } of objects) {
    const isPlain = width === picture.width && height === picture.height && rotation === 0;
    const scale = { x: width / picture.width, y: height / picture.height };
    const options = isPlain ? { alpha } : { alpha, scale, rotation };
    surface.draw(picture, Math.floor(left) + Math.round(x), Math.floor(top) + Math.round(y), options);
  }
}

/** Draws the layers that the options ask for, bottom first, each where its parallax puts it. */
export function drawMapStack(
  surface: Surface,
  map: DrawableMap,
  x: number,
  y: number,
  options: MapDrawOptions | undefined,
): void {
  const { pen } = surface;

  for (const layer of map.stackToDraw?.(options?.layer, options?.objects) ??
    map.layersToDraw(options?.layer)) {
    const { parallax } = layer;
    const shift =
      parallax && (options?.parallax ?? parallax.byDefault) ? parallaxShift(surface, parallax, x, y) : STILL;

    if ("objects" in layer) {
      drawObjects(surface, layer, x + shift.x, y + shift.y);
      continue;
    }
    const left = surface.column(x) + shift.x;
    const top = surface.row(y) + shift.y;
    if (!pen.store.deferred?.layer(layer, map.tileSize, left, top))
      drawLayer(pen, layer, map.tileSize, left, top);
  }
}
