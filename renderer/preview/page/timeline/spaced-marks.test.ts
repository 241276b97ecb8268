import { expect, test } from "vitest";
import { spacedMarks } from "./spaced-marks";

test("an hour of strokes makes no more marks than fit, and hides no edit of another kind", () => {
  const strokes = Array.from({ length: 216_000 }, (_, tick) => ({ tick, kind: "asset" }));
  const shown = spacedMarks(strokes.toSpliced(6, 0, { tick: 5, kind: "code" }), 216_000);
  expect([shown.length, shown[1]]).toEqual([61, { tick: 5, kind: "code" }]);
});
