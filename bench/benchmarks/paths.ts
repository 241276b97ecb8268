import { TileMap } from "../../engine/console/assets/tile-map";
import { Random } from "../../engine/math/random";
import { type Benchmark, FRAME } from "../benchmark";

const SIDE = 256;
const OPTIONS = { solid: "#" };
const START = { column: 0, row: 0 };

/** Long, winding corridors with one way between any two cells. */
function maze(): TileMap {
  const random = new Random(1);
  const cells = new Uint16Array(SIDE * SIDE).fill(1);
  const trail = [0];
  cells[0] = 0;

  while (trail.length > 0) {
    const cell = trail[trail.length - 1];
    const sideways = [-1, 1].filter(
      (step) => Math.floor((cell + 2 * step) / SIDE) === Math.floor(cell / SIDE),
    );
    const steps = [...sideways, -SIDE, SIDE].filter((step) => cells[cell + 2 * step] === 1);
    if (steps.length === 0) {
      trail.pop();
      continue;
    }

    const step = random.pick(steps);
    cells[cell + step] = 0;
    cells[cell + 2 * step] = 0;
    trail.push(cell + 2 * step);
  }

  const size = { width: SIDE, height: SIDE };
  const map = new TileMap(new Map(), { tileSize: 8, time: 0 });
  const layers = [{ name: "walls", visible: true, grid: { ...size, cells } }];
  map.reload({ ...size, symbols: [".", "#"], layers, objects: [] });
  return map;
}

export const comparisons: Benchmark = () => {
  const map = maze();
  const field = map.distanceField(START, OPTIONS);
  const furthest = map
    .find(".")
    .reduce((best, cell) => (field.distance(cell) > field.distance(best) ? cell : best));

  return [
    {
      work: "a path to the furthest cell of a 256×256 maze",
      ours: { name: "findPath", run: () => void map.findPath(START, furthest, OPTIONS) },
      against: FRAME,
      goal: 4,
    },
    {
      work: "a distance field over that maze",
      ours: { name: "distanceField", run: () => void map.distanceField(START, OPTIONS) },
      against: FRAME,
    },
  ];
};
