import { expect, it } from "vitest";
import { channels, Random, rgb, Surface } from "../index";
import { type Box, IsometricView } from "./index";

type Sized = Required<Box>;
const FACES = ["top", "left", "right"];

function intersects(a: Sized, b: Sized) {
  const along = (start: "x" | "y" | "z", size: "width" | "depth" | "height") =>
    a[start] < b[start] + b[size] && b[start] < a[start] + a[size];
  return along("x", "width") && along("y", "depth") && along("z", "height");
}

function scatter(random: Random) {
  const boxes: Sized[] = [];
  for (let attempt = 0; attempt < 60; attempt++) {
    const [x, y, z] = [0, 0, 0].map(() => random.integer(0, 4));
    const [width, depth, height] = random.shuffle([1, random.integer(1, 2), random.integer(1, 5)]);
    const box = { x, y, z, width, depth, height };
    if (!boxes.some((other) => intersects(box, other))) boxes.push(box);
  }
  return boxes;
}

/** Counts the sampled pixels where the picture differs from a ray cast through them. */
function wrongPixels(view: IsometricView, boxes: Sized[]) {
  const surface = new Surface(80, 110, "rgba");
  const blocks = boxes.map((box, index) => ({
    ...box,
    color: { top: rgb(index + 1, 0, 0), left: rgb(index + 1, 1, 0), right: rgb(index + 1, 2, 0) },
  }));
  view.draw(surface, blocks);

  let wrong = 0;
  for (let y = 0; y < surface.height; y += 3) {
    for (let x = 0; x < surface.width; x += 3) {
      const hit = view.pick(blocks, { x: x + 0.5, y: y + 0.5 });
      const [number, face] = channels(surface.getPixel(x, y));
      if (blocks[number - 1] !== hit?.block || (hit && FACES[face] !== hit.face)) wrong++;
    }
  }
  return wrong;
}

it.each([4, 2, 7])(
  "draws boxes of mixed sizes as a ray cast sees them, with cells %i high",
  (blockHeight) => {
    const view = new IsometricView({ x: 40, y: 66 }, { tileWidth: 8, blockHeight });
    for (let seed = 0; seed < 20; seed++) expect(wrongPixels(view, scatter(new Random(seed)))).toBe(0);
  },
);

it("draws three beams that hide each other in a ring", () => {
  const beams = [
    { x: 0, y: 1, z: 0, width: 3, depth: 1, height: 1 },
    { x: 0, y: 0, z: 1, width: 1, depth: 3, height: 1 },
    { x: 1, y: 0, z: 0, width: 1, depth: 1, height: 3 },
  ];
  expect(wrongPixels(new IsometricView({ x: 40, y: 60 }), beams)).toBe(0);
});

it("sorts a wide floor before a small box on its far corner, and loses no box", () => {
  const [small, floor, lost] = [
    { x: 0, y: 0, z: 1 },
    { x: 0, y: 0, z: 0, width: 9, depth: 9 },
    { x: NaN, y: 0, z: 0 },
  ];
  expect(new IsometricView({ x: 0, y: 0 }).sort([small, floor, lost])).toEqual([lost, floor, small]);
});

it("converts between the grid and the screen", () => {
  const view = new IsometricView({ x: 100, y: 50 });
  expect(view.toScreen(3, 1, 2)).toEqual({ x: 132, y: 50 });
  expect(view.toGrid({ x: 132, y: 50 }, 2)).toEqual({ x: 3, y: 1 });
});

it("darkens the sides of a block of one colour", () => {
  const surface = new Surface(32, 32, "rgba");
  new IsometricView({ x: 16, y: 16 }).draw(surface, [{ x: 0, y: 0, z: 0, color: rgb(100, 0, 0) }]);
  const reds = [
    [16, 8],
    [8, 20],
    [24, 20],
  ].map(([x, y]) => channels(surface.getPixel(x, y))[0]);
  expect(reds).toEqual([100, 76, 54]);
});
