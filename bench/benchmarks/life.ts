import { type Benchmark, FRAME } from "../benchmark";
import { HEIGHT, onScreen, randomBelow, WIDTH } from "../scene";

const SEEDED = Uint8Array.from({ length: WIDTH * HEIGHT }, () => (randomBelow(4) ? 0 : 1));

function nextGeneration(cells: Uint8Array, next: Uint8Array): void {
  for (let y = 1; y < HEIGHT - 1; y++) {
    for (let at = y * WIDTH + 1; at < (y + 1) * WIDTH - 1; at++) {
      let around = cells[at - 1] + cells[at + 1];
      for (let step = -1; step <= 1; step++) around += cells[at - WIDTH + step] + cells[at + WIDTH + step];
      next[at] = (around | cells[at]) === 3 ? 1 : 0;
    }
  }
}

/** The first generation is the fullest, so it is the one that is worked out and drawn each time. */
export const comparisons: Benchmark = () => {
  const cells = new Uint8Array(SEEDED.length);
  const ours = onScreen("fillRect", (screen) => {
    nextGeneration(SEEDED, cells);
    for (let y = 0; y < HEIGHT; y++) {
      for (let x = 0; x < WIDTH; x++) if (cells[y * WIDTH + x]) screen.fillRect(x, y, 1, 1, 5);
    }
  });
  return [
    { work: "a generation of Life at 320×240, a rectangle a live cell", ours, against: FRAME, goal: 4 },
  ];
};
