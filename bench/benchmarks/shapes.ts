import type { Surface } from "../../engine/graphics";
import { type Benchmark, type Comparison, FRAME } from "../benchmark";
import { HEIGHT, onScreen, randomBelow, WIDTH } from "../scene";

const COUNT = 10_000;
const TEXT = "The quick brown fox jumps over the lazy dog, and then naps again.\n".repeat(22);

function scattered(shapes: string, draw: (screen: Surface, x: number, y: number) => void): Comparison {
  const xs = Int32Array.from({ length: COUNT }, () => randomBelow(WIDTH));
  const ys = Int32Array.from({ length: COUNT }, () => randomBelow(HEIGHT));
  const ours = onScreen(shapes, (screen) => {
    for (let n = 0; n < COUNT; n++) draw(screen, xs[n], ys[n]);
  });
  return { work: `10,000 ${shapes}`, ours, against: FRAME };
}

/** The drawing in a Game of Life at its fullest: a quarter of the screen's pixels, one rectangle each. */
function life(): Comparison {
  const alive = Uint8Array.from({ length: WIDTH * HEIGHT }, () => (randomBelow(4) ? 0 : 1));
  const ours = onScreen("fillRect", (screen) => {
    for (let y = 0; y < HEIGHT; y++) {
      for (let x = 0; x < WIDTH; x++) if (alive[y * WIDTH + x]) screen.fillRect(x, y, 1, 1, 5);
    }
  });
  return { work: "drawing Game of Life, a rectangle a cell", ours, against: FRAME, goal: 4 };
}

export const comparisons: Benchmark = () => [
  life(),
  scattered("16×16 rectangles", (screen, x, y) => screen.fillRect(x, y, 16, 16, 3)),
  scattered("circles of radius 8", (screen, x, y) => screen.fillCircle(x, y, 8, 3)),
  scattered("lines of 32 pixels", (screen, x, y) => screen.line(x, y, x + 31, y + 12, 3)),
  scattered("16×16 triangles", (screen, x, y) => screen.fillTriangle(x, y, x + 16, y + 5, x + 3, y + 16, 3)),
  {
    work: "a screen of text",
    ours: onScreen("print", (screen) => screen.print(TEXT, 0, 0, 7)),
    against: FRAME,
  },
];
