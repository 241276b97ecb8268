// What the drawing benchmarks draw, the same for every contender.
import { type DrawableMap, Surface, type SurfaceFormat } from "../engine/graphics";
import type { Contender } from "./benchmark";

export const WIDTH = 320;
export const HEIGHT = 240;

let seed = 1;

/** A whole number below `limit`, from the same sequence in every run. */
export function randomBelow(limit: number): number {
  seed = (Math.imul(seed, 1664525) + 1013904223) | 0;
  return Math.floor(((seed >>> 0) / 0x1_0000_0000) * limit);
}

/** A square of colours 1–15 in which about a quarter of the pixels, scattered, are transparent. */
export function randomSprite(size: number): Surface {
  const bytes = Uint8Array.from({ length: size * size }, () => (randomBelow(4) ? 1 + randomBelow(15) : 0));
  return Surface.fromPicture({ width: size, height: size, format: "indexed", bytes });
}

/** Eight kinds of sprite, which take turns, and the corners of `count` of them. */
export interface Crowd {
  size: number;
  sprites: Surface[];
  xs: Int32Array;
  ys: Int32Array;
}

/** Some hang over each edge of the screen; with `onEdges`, all of them do. */
export function crowdOf(count: number, size: number, onEdges = false): Crowd {
  const along = (length: number, isEdge: boolean): number =>
    isEdge ? length * randomBelow(2) - 1 - randomBelow(size - 1) : randomBelow(length) - size / 2;

  return {
    size,
    sprites: Array.from({ length: 8 }, () => randomSprite(size)),
    xs: Int32Array.from({ length: count }, (_, n) => along(WIDTH, onEdges && n % 2 === 0)),
    ys: Int32Array.from({ length: count }, (_, n) => along(HEIGHT, onEdges && n % 2 === 1)),
  };
}

export function drawCrowd(screen: Surface, { sprites, xs, ys }: Crowd): void {
  for (let n = 0; n < xs.length; n++) screen.draw(sprites[n & 7], xs[n], ys[n]);
}

export function drawFlippedCrowd(screen: Surface, { sprites, xs, ys }: Crowd): void {
  for (let n = 0; n < xs.length; n++) screen.draw(sprites[n & 7], xs[n], ys[n], { flipX: true });
}

/** A contender that clears a screen of its own and draws on it, as a cart's `render` does. */
export function onScreen(
  name: string,
  render: (screen: Surface) => void,
  format: SurfaceFormat = "indexed",
): Contender {
  const screen = new Surface(WIDTH, HEIGHT, format);
  return {
    name,
    run() {
      screen.clear(0);
      render(screen);
      // Reading a pixel draws the sprites that are still queued.
      screen.getPixel(screen.camera.x, screen.camera.y);
    },
    picture: () => screen.toPicture().bytes,
  };
}

export const PERIOD = 50;
const PICTURES = [undefined, ...Array.from({ length: 15 }, () => randomSprite(8))];

/** A full backdrop and two layers that are a quarter full. Maps repeat them, so all sizes look the same. */
const PATTERNS = [1, 4, 4].map((sparseness) =>
  Array.from({ length: PERIOD * PERIOD }, () => (randomBelow(sparseness) ? 0 : 1 + randomBelow(15))),
);

export function mapOf(side: number): DrawableMap {
  const layers = PATTERNS.map((pattern) => {
    const cells = new Uint16Array(side * side).map(
      (_, cell) => pattern[(Math.floor(cell / side) % PERIOD) * PERIOD + (cell % PERIOD)],
    );
    return { grid: { width: side, height: side, cells }, pictures: PICTURES };
  });
  return { width: side, height: side, tileSize: 8, layersToDraw: () => layers };
}
