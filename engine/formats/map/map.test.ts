import { expect, test } from "vitest";
import { parseDocument, printDocument } from "../assets/asset-formats";

const parse = (text) => parseDocument("map", text, "a");
const read = (text) => parse(text).document;

function painted(text, column, row, symbol) {
  const map = structuredClone(read(text));
  if (!map.symbols.includes(symbol)) map.symbols.push(symbol);
  map.layers[0].grid.cells[row * map.width + column] = map.symbols.indexOf(symbol);
  return printDocument(map, text);
}

const EXTENDED = `# Level one
format: 1
layers:
  - name: ground
    rows: |
      #..
      ###
objects:
  - {type: door, x: 8, y: -0.5, properties: {code: 007, keys: 2, open: false, label: "2", __proto__: x}} # way out
`;

test.each(["##.\n.#.\n", "##.\n.#.", "\n##.  \n.#\n\n \n", "##.\n #", "##.\n\n.#.\t\n"])(
  "%j is the same map",
  (text) => {
    expect(printDocument(read(text))).toBe("##.\n.#.\n");
  },
);

test("a blank line between rows gets a warning, unless spaces are the map's empty cells", () => {
  expect(parse("##\n\n##").warnings).toMatchObject([{ line: 2 }]);
  expect(printDocument(read("# #\n\n###"))).toBe("#.#\n...\n###\n");
});

test("a symbol beyond ASCII is one cell, however it is composed", () => {
  const map = read("é🐢👩‍🚀🇫🇷█\ne\u0301👍🏽1️⃣");
  expect(map.symbols).toEqual([".", "é", "🐢", "👩‍🚀", "🇫🇷", "█", "👍🏽", "1️⃣"]);
  expect([...map.layers[0].grid.cells]).toEqual([1, 2, 3, 4, 5, 1, 6, 7, 0, 0]);
});

test.each([
  ["####\n#\n###", 1, 2, "@", "####\n#\n#@#"],
  ["####\n#\n###", 1, 1, "@", "####\n#@\n###"],
  ["####\n#\n###", 3, 1, "@", "####\n#..@\n###"],
  ["#  #\n#   \n\n####\n\n", 2, 1, "@", "#  #\n# @ \n\n####\n\n"],
  ["#  #\n\n####", 1, 2, ".", "#  #\n\n# ##"],
  ["# ##\n#", 3, 0, ".", "# #.\n#"],
  ["🐢e\u0301#\n", 2, 0, "█", "🐢e\u0301█\n"],
  [EXTENDED, 1, 0, "@", EXTENDED.replace("#..", "#@.")],
])("painting a cell of %j changes that cell alone", (text, column, row, symbol, expected) => {
  expect(painted(text, column, row, symbol)).toBe(expected);
});

test("a row that spells a setting is still a row", () => {
  expect(read("format:1\nlayers:.").width).toBe(8);
  expect(read(painted("format: #\n", 8, 0, "1")).symbols).toContain("1");
});

test("properties have the types they were written with", () => {
  const [door] = read(EXTENDED).objects;
  expect(door).toMatchObject({ type: "door", name: "", x: 8, y: -0.5, width: 0 });
  expect(JSON.stringify(door.properties)).toBe(
    '{"code":"007","keys":2,"open":false,"label":"2","__proto__":"x"}',
  );
});

test("moving an object keeps the comments", () => {
  const map = read(EXTENDED);
  const text = printDocument({ ...map, objects: [{ ...map.objects[0], x: 16 }] }, EXTENDED);
  expect(text).toMatch(/^# Level one\nformat: 1\n.*x: 16.* # way out\n$/s);
});

test("a tile whose name is a word gets a symbol from the legend", () => {
  expect(painted("A.\n", 1, 0, "brick")).toBe(
    "format: 1\nlegend:\n  B: brick\nlayers:\n  - name: Layer 1\n    rows: |\n      AB\n",
  );
});

test("the largest map opens", () => {
  const map = read(`${"#".repeat(4096)}\n${".\n".repeat(4094)}@`);
  expect([map.width, map.height, map.layers[0].grid.cells[4095 * 4096]]).toEqual([4096, 4096, 2]);
});

test.each([
  ["##\n#\t#", /a:2:2: a tab/],
  ["#\u200b#", /a:1:2: "U\+200B"/],
  ["\n \n", /no rows/],
  ["#".repeat(4097), /a:1:1: .*4096 columns/],
  ["#\n".repeat(4097), /a:4097:1: .*4096 rows/],
  [EXTENDED.replace("###", "#\t#"), /a:7:8: a tab/],
  [EXTENDED.replace("format: 1", "format: 2"), /a:2:9: .*newer/],
  [EXTENDED.replace("format: 1\n", ""), /format: 1/],
  ["format: 1\nlayers:\n- rows:\n    ab\n    cd", /rows: \|/],
])("a bad map is refused at its fault", (text, cause) => {
  expect(() => read(text)).toThrow(cause);
});
