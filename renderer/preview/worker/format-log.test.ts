import { expect, test } from "vitest";
import { LONGEST_TEXT } from "../messages/limits";
import { formatLog } from "./format-log";

class Hero {
  x = 1;
}

test.each([
  [["hp", 3, true, null, undefined, -0, 2n], "hp 3 true null undefined -0 2n"],
  [[{ a: [1, "two"], "b c": {} }], '{ a: [ 1, "two" ], "b c": {} }'],
  [[new Hero()], "Hero { x: 1 }"],
  [[new (class _Vec {})()], "Vec {}"],
  [[new Map([["k", new Set([1])]])], 'Map(1) { "k" => Set(1) { 1 } }'],
  [[new Uint8Array([1, 2])], "Uint8Array(2) [ 1, 2 ]"],
  [[new RangeError("far"), formatLog], "RangeError: far [Function formatLog]"],
  [[Object.create(null)], "{}"],
  [[{ a: { b: { c: { d: 1 } } } }], "{ a: { b: { c: [Object] } } }"],
  [["%s has %i%% %d", "hero", 9.5], "hero has 9% %d"],
  [[{ a: "x".repeat(40), b: "y".repeat(40) }], `{\n  a: "${"x".repeat(40)}",\n  b: "${"y".repeat(40)}"\n}`],
])("formats %o", (values, text) => {
  expect(formatLog(values)).toBe(text);
});

test("a cycle is named and a getter is left uncalled", () => {
  const value = {
    self: {},
    get dice() {
      throw new Error("called");
    },
  };
  value.self = value;
  expect(formatLog([value])).toBe("{ self: [Circular], dice: [Getter] }");
});

test("huge values are cut short", () => {
  expect(formatLog([new Array(1_000_000).fill(7)])).toMatch(/7, … 999960 more ]$/);
  expect(formatLog(["x".repeat(1_000_000)])).toHaveLength(LONGEST_TEXT);
});
