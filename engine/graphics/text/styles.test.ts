import { expect, test } from "vitest";
import { escapeTags, Surface } from "../index";
import { countLetters, wrappedLines } from "./styled-lines";

const styles = { red: { color: 8 }, blue: { color: 12 }, low: { y: 2 }, edge: { outline: 3 } };

/** The pixels that some calls of `print` leave. */
function picture(...prints) {
  const surface = new Surface(80, 40);
  for (const print of prints) surface.print(...print);
  return surface.toPicture().bytes.join("");
}
const styled = (text, options) => picture([text, 2, 2, 7, { styles, ...options }]);

test("the innermost colour wins, movements add up, and an open tag lasts to the end", () => {
  // An L and its gap are five pixels wide.
  expect(styled("L[red]L[blue][low]L[/blue][low]L[/low][/low][/red]L[blue]L")).toBe(
    picture(
      ["L", 2, 2, 7],
      ["L", 7, 2, 8],
      ["L", 12, 4, 12],
      ["L", 17, 6, 8],
      ["L", 22, 2, 7],
      ["L", 27, 2, 12],
    ),
  );
});

test("a style outlines only its own letters", () => {
  expect(styled("[edge]L[/edge] L")).toBe(picture(["L", 2, 2, 7, { outline: 3 }], ["L", 11, 2, 7]));
});

test("styles stay with their letters across breaks, joined accents and emoji", () => {
  expect(styled("e\u0301😀   [red]LL\nL[/red]L", { wrap: 14 })).toBe(
    picture(["é😀", 2, 2, 7], ["LL\nL", 2, 13, 8], ["L", 7, 24, 7]),
  );
});

test.each(["[x] [constructor] [] a[0", "[red]Zoe[/red]", "[[", "[[red]]["])(
  "escaped, %s shows as it is",
  (text) => {
    expect(styled(escapeTags(text))).toBe(picture([text, 2, 2, 7]));
  },
);

test("other names are text, and tags take no room and are not letters", () => {
  expect(styled("[x][toString]")).toBe(picture(["[x][toString]", 2, 2, 7]));
  expect(new Surface(1, 1).measureText("[red]LL[/red]", { styles })).toEqual({ width: 9, height: 11 });
  expect(styled("[red]LLL", { letters: 2.5 })).toBe(picture(["LL", 2, 2, 8]));
  expect(countLetters("[red]LL [[L[/red]\nL", { styles, wrap: 12 })).toBe(5);
});

test("a function is asked once for each letter that shows, even off the screen", () => {
  const asked = [];
  const note = (index) => ({ y: -500 * Math.sign(asked.push(index)) });
  const shown = picture(["a[note]L\nLL", 2, 502, 7, { styles: { note }, outline: 1, letters: 3 }]);
  expect(asked).toEqual([1, 2]);
  expect(shown).toBe(picture(["L", 7, 2, 7, { outline: 1 }], ["L", 2, 13, 7, { outline: 1 }]));
});

test("a style that is no object is named", () => {
  expect(() => styled("[red]a", { styles: { red: 8 } })).toThrow('The text style "red" must give an object');
});

test("each wrapped line opens and closes its own tags", () => {
  expect(wrappedLines("[red]LL [low][[L[/red] LL", { styles, wrap: 12 })).toEqual([
    "[red]LL[/red]",
    "[red][low][[L[/low][/red]",
    "[low]LL[/low]",
  ]);
});
