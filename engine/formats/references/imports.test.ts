import { expect, it } from "vitest";
import { codeAfterMove } from "./imports";

const sources = new Set(["main.ts", "hero.ts", "data.json", "foes/index.ts", "foes/crab.ts", "old.js"]);

const after = (path, text, from, to) => codeAfterMove(text, path, { from, to, sources });

it.each([
  ['import { a } from "./hero";', "hero.ts", "code/turtle.ts", 'import { a } from "./code/turtle";'],
  ["export * from './hero.js'", "hero.ts", "b.ts", "export * from './b.js'"],
  ['import type A from "./hero.ts"', "hero.ts", "b.ts", 'import type A from "./b.ts"'],
  ['import d from "./data.json"', "data.json", "a/d.json", 'import d from "./a/d.json"'],
  ['import "./foes"; import "./foes/crab"', "foes", "cast", 'import "./cast"; import "./cast/crab"'],
  ['import "./foes"', "foes/index.ts", "foes/all.ts", 'import "./foes/all"'],
  ['const o = require("./old")', "old.js", "lib/old.js", 'const o = require("./lib/old")'],
  ['import "./hero"; import "./foes"', "main.ts", "code/main.ts", 'import "../hero"; import "../foes"'],
  ["import './hero'", "hero.ts", "it's.ts", "import './it\\'s'"],
  ["import './old'", "old.js", "hero.js", "import './hero.js'"],
])("%s follows %s to %s", (text, from, to, expected) => {
  expect(after("main.ts", text, from, to)).toBe(expected);
});

it("leaves comments, strings, packages, broken imports and those within a moved folder", () => {
  const text = '// import "../hero"\nconst a = "../hero"; import "hero"; import "./gone"; import "./crab";';
  expect(after("foes/index.ts", text, "foes", "code/foes")).toBe(text);
});
