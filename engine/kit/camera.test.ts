import { expect, test } from "vitest";
import { Console } from "../console/console";
import { Camera } from "./camera";
import { DepthSorter } from "./depth-sorter";

const settings = { title: "", width: 100, height: 60, scale: 1, tileSize: 8, color: "indexed" };
const newGame = () => new Console({ data: { settings, assets: [] }, seed: 1 }).game;
const cornerOf = ({ view }) => [view.x, view.y];

function cameraAt(target, options) {
  const camera = new Camera(newGame(), options);
  camera.follow(target);
  return camera;
}

test("the target is in the middle, or at the anchor, and points go between world and screen", () => {
  const camera = cameraAt({ x: 200.7, y: 100 }, { smoothing: 1 });
  expect(cornerOf(camera)).toEqual([150, 70]);
  expect({ ...camera.toWorld({ x: 5, y: 6 }) }).toEqual({ x: 155, y: 76 });
  expect({ ...camera.toScreen({ x: 155, y: 76 }) }).toEqual({ x: 5, y: 6 });
  expect(cornerOf(cameraAt({ x: 200, y: 100 }, { anchor: { x: 0.25, y: 1 } }))).toEqual([175, 40]);
});

test("the view stays inside its bounds, and centres bounds that are too small", () => {
  const bounds = { x: 0, y: 0, width: 300, height: 40 };
  expect(cornerOf(cameraAt({ x: 10, y: 0 }, { bounds }))).toEqual([0, -10]);
  expect(cornerOf(cameraAt({ x: 999, y: 99 }, { bounds: { bounds } }))).toEqual([200, -10]);
});

test("it holds still until the target leaves the dead zone", () => {
  const camera = cameraAt({ x: 50, y: 30 }, { deadZone: { width: 20, height: 10 } });
  camera.follow({ x: 59.5, y: 26 });
  expect(cornerOf(camera)).toEqual([0, 0]);
  camera.follow({ x: 64, y: 20 });
  expect(cornerOf(camera)).toEqual([4, -5]);
});

test("smoothing closes nine tenths of a gap in its time, and all of it in the end", () => {
  const camera = cameraAt({ x: 50, y: 30 }, { smoothing: 0.5 });
  const lefts = Array.from({ length: 120 }, () => {
    camera.follow({ x: 150, y: 30 });
    return camera.view.x;
  });
  expect([lefts[29], lefts[119]]).toEqual([90, 100]);
});

test.each([0.4, 1.5, 1.8, -2.3])(
  "after a target at %d pixels a tick it never steps back, and the target settles on one pixel",
  (speed) => {
    const camera = cameraAt({ x: 0, y: 0 }, { smoothing: 0.3 });
    const places = [];
    for (let tick = 1; tick < 200; tick++) {
      const before = camera.view.x;
      camera.follow({ x: tick * speed, y: 0 });
      expect((camera.view.x - before) * speed + 0).toBeGreaterThanOrEqual(0);
      places.push(Math.floor(tick * speed) - camera.view.x);
    }
    expect(new Set(places.slice(100)).size).toBe(1);
  },
);

test("a shake moves only the picture, within its size, and ends on time", () => {
  const game = newGame();
  const camera = new Camera(game);
  const offsets = [];
  camera.shake(4, 0.5);
  camera.shake(1, 9);

  for (; game.tick < 40; game.ticksDone++)
    camera.show(() => offsets.push(Math.hypot(game.screen.camera.x, game.screen.camera.y)));
  expect([offsets[0], Math.max(...offsets) < 5, Math.max(...offsets.slice(30))]).toEqual([4, true, 0]);
  expect([cornerOf(camera), game.screen.camera]).toEqual([[0, 0], { x: 0, y: 0 }]);
});

test("what is far away moves less", () => {
  const game = newGame();
  const camera = new Camera(game);
  camera.jumpTo({ x: 90, y: 30 });
  camera.show(() => game.screen.setPixel(25, 0, 7), { parallax: 0.5 });
  expect(game.screen.getPixel(5, 0)).toBe(7);
});

test("a sorter draws the deepest last, equals in order, and each only once", () => {
  const sorter = new DepthSorter();
  const drawn = [];
  for (const [index, depth] of [5, Infinity, 1, 5, Infinity].entries())
    sorter.add(depth, () => drawn.push(index));
  sorter.draw();
  sorter.draw();
  expect(drawn).toEqual([2, 0, 3, 1, 4]);
  expect(() => sorter.add(undefined, () => {})).toThrow("A depth is a number");
});
