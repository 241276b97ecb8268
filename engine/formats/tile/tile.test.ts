import { expect, test } from "vitest";
import { parseDocument, printDocument } from "../assets/asset-formats";

const read = (text) => parseDocument("tile", text, "a").document;

test.each(["01ab", "01\nAB\n\n", " 0 1 a b ", '"01ab"\n', "# grass\n01\nab # roots\n"])(
  "%j is a 2×2 tile",
  (text) => {
    expect(printDocument(read(text))).toBe("01ab\n");
    expect(printDocument(read(text), text)).toBe(text);
  },
);

test("one pixel changes one character", () => {
  expect(printDocument(read("0cab"), "# grass\n01\nAB")).toBe("# grass\n0C\nAB");
});

test("a flag makes a tile extended, and losing it makes it plain again", () => {
  const solid = printDocument({ ...read("01ab"), flags: ["solid", "one-way"] }, "01ab\n");
  expect(solid).toBe("format: 1\nsize: 2\nflags: [solid, one-way]\npixels: |\n  01\n  ab\n");
  expect(printDocument({ ...read(solid), flags: [] }, solid)).toBe("01ab\n");
});

test("an animated terrain has every variant in every frame", () => {
  const variants = `[${[..."0123456789abcdef"].join(", ")}]`;
  const tile = read(
    `format: 1\nsize: 1\nterrain: edges\nframes:\n- variants: ${variants}\n- {duration: 2, variants: ${variants}}`,
  );
  expect(tile.frames.map(({ duration, cels }) => [duration, cels.length, cels[10].cells[0]])).toEqual([
    [0.1, 16, 10],
    [2, 16, 10],
  ]);
});

test.each([
  ["11\n1x", /a:2:2: "x"/],
  ["1".repeat(63), /63 digits.*8×8.*64/],
  ["", /empty/],
  ["1".repeat(513 * 513), /too large/],
  ["size: 1\npixels: 1", /format: 1/],
  ["format: 1\nsize: 1\nterrain: blob\nvariants: [1, 2]", /a:4:11: .*47 pictures/],
  ["format: 1\nsize: 1\nterrain: edge\npixels: 1", /Did you mean "edges"/],
  ["format: 7\n", /newer/],
])("a bad tile is refused at its fault", (text, cause) => {
  expect(() => read(text)).toThrow(cause);
});
