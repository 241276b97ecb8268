import { Surface } from "../engine/graphics";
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

/** A contender that clears a screen of its own and draws on it, as a cart's `render` does. */
export function onScreen(name: string, render: (screen: Surface) => void): Contender {
  const screen = new Surface(WIDTH, HEIGHT);
  return {
    name,
    run() {
      screen.clear();
      render(screen);
      // Reading a pixel draws the sprites that are still queued.
      screen.getPixel(screen.camera.x, screen.camera.y);
    },
    picture: () => screen.toPicture().bytes,
  };
}
