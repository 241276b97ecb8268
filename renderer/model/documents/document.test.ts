import { describe, expect, it } from "vitest";
import { onDisk } from "../../../tests/support/documents";
import {
  currentText,
  isBroken,
  isInConflict,
  newDocument,
  refreshed,
  reinterpreted,
  withDisk,
  withRestoredText,
  withText,
} from "./document";
import { diff, weigh } from "./patch";
import { EMPTY_HISTORY, record, stepBack } from "./undo-history";

const open = (kind, text) => refreshed(newDocument("file", kind, onDisk(text)));
const typed = (document, text) => refreshed(withText(document, text, "Edit"));
const seen = (document, text) => refreshed(withDisk(document, onDisk(text)));

describe("a change on disk", () => {
  it("reloads a clean file, and an asset can undo that", () => {
    const reloaded = seen(open("tile", "1111"), "2222");
    expect([currentText(reloaded), reloaded.dirty]).toEqual(["2222", false]);
    expect([...stepBack(reloaded.settled, reloaded.history).value.frames[0].cels[0].cells]).toEqual([
      1, 1, 1, 1,
    ]);
  });

  it("keeps both sides of a file with unsaved edits", () => {
    const both = seen(typed(open("text", "old"), "mine"), "theirs");
    expect([isInConflict(both), both.text, both.disk.text]).toEqual([true, "mine", "theirs"]);
  });

  it("is no conflict when the two agree, or when the disk goes back", () => {
    const edited = typed(open("text", "old"), "mine");
    expect(seen(edited, "mine").dirty).toBe(false);
    expect(isInConflict(seen(seen(edited, "theirs"), "old"))).toBe(false);
  });

  it("is no conflict when only the line endings changed", () => {
    const edited = typed(open("text", "old"), "mine");
    expect(isInConflict(refreshed(withDisk(edited, { ...onDisk("old"), revision: "with CRLF" })))).toBe(
      false,
    );
  });
});

describe("a broken asset", () => {
  it("shows as text, and keeps its last good form for the game", () => {
    const broken = seen(open("tile", "1111"), "11x1");
    expect([isBroken(broken), broken.asText, currentText(broken), broken.dirty]).toEqual([
      true,
      true,
      "11x1",
      false,
    ]);
    expect([...broken.asset.frames[0].cels[0].cells]).toEqual([1, 1, 1, 1]);
  });

  it("goes back to its editor when it is mended on disk", () => {
    expect(seen(open("tile", "11x1"), "1111").asText).toBe(false);
  });
});

it("is clean again when the text is typed back", () => {
  expect(typed(typed(open("text", "a"), "ab"), "a").dirty).toBe(false);
});

it("restores text so that undo leads to a clean file", () => {
  const restored = refreshed(withRestoredText(open("tile", "1111\n"), "1211\n", "Recover"));
  expect([restored.dirty, currentText(restored)]).toEqual([true, "1211\n"]);
  expect(refreshed({ ...restored, settled: stepBack(restored.settled, restored.history).value }).dirty).toBe(
    false,
  );
});

it("restores a comment that only the text holds", () => {
  expect(currentText(withRestoredText(open("tile", "1111\n"), "# sand\n1111\n", "Recover"))).toBe(
    "# sand\n1111\n",
  );
});

it("keeps unsaved edits when the wad makes the file another kind", () => {
  const asTile = refreshed(reinterpreted(typed(open("text", "1111"), "2222"), "tile"));
  expect([asTile.asset.kind, asTile.dirty, currentText(asTile)]).toEqual(["tile", true, "2222"]);
});

describe("undo history", () => {
  it("holds only the cells that changed", () => {
    const before = { cells: new Uint16Array(1024 * 1024) };
    const after = { cells: before.cells.slice().fill(1, 5, 6).fill(1, 900_000, 900_001) };
    expect(weigh(diff(before, after))).toBe(8);
  });

  it("keeps the newest thousand steps", () => {
    let history = EMPTY_HISTORY;
    for (let step = 0; step < 1005; step++)
      history = record(history, { before: step, after: step + 1, label: String(step) });
    expect([history.past.length, history.past[0].label]).toEqual([1000, "5"]);
  });
});
