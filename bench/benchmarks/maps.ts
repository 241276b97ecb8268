import { type Benchmark, type Contender, FRAME } from "../benchmark";
import { mapOf, onScreen, PERIOD } from "../scene";

/** Scrolls through views near the far corner. */
function scrolling(side: number, views: number): Contender {
  const map = mapOf(side);
  return onScreen(`a ${side}×${side} map`, (screen) => {
    for (let view = 0; view < views; view++) {
      screen.camera.x = (side - PERIOD) * 8 + view * 3 + 1;
      screen.camera.y = (side - PERIOD) * 8 + view * 2 + 1;
      screen.drawMap(map);
    }
  });
}

export const comparisons: Benchmark = () => [
  { work: "a view of a three-layer map", ours: scrolling(100, 1), against: FRAME },
  {
    work: "ten views of a 1000×1000 map",
    ours: scrolling(1000, 10),
    against: scrolling(100, 10),
    goal: 0.83,
  },
];
