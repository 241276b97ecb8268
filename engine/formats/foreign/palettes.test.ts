import fc from "fast-check";
import { expect, it } from "vitest";
import { foreignFile } from "../../../tests/support/foreign";
import { rgbaPng } from "../../../tests/support/png-files";
import { loadAsset } from "../project/load-asset";
import { PALETTE_WRITERS, writePalette } from "./palettes";
import { foreignFormatOf } from "./recognise";

const COLORS = [
  [0, 0, 0],
  [255, 128, 1],
  [16, 32, 48],
];
const read = (name, content) =>
  loadAsset("palette", "main", foreignFile({ [name]: content })).entry.data.colors;

it.each([
  [
    "a.gpl",
    "GIMP Palette\n#Palette Name: A\nName: A\nColumns: 3\n  0   0   0\tUntitled\n255\t128\t1\tff8001\n16 32 48\n",
  ],
  ["a.hex", "000000\r\nFF8001\r\n\r\n#102030"],
  ["a.pal", "\ufeffJASC-PAL\r\n0100\r\n3\r\n0 0 0\r\n255 128 1\r\n16 32 48\r\n"],
  ["a.txt", ";paint.net Palette File\n;Colors: 3\nFF000000\nFFff8001\nFF102030\n"],
  ["bare.txt", "FF000000\nFFff8001\nFF102030\n"],
  ["misnamed.palette", Buffer.from("\ufeffGIMP Palette\n0 0 0\n255 128 1\n16 32 48", "utf16le")],
  ["ours.pal", "0,0,0,\n255,128,1,\n16,32,48,\n"],
  ["strip.png", rgbaPng(3, 1, (x) => COLORS[x])],
  ["strip-8x.png", rgbaPng(24, 8, (x) => COLORS[x >> 3])],
  ["drawing.png", rgbaPng(3, 2, (x, y) => COLORS[y ? 0 : x])],
])("reads %s", (name, content) => {
  expect(read(name, content)).toEqual(COLORS);
});

it("reads back whatever it writes", () => {
  const colors = fc.array(fc.tuple(fc.nat(255), fc.nat(255), fc.nat(255)), { minLength: 1, maxLength: 256 });
  const property = fc.property(
    fc.constantFrom(...Object.keys(PALETTE_WRITERS)),
    colors,
    (extension, written) => {
      expect(read(`a${extension}`, writePalette(extension, written, "1 2 3\n4 5 6"))).toEqual(written);
    },
  );
  fc.assert(property, { seed: 7 });
});

it.each([
  ["a.gpl", "GIMP Palette\n0 0 0\n1 300 2\n", /a.gpl:3:1: 300 is out of range/],
  ["a.hex", "000000\n12345\n", /a.hex:2:1: "12345" is not a colour/],
  ["a.pal", "JASC-PAL\n0100\n3\n0 0 0\n", /a.pal:3:1: .*has 3 colours, but has 1/],
])("locates the fault in %s", (name, content, message) => {
  expect(() => read(name, content)).toThrow(message);
});

it("does not take our own text for another program's, whatever its name", () => {
  const ours = [
    ["tile", "a.hex", "01234567\n".repeat(8)],
    ["sprite", "a.png", `idle:\n  - ${"1".repeat(64)}`],
    ["map", "a.txt", "{}{}\n<mm>\n"],
  ];
  expect(ours.map(([kind, name, text]) => foreignFormatOf(Buffer.from(text), name, kind))).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});
