import { expect, it } from "vitest";
import { literalAt } from "./literal";

/** The line after the number at the `|` has moved by so many steps, or undefined if there is none to tune. */
function stepped(marked, steps, { above = "", below = "" } = {}) {
  const line = marked.replace("|", "");
  const literal = literalAt({ above, line, below }, marked.indexOf("|"));
  if (!literal) return undefined;

  const { units, decimals } = literal.numeral;
  return (
    line.slice(0, literal.start) + literal.write(units + BigInt(steps), decimals) + line.slice(literal.end)
  );
}

it.each([
  ["|5.4", 1, "5.5"],
  ["0.2|5", 5, "0.30"],
  ["12|", -3, "9"],
  ["|0.1", 2, "0.3"],
  ["|9.9", 1, "10.0"],
  ["|.5", 1, ".6"],
  ["|.5", 5, "1.0"],
  ["|.05", -5, ".00"],
  ["|1.", 1, "2."],
  ["|1.5e-3", 1, "1.6e-3"],
  ["1E+|3", 1, "2E+3"],
  ["|999_999", 1, "1_000_000"],
  ["|9007199254740993n", 1, "9007199254740994n"],
  ["|0x0f", 1, "0x10"],
  ["|0xFE", 1, "0xFF"],
  ["|0x1e+1", 1, "0x1f+1"],
  ["|0b0011", 1, "0b0100"],
  ["|0o7", 1, "0o10"],
])("steps %s by %i of its last digit, and keeps its style", (before, steps, after) => {
  expect(stepped(before, steps)).toBe(after);
});

it.each([
  ["x = |0.1", -2, "x = -0.1"],
  ["x = |-0.1", 1, "x = 0.0"],
  ["f(a, -|1)", 3, "f(a, 2)"],
  ["x = a * -|1", 2, "x = a * 1"],
  ["return -|1", 2, "return 1"],
  ["return-|1", 2, "return 1"],
  ["a - |1", -2, "a - -1"],
  ["a -|1", -2, "a - -1"],
  ["a-|1", 1, "a-2"],
  ["a - -|1", 2, "a - 1"],
  ["a+|1", -2, "a+-1"],
  ["f() -|1", 1, "f() -2"],
  ["a[0]-|1", 1, "a[0]-2"],
  ["i++ -|1", 1, "i++ -2"],
  ["a! -|1", 1, "a! -2"],
  ["a.return -|1", 1, "a.return -2"],
  ["showcase -|1", 1, "showcase -2"],
  ['""" -|1', 1, '""" -2'],
  ["|2 ** x", -4, "(-2) ** x"],
  ["(-|2) ** x", 4, "(2) ** x"],
  ["a -|2 ** x", -4, "a -(-2) ** x"],
  ["x ** |2", -4, "x ** -2"],
  ["|0.5.toFixed()", -6, "(-0.1).toFixed()"],
  ["a ? |1 : 2", -2, "a ? -1 : 2"],
])("minds the sign when %s moves by %i", (before, steps, after) => {
  expect(stepped(before, steps)).toBe(after);
});

it("reads the lines around it", () => {
  expect(stepped("  -|1", 2, { above: "const x = a" })).toBe("  -3");
  expect(stepped("  -|1", 2, { above: "const x = [" })).toBe("  1");
  expect(stepped("|1", -2, { below: "  ** x" })).toBe("(-1)");
});

it.each([
  "vec|2",
  "a|1b",
  "é|1",
  "$|1",
  "_|1",
  "|3d",
  "|010",
  "|0xff_00",
  "|1_0",
  "|0b12",
  "{ |1: a }",
  "a|-1",
  "a | b",
])("finds nothing to tune in %s", (line) => expect(stepped(line, 1)).toBeUndefined());
