import fc from "fast-check";
import { expect, test } from "vitest";
import { editsBetween } from "./text-edits";

function apply(text, edits) {
  return edits.reduceRight(
    (result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.start + edit.length),
    text,
  );
}

test("changes far apart are separate edits that leave the lines between them alone", () => {
  expect(editsBetween("let a = 1;\nkeep();\nlet b = 2;\n", "let a = 7;\nkeep();\nlet b = 25;\n")).toEqual([
    { start: 8, length: 1, text: "7" },
    { start: 28, length: 0, text: "5" },
  ]);
});

test("the edits turn any text into any other, and never cut a character in two", () => {
  const text = fc.string({
    unit: fc.constantFrom("a", "b", "\n", "\n", "🐢", "🐍", "🠢"),
    maxLength: 40,
    size: "max",
  });
  const property = fc.property(text, text, (before, after) => {
    const edits = editsBetween(before, after);
    expect(apply(before, edits)).toBe(after);
    for (const { start, length } of edits) {
      expect(
        [before.slice(0, start), before.slice(start + length)].every((part) => part.isWellFormed()),
      ).toBe(true);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
