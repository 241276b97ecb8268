import { expect, test } from "vitest";
import { appName } from "./app-name";

test.each([
  ["Tortuga's Half-Shell 2", "Tortugas Half-Shell 2"],
  ["../..\\a/b: c?", "a b c"],
  ["--help", "help"],
  ["Mr.apple\n", "Mr apple"],
  ["かめのぼうけん", "かめのぼうけん"],
  ["🐢", "Game"],
  ["", "Game"],
  ["NUL", "NUL Game"],
  ["Resources", "Resources Game"],
  ["亀".repeat(500), "亀".repeat(33)],
])("the title %j gives a name that is safe for a file", (title, name) => {
  expect(appName(title)).toBe(name);
});
