import type { Benchmark, Comparison } from "../benchmark";
import { HEIGHT, onScreen, randomBelow, randomSprite, WIDTH } from "../scene";

const COUNT = 10_000;
const KINDS = 8;

/** The plain way: clip once, then test and copy each byte. */
function drawBytes(
  screen: Uint8Array,
  sprite: Uint8Array,
  size: number,
  x: number,
  y: number,
  flip: boolean,
): void {
  const left = Math.max(0, -x);
  const right = Math.min(size, WIDTH - x);
  const bottom = Math.min(size, HEIGHT - y);
  const step = flip ? -1 : 1;

  for (let row = Math.max(0, -y); row < bottom; row++) {
    let from = row * size + (flip ? size - 1 - left : left);
    const start = (y + row) * WIDTH + x;

    for (let column = left; column < right; column++, from += step) {
      const index = sprite[from];
      if (index !== 0) screen[start + column] = index;
    }
  }
}

function sprites(size: number, flipX: boolean, goal?: number): Comparison {
  const kinds = Uint8Array.from({ length: COUNT }, (_, n) => n % KINDS);
  const surfaces = Array.from({ length: KINDS }, () => randomSprite(size));
  const arrays = surfaces.map((surface) => surface.toPicture().bytes);
  // Some hang over each edge.
  const xs = Int32Array.from({ length: COUNT }, () => randomBelow(WIDTH) - size / 2);
  const ys = Int32Array.from({ length: COUNT }, () => randomBelow(HEIGHT) - size / 2);
  const bytes = new Uint8Array(WIDTH * HEIGHT);

  return {
    work: `10,000 masked ${size}×${size} sprites${flipX ? ", flipped" : ""}`,
    goal,
    ours: onScreen("screen.draw", (screen) => {
      for (let n = 0; n < COUNT; n++) {
        if (flipX) screen.draw(surfaces[kinds[n]], xs[n], ys[n], { flipX });
        else screen.draw(surfaces[kinds[n]], xs[n], ys[n]);
      }
    }),
    against: {
      name: "a JavaScript byte loop",
      run() {
        bytes.fill(0);
        for (let n = 0; n < COUNT; n++) drawBytes(bytes, arrays[kinds[n]], size, xs[n], ys[n], flipX);
      },
      picture: () => bytes,
    },
  };
}

export const comparisons: Benchmark = () => [sprites(16, false, 10), sprites(16, true), sprites(8, false)];
