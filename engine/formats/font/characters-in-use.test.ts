import { expect, test } from "vitest";
import { charactersInUse, charactersOfCode } from "./characters-in-use";

const beyondAscii = (code, assets = []) => charactersInUse(charactersOfCode(code), assets).slice(95).join("");

test("every game has ASCII", () => {
  expect(charactersInUse("", []).join("")).toMatch(/^ !".*0123456789.*xyz\{\|\}~$/);
});

test("strings and templates count in both cases, however they are escaped, and comments do not", () => {
  const code = '// 山\nprint("\\u017c", `\\xe9`, "\\u{1F600}\\ud83d\\ude01", "\\\\u5ddd"); /* 川 */';
  expect(beyondAscii(code)).toBe("ÉéŻż😀😁");
});

test("a letter and its accent count as the one character that print makes of them", () => {
  expect(beyondAscii('"e\\u0301"')).toContain("é");
});

test("the text of a map's objects counts", () => {
  const map = { kind: "map", name: "town", data: { objects: [{ properties: { says: "я" } }] } };
  expect(beyondAscii("", [map])).toBe("Яя");
});
