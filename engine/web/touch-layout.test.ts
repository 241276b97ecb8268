import fc from "fast-check";
import { expect, test } from "vitest";
import { LEAST_ROOM, layOutTouch } from "./touch-layout";

const size = (min, max) => fc.record({ width: fc.integer({ min, max }), height: fc.integer({ min, max }) });
const shared = (a, b, axis) =>
  Math.min(a[axis] + a[axis + 2], b[axis] + b[axis + 2]) - Math.max(a[axis], b[axis]);

test("for any picture in any room, everything is inside, nothing overlaps, and a thumb has room", () => {
  const holds = (picture, room) => {
    const layout = layOutTouch(picture, room);
    const boxes = Object.values(layout);
    const whole = [0, 0, room.width, room.height];
    const isInside = (box) => [0, 1].every((axis) => shared(box, whole, axis) > box[axis + 2] - 1e-6);
    const isApart = (a, b) => a === b || [0, 1].some((axis) => shared(a, b, axis) < 1e-6);
    return boxes.every((a) => isInside(a) && boxes.every((b) => isApart(a, b))) && layout.primary[2] > 57.9;
  };
  fc.assert(fc.property(size(16, 1024), size(LEAST_ROOM, 1400), holds), { numRuns: 5000 });
});

test.each([
  ["an upright phone", 390, 763, 390],
  ["a phone on its side", 750, 369, 492],
  ["a tablet on its side", 1024, 768, 853],
])("on %s the picture takes all the room that the controls leave", (_, width, height, expected) => {
  const [, , across, down] = layOutTouch({ width: 320, height: 240 }, { width, height }).view;
  expect(Math.round(Math.min(across, (down * 4) / 3))).toBe(expected);
});
