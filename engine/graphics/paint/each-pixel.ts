import type { Color } from "../color";
import type { Area } from "../draw-options";
import type { Surface } from "../surface";

/**
 * Asks a function for the colour of each pixel in view, or of those in an area. It gets whole coordinates,
 * which the camera moves as it does any others, and may give `undefined` to leave a pixel alone.
 *
 * @example
 * paint(screen, (x, y) => (noise.at(x, y) > 0 ? 11 : 12));
 */
export function paint(
  surface: Surface,
  colorAt: (x: number, y: number) => Color | undefined,
  area?: Area,
): void {
  const { x: left, y: top, width, height } = visiblePart(surface, area);

  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const color = colorAt(left + column, top + row);
      if (color !== undefined) surface.setPixel(left + column, top + row, color);
    }
  }
}

/** @internal Never larger than the surface, and empty if any number is not finite. */
export function visiblePart(surface: Surface, area?: Area): Area {
  if (typeof surface?.setPixel !== "function")
    throw new TypeError("Give a Surface to draw on, such as game.screen.");

  const { camera } = surface;
  const wanted = area ?? { x: camera.x, y: camera.y, width: surface.width, height: surface.height };
  const [x, width] = overlap(camera.x, surface.width, wanted.x, wanted.width);
  const [y, height] = overlap(camera.y, surface.height, wanted.y, wanted.height);
  return { x, y, width, height };
}

function overlap(viewStart: number, viewLength: number, start: number, length: number): [number, number] {
  if (!Number.isFinite(viewStart + start + length)) return [0, 0];

  const offset = Math.floor(start) - Math.floor(viewStart);
  const first = Math.max(offset, 0);
  const end = Math.min(offset + Math.floor(length), viewLength);
  return [Math.floor(viewStart) + first, Math.max(end - first, 0)];
}
