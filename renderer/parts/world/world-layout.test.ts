import { expect, test } from "vitest";
import { layOut, neighbour, overlaps, snapped } from "./world-layout";

const box = (name, x, y, width = 100, height = 50) => ({ name, x, y, width, height, isPlaced: true });

test("maps with no place wait below the placed ones, and cover none", () => {
  const loose = ["b", "c", "d", "e"].map((name) => ({ name, width: 90, height: 70 }));
  const maps = layOut([{ name: "a", width: 100, height: 50, position: { x: -16, y: 8 } }, ...loose], 8);

  expect(maps[0]).toEqual(box("a", -16, 8));
  expect(maps.slice(1).every(({ y, isPlaced }) => y > 58 && !isPlaced)).toBe(true);
  expect(maps.flatMap((one) => maps.filter((other) => one !== other && overlaps(one, other)))).toEqual([]);
});

test("a map snaps to a near neighbour's edges, and else to whole cells", () => {
  const others = [box("a", 0, 0)];
  expect(snapped(box("b", 104, -3), others, 16, 6)).toEqual({ x: 100, y: 0 });
  expect(snapped(box("b", 141, -3), others, 16, 6)).toEqual({ x: 144, y: 0 });
  expect(snapped(box("b", 103, 400), others, 16, 6)).toEqual({ x: 96, y: 400 });
});

test("an arrow prefers the map straight ahead to a nearer one off to the side", () => {
  const maps = [box("a", 0, 0), box("far", 400, 0), box("below", 20, 50)];
  expect(neighbour(maps[0], maps, { x: 1, y: 0 }).name).toBe("far");
  expect(neighbour(maps[0], maps, { x: 0, y: 1 }).name).toBe("below");
  expect(neighbour(maps[0], maps, { x: -1, y: 0 })).toBeUndefined();
});
