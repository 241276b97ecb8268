import { expect, test } from "vitest";
import { Surface } from "../index";

const range = (first, last) =>
  Array.from({ length: last - first + 1 }, (_, n) => String.fromCharCode(first + n));
const VISIBLE = [...range(0x21, 0x7e), ...range(0xa1, 0xff)].filter((character) => character !== "\u00ad");
const measure = (text) => new Surface(1, 1).measureText(text);

function dots(text, x = 0, y = 0, surface = new Surface(40, 30)) {
  surface.print(text, x, y, 1);
  const { bytes, width } = surface.toPicture();
  return [...bytes.keys()].filter((n) => bytes[n]).map((n) => [(n % width) - x, Math.floor(n / width) - y]);
}

test("a letter stands under two rows that are kept for accents", () => {
  const stem = [2, 3, 4, 5, 6, 7, 8].map((y) => [0, y]);
  expect(dots("L", 3, 4)).toEqual([...stem, [1, 8], [2, 8], [3, 8]]);
});

test("every ASCII and Latin-1 character has a picture of its own", () => {
  const seen = new Map([
    ["", "a space"],
    [dots("漢").join(), "the box"],
  ]);
  for (const character of VISIBLE) {
    const picture = dots(character).join();
    expect(seen.get(picture), character).toBeUndefined();
    seen.set(picture, character);
  }
});

test("every character keeps inside its measured size", () => {
  for (const character of VISIBLE) {
    const { width, height } = measure(character);
    const outside = dots(character, 5, 5).filter(([x, y]) => x < 0 || y < 0 || x >= width || y >= height);
    expect(outside, character).toEqual([]);
  }
});

test("an unknown character is one box, and a combining accent joins its letter", () => {
  expect(dots("😀")).toEqual(dots("漢"));
  expect(dots("e\u0301")).toEqual(dots("é"));
});

test("newlines start lines, and the longest gives the width", () => {
  expect(dots("\r\nL")).toEqual(dots("L").map(([x, y]) => [x, y + 11]));
  expect(measure("L\nLL\r\n")).toEqual({ width: 9, height: 33 });
  expect(measure(1111).width).toBe(measure(8040).width);
});

test("a clip cuts letters without moving them, and wild places draw nothing", () => {
  const surface = new Surface(40, 30);
  surface.clip(2, 4, 11, 12);
  const kept = dots("Wig\nÅy").filter(([x, y]) => x >= 2 && x < 13 && y >= 4 && y < 16);
  expect(dots("Wig\nÅy", 0, 0, surface)).toEqual(kept);
  expect([dots("A", Number.NaN), dots("A", 2 ** 32), dots("A", 0, -Infinity)]).toEqual([[], [], []]);
});

const SCRIPTS = {
  "Latin Extended-A": [...range(0x41, 0x5a), ...range(0x61, 0x7a), ...range(0x100, 0x17f)],
  Greek: [..."ΆΈΉΊΌΎΏ", ...range(0x390, 0x3a1), ...range(0x3a3, 0x3ce)],
  Cyrillic: [...range(0x400, 0x45f), ..."Ґґ"],
  hiragana: [...range(0x3041, 0x3096), ..."、。「」『』〜"],
  katakana: range(0x30a1, 0x30fe),
  symbols: [..."♠♣♥♦♤♧♡♢★☆▲▼◀▶△▽◁▷"],
};

test.each(Object.entries(SCRIPTS))("every character of %s has its own picture, inside its size", (_, all) => {
  const seen = new Map([[dots("漢").join(), "the box"]]);
  for (const character of all) {
    const picture = dots(character, 5, 5);
    const { width, height } = measure(character);
    expect(seen.get(picture.join()), character).toBeUndefined();
    expect(
      picture.length > 0 && picture.every(([x, y]) => x >= 0 && y >= 0 && x < width && y < height),
      character,
    ).toBe(true);
    seen.set(picture.join(), character);
  }
});

test("a voicing mark joins its kana, and other widths are drawn as the usual ones", () => {
  expect(dots("は\u309a")).toEqual(dots("ぱ"));
  expect(dots("Ａ１ｶ")).toEqual(dots("A1カ"));
});
