import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { collectProblems } from "../../problems/problem";
import { readDocument } from "../assets/asset-formats";
import { encodeText } from "../files/text";

function read(file, content) {
  const problems = [];
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  const parsed = collectProblems(problems, () => readDocument("data", bytes, file));
  const all = [...problems, ...(parsed?.warnings ?? [])];
  return {
    value: parsed && JSON.parse(parsed.document.json),
    said: all.map(({ severity, line, column, message }) => `${severity} ${line}:${column} ${message}`),
  };
}

const column = (text) => read("a.csv", text).value.map(({ a }) => a);

describe("a table", () => {
  const FOES = [
    { name: "bât, red", speed: 1.5 },
    { name: "crab", speed: 1200 },
  ];

  test.each([
    ["commas", 'name,speed\n"bât, red",1.5\ncrab,1200\n'],
    ["thousands marks", 'name,speed\n"bât, red",1.5\ncrab,"1,200"\n'],
    ["semicolons and decimal commas", "name;speed\r\nbât, red;1,5\r\ncrab;1.200\r\n"],
    ["spaces for thousands", "name;speed\nbât, red;1,5\ncrab;1\u00a0200,00"],
    ["tabs", "name\tspeed\nbât, red\t1,5\ncrab\t1200"],
    ["a mark and a sep line", "\ufeffsep=|\nname|speed\nbât, red|1.5\ncrab|1200"],
    ["empty rows and columns", ";;;\n\n;name;;speed;\n;bât, red;;1,5;\n;;;;\n;crab;;1200\n\n"],
    ["a header that comes again", "name;speed\nbât, red;1,5\nname;speed\ncrab;1200"],
    ["spaces around cells", "name ; speed\nbât, red ; 1,5\ncrab ; 1200"],
  ])("reads with %s", (_, text) => expect(read("a.csv", text)).toEqual({ value: FOES, said: [] }));

  test.each(["utf-16le", "utf-16be", "windows-1252"])("reads in %s", (encoding) => {
    const style = { encoding, bom: encoding !== "windows-1252", newline: "\r\n" };
    expect(read("a.csv", encodeText("name\tspeed\nbât, red\t1,5\ncrab\t1200\n", style)).value).toEqual(FOES);
  });

  test.each([
    ["a,b\n007,x\n12,x", ["007", "12"]],
    ["a,b\n12345678901234567890,x", ["12345678901234567890"]],
    ["a,b\n3,x\n,x\n-1.5E+3,x", [3, null, -1500]],
    ["a,b\nTRUE,x\n,x\nfalse,x", [true, null, false]],
    ["a;b\nWAHR;x\nFALSCH;x", [true, false]],
    ["a,b\nhi,x\n,x", ["hi", ""]],
    ["a\n1,5\n2,25", [1.5, 2.25]],
    ["a\nHello, you\nBye; then", ["Hello, you", "Bye; then"]],
    ['a,b\n"two\r\n""lines""",x', ['two\n"lines"']],
    ["a;b\n1,250;x", [1.25]],
    ["a;b\n1.250;0,5", [1250]],
    ["a;b\n1.250;0.5", [1.25]],
    ["a;b\n24.12.2026;x", ["24.12.2026"]],
  ])("%j has the column %j", (text, values) => expect(column(text)).toEqual(values));

  test("a column with no name, another's name or a dangerous one loses no cell", () => {
    const { value, said } = read("a.csv", "a,a,,__proto__,a_2\n1,2,3,4,5");
    expect(JSON.stringify(value)).toBe('[{"a":1,"a_3":2,"column3":3,"__proto__":4,"a_2":5}]');
    expect(said).toEqual([
      'warning 1:3 another column is called "a", so its key is "a_3"',
      'warning 1:5 this column has no name, so its key is "column3"',
    ]);
  });
});

test("any JSON reads as JSON.parse reads it", () => {
  const property = fc.property(fc.json(), (text) => {
    expect(JSON.stringify(read("a.json", text).value)).toBe(JSON.stringify(JSON.parse(text)));
  });
  fc.assert(property);
});

test.each([
  ["a.json", '// foes\n{ "a": [1, 2,], /* b */ }', { a: [1, 2] }],
  ["a.yaml", "a: [1, '1', no, true, ~, 0x10, -.inf]", { a: [1, "1", "no", true, null, 16, -Infinity] }],
  ["a.yml", "a: &a { x: 1, y: 2 }\nb: { y: 3, <<: *a }", { a: { x: 1, y: 2 }, b: { x: 1, y: 3 } }],
  ["a.md", "\ufeff# One\r\ntwo\r\n", "# One\ntwo\n"],
])("%s reads %j", (file, text, value) => expect(read(file, text)).toEqual({ value, said: [] }));

const LAUGHS = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}, *a${n}]`);

test.each([
  ["a.json", '{\n "a": 1\n "b": 2 }', /^error 3:2 a comma or } is expected/],
  ["a.json", '{\n "a": tru }', /^error 2:7 a value.* not "tru"/],
  ["a.json", '{\n "a": "b\n}', /^error 2:7 this text has no closing quote/],
  ["a.json", '{\n "a": [1', /^error 2:7 this is never closed/],
  ["a.json", "[".repeat(100), /^error 1:66 this is nested more than 64 deep/],
  ["a.yaml", "a: 1\na: 2", /^error 2:1 the key "a" is already on line 1/],
  ["a.yaml", "# nothing\n", /^error 1:1 the file is empty/],
  ["a.yaml", `a0: &a0 x\n${LAUGHS.join("\n")}`, /^error \d+:\d+ the file's aliases are too many/],
  ["a.csv", 'a,b\n1,2\n3,"four\n5,6', /^error 3:3 this cell's quote is never closed/],
  ["a.csv", 'a,b\n"1\n1",2\ncrab, red,4', /^error 4:11 this cell is past the header's 2 columns/],
  ["a.csv", "a,b\n1,x\n2,x\n3o,x\n4,x", /^warning 4:1 "3o" is not a number/],
  ["a.csv", 'a,b\n"1,250",x', /^warning 2:1 the mark in "1,250" could be .* read as 1250/],
])("%s with %j names the place and the cause", (file, text, problem) => {
  expect(read(file, text).said).toEqual([expect.stringMatching(problem)]);
});
