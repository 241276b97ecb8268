import { expect, test } from "vitest";
import { languageOf } from "./file-language";

test.each([
  ["src/hero.mts", "text", "", "typescript"],
  ["main.js", "text", "", "javascript"],
  ["GAME.WAD", "text", "", "yaml"],
  ["notes", "text", "", "plaintext"],
  ["hero.txt", "sprite", "", "yaml"],
  ["level.map", "map", "####\n#..#\n", "plaintext"],
  ["level.map", "map", "format: 1\nlayers:\n", "yaml"],
])("%s as %s holding %j is %s", (path, kind, text, language) => {
  expect(languageOf(path, kind, text)).toBe(language);
});
