import type { DrawableMap } from "../../engine/graphics";
import { type Benchmark, type Contender, FRAME } from "../benchmark";
import { onScreen, randomBelow, randomSprite } from "../scene";

const PERIOD = 50;
const PICTURES = [undefined, ...Array.from({ length: 15 }, () => randomSprite(8))];

/** A full backdrop and two layers that are a quarter full. Maps repeat them, so all sizes look the same. */
const PATTERNS = [1, 4, 4].map((sparseness) =>
  Array.from({ length: PERIOD * PERIOD }, () => (randomBelow(sparseness) ? 0 : 1 + randomBelow(15))),
);

function mapOf(side: number): DrawableMap {
  const layers = PATTERNS.map((pattern) => {
    const cells = new Uint16Array(side * side).map(
      (_, cell) => pattern[(Math.floor(cell / side) % PERIOD) * PERIOD + (cell % PERIOD)],
    );
    return { grid: { width: side, height: side, cells }, pictures: PICTURES };
  });
  return { width: side, height: side, tileSize: 8, layersToDraw: () => layers };
}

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
