import { expect, test } from "vitest";
import { Surface } from "../index";
import { linesOf } from "./layout";

/** Every character is one dot, a pixel up and to the left of its place, and takes one pixel. */
const glyph = { columns: Int8Array.of(-1), rows: Int8Array.of(-1), advance: 1 };
const font = { lineHeight: 4, spacing: 0, glyph: () => glyph };

test.each([
  ["あいうえおかきくけ", ["あいうえ", "おかきく", "け"]],
  ["あいうえ。お", ["あいう", "え。お"]],
  ["あいう「えお」", ["あいう", "「えお」"]],
  ["あいうチャーム", ["あいう", "チャーム"]],
  ["我有100个，好", ["我有", "100", "个，好"]],
  ["あいうHPが", ["あいう", "HPが"]],
  ["a 山𠮷川田", ["a 山𠮷", "川田"]],
  ["。。。。。", ["。。。。", "。"]],
  ["가나 다라마", ["가나", "다라마"]],
  ["a b-cd (e)", ["a", "b-cd", "(e)"]],
])("%s wraps at four letters", (text, lines) => {
  expect(linesOf(text, { font, wrap: 4 })).toEqual(lines);
});

test("kerning moves letters and counts in the width, and a glyph may reach outside its place", () => {
  const kerned = { ...font, kerning: (left, right) => (left + right === "AV" ? 2 : 0) };
  const surface = new Surface(6, 1);
  surface.print("AVA", 1, 1, 1, { font: kerned });
  expect([...surface.toPicture().bytes]).toEqual([1, 0, 0, 1, 1, 0]);
  expect(surface.measureText("AVA", { font: kerned }).width).toBe(5);
});
