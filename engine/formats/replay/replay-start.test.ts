import { expect, test } from "vitest";
import { parseReplay, printReplay, replayAfterRename } from "./replay";

const TEXT = 'seed 1\nstart "old #2" 12 5\n3 +right\n';

test("a start is read, and printed as it was", () => {
  const replay = parseReplay(TEXT, "a");
  expect(replay.start).toEqual({ map: "old #2", column: 12, row: 5 });
  expect(printReplay(replay)).toBe(TEXT);
});

test.each(["start", "start cave 1 2", 'start "cave" 1', 'start "cave" -1 2', 'start "cave" 1 2 3'])(
  "%j is refused with an example",
  (line) => expect(() => parseReplay(line, "a")).toThrow('start "cave" 12 5'),
);

test("a start follows its own map's renaming, and no other's", () => {
  expect(replayAfterRename(TEXT, "old #2", "new")).toBe('seed 1\nstart "new" 12 5\n3 +right\n');
  expect(replayAfterRename(TEXT, "old", "new")).toBe(TEXT);
});
