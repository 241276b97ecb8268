import { expect, test } from "vitest";
import { placeAmong } from "./placement";

const box = (x, y, width, height) => ({ x, y, width, height });
const LAPTOP = box(0, 30, 1366, 738);
const MONITOR = box(1366, 0, 1920, 1080);

test.each([
  ["the first window fills a small screen", [LAPTOP], undefined, LAPTOP],
  ["the first window is in the middle of a large one", [MONITOR], undefined, box(1606, 90, 1440, 900)],
  [
    "a window comes back on its own screen",
    [LAPTOP, MONITOR],
    box(1500, 50, 900, 700),
    box(1500, 50, 900, 700),
  ],
  [
    "one whose screen is gone comes to the main one",
    [LAPTOP],
    box(1500, 50, 900, 700),
    box(233, 49, 900, 700),
  ],
  [
    "one that is partly out of sight is pulled in",
    [LAPTOP],
    box(1300, -200, 900, 900),
    box(466, 30, 900, 738),
  ],
])("%s", (_, areas, last, expected) => {
  expect(placeAmong(areas, last, [])).toEqual(expected);
});

test("a further window does not hide those that are open", () => {
  const last = box(1400, 20, 900, 700);
  expect(placeAmong([MONITOR], last, [box(1428, 48, 900, 700), last])).toEqual(box(1456, 76, 900, 700));
});
