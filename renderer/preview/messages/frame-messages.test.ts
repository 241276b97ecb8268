import { expect, test } from "vitest";
import { readFrameMessage } from "./frame-messages";
import { isStudioShortcut } from "./game-keys";

const entry = { level: "log", text: "hello", places: [{ file: "a.ts", line: 1, column: 0 }] };

test("a well-formed message is read, without what does not belong in it", () => {
  const message = readFrameMessage({ type: "log", entries: [{ ...entry, source: "elsewhere" }] });
  expect(message).toEqual({ type: "log", entries: [entry] });
});

test.each([
  ["nothing", null],
  ["an unknown type", { type: "files.change" }],
  ["a line that is not text", { type: "log", entries: [{ ...entry, text: {} }] }],
  ["an overlong line", { type: "log", entries: [{ ...entry, text: "x".repeat(5000) }] }],
  [
    "a place before the first line",
    { type: "log", entries: [{ ...entry, places: [{ file: "a.ts", line: 0, column: 0 }] }] },
  ],
  ["saved data that is not text", { type: "saved", saved: { score: 1 } }],
  ["too much saved data", { type: "saved", saved: { score: "1".repeat(6_000_000) } }],
  ["progress that is no number", { type: "status", status: { started: true, replayed: Number.NaN } }],
])("%s is dropped", (_, data) => {
  expect(readFrameMessage(data)).toBeUndefined();
});

test("saving is the studio's, while closing a tab, undo and Escape are never forwarded", () => {
  const press = (key, held) => ({
    key,
    code: "",
    ctrlKey: false,
    metaKey: false,
    altKey: false,
    shiftKey: false,
    ...held,
  });
  const mod = process.platform === "darwin" && globalThis.navigator ? { metaKey: true } : { ctrlKey: true };
  const presses = [press("s", mod), press("s"), press("w", mod), press("z", mod), press("Escape")];
  expect(presses.map(isStudioShortcut)).toEqual([true, false, false, false, false]);
});
