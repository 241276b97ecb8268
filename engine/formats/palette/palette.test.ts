import { expect, test } from "vitest";
import { parseDocument, printDocument } from "../assets/asset-formats";

const COLORS = [
  [0, 0, 0],
  [120, 30, 8],
];
const read = (text) => parseDocument("palette", text, "a").document.colors;
const print = (colors, previous?) => printDocument({ kind: "palette", colors }, previous);

test.each([
  "0,0,0,\n120,30,8,\n",
  "0;0;0\n\n120;30;8;  ",
  "sep=;\n0;0;0\n;;\n120;30;8",
  "0\t0\t0\n120\t30\t8\n",
  "  0   0   0\tblack\n120  30   8\tdark red\n",
  '"0","0","0"\n"120","30","8"\n',
  '"0,0,0"\n"120,30,8"\n',
  "16 colours of 2024\nR,G,B\n0, 0, 0\n120, 30, 8\n",
  "Sunset,,\n0,0,0\n120.0,30,008\n",
  '#,name,Blue,Green,Red,A\n0,ink,0,0,0,255\n1,"rust, dark",8,30,120,255\n',
  "# mine, 1, 2, 3\n0,0,0 # ink\n// more\n#781e08\n",
  "ink,0,0,0\nrust,120,30,8\n",
  "rgb(0, 0, 0)\nrgb(120, 30, 8)\n",
])("%j holds the two colours", (text) => {
  expect(read(text)).toEqual(COLORS);
});

test.each([
  ["0,0,0\n1,300,2\n", /a:2:3: green .*"300"/],
  ["O,0,0\n1,2,3\n", /a:1:1: red .*"O"/],
  ["#N/A,0,0\n1,2,3\n", /a:1:1: red .*"#N\/A"/],
  ["0,0\n1,2,3\n", /a:1:1: .*2 values/],
  ["0,0,0\n1,,3\n", /a:2/],
  ["0,0,0\n0.5,1,1\n", /a:2:1: .*"0.5"/],
  ["0,1,2,3\n", /a:1:1: .*header row/],
  ["0,0,0\nthe end\n", /a:2:1/],
  ["", /no colours/],
  ["1,2,3\n".repeat(257), /a:257:1: .*256/],
])("a bad palette is refused at its fault", (text, cause) => {
  expect(() => read(text)).toThrow(cause);
});

test("a new palette is in Tortuga's form", () => {
  expect(print(COLORS)).toBe("0,0,0,\n120,30,8,\n");
});

test("saving keeps the header, the separators and each colour's comment", () => {
  const before = "B;G;R\n0; 0; 0 # ink\n8; 30; 120 # rust";
  expect(print([COLORS[0], [121, 30, 8]], before)).toBe("B;G;R\n0; 0; 0 # ink\n8; 30; 121 # rust");
  expect(print(COLORS.toReversed(), before)).toBe("B;G;R\n8; 30; 120 # rust\n0; 0; 0 # ink");
  expect(print([...COLORS, [1, 2, 3]], before)).toBe(`${before}\n3; 2; 1`);
  expect(print([COLORS[1]], before)).toBe("B;G;R\n8; 30; 120 # rust");
});

test.each([
  ["#DIV/0!;10;20 // night", /2:1: red must be a whole number/],
  ["20 // night;10;40", /2:1: .*this line has 1 value/],
])("does not take the damaged first colour %j for a title", (line, message) => {
  expect(() => parseDocument("palette", `R;G;B\n${line}\n1;2;3\n`, "a.palette")).toThrow(message);
});
