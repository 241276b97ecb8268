import { decode } from "fast-png";
import { expect, test } from "vitest";
import { encodePng } from "./png";

const COLORS = [
  [1, 2, 3],
  [4, 5, 6],
];
const PICTURE = { width: 3, height: 1, format: "indexed", bytes: Uint8Array.of(0, 1, 2) };

test("an indexed picture keeps its indices, and one past the palette wraps round as in a game", () => {
  const png = decode(encodePng(PICTURE, COLORS));
  expect([[...png.data], png.palette]).toEqual([
    [0, 1, 2],
    [...COLORS, COLORS[0]],
  ]);
});

test("the transparent colour is clear, whichever it is", () => {
  expect(decode(encodePng(PICTURE, COLORS, 0)).palette.map((color) => color[3])).toEqual([0, 255, 255]);
  expect([...decode(encodePng(PICTURE, COLORS, 1)).data]).toEqual([1, 2, 3, 255, 4, 5, 6, 0, 1, 2, 3, 255]);
});
