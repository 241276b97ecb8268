import fc from "fast-check";
import { expect, test } from "vitest";
import { NO_PROGRAM, onlyMovesLines, programChange, withChange } from "./program-changes";

const text = fc.string({ unit: fc.constantFrom("a", "b") });
const module = fc.record({ code: text, outline: text, links: text, places: text }, { noNullPrototype: true });
const program = fc.record({
  entry: fc.constant("a"),
  modules: fc.dictionary(fc.constantFrom("a", "b", "c"), module),
});

test("a change leads from any build to any other", () => {
  fc.assert(
    fc.property(program, program, (before, after) => {
      const change = programChange(before, after);
      expect(change ? withChange(before, change) : before).toEqual(after);
    }),
  );
});

test("a change holds only the text that differs, and knows one that only moves lines", () => {
  const of = (code, places) => ({ entry: "a", modules: { a: { code, outline: "", links: "", places } } });
  const changed = programChange(of("jump = 5.4;", "1"), of("jump = 6;", "1"));
  expect(changed.modules).toEqual({ a: { code: { head: 7, tail: 1, text: "6" } } });

  const changes = [
    changed,
    programChange(of("x", "1"), of("x", "2")),
    programChange(NO_PROGRAM, of("x", "1")),
  ];
  expect(changes.map(onlyMovesLines)).toEqual([false, true, false]);
});
