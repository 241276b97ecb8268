import { expect, test } from "vitest";
import { RunStart } from "./run-start";

const game = (...names) => ({
  assets: names.map((name) => ({ kind: "map", name, data: { width: 4, height: 3 } })),
});

test("a run's start names its map as the assets that it is played on do", () => {
  const [before, after] = [game("shore", "cave"), game("shore", "den")];
  const start = new RunStart({ map: "cave", column: 1, row: 2 });
  start.follow(before, after);

  expect(start.cellIn(after)).toEqual({ map: "den", column: 1, row: 2 });
  expect(start.cellIn(before).map).toBe("cave");
});

test("a deleted map is not taken for one that was there already", () => {
  const start = new RunStart({ map: "cave", column: 1, row: 2 });
  start.follow(game("shore", "cave"), game("shore"));
  expect(start.cellIn(game("shore")).map).toBe("cave");
});
