import { expect, test } from "vitest";
import { createAnswers } from "./answers";

const ENGINE = {
  "node_modules/tortuga/package.json": '{ "exports": { ".": "./index.d.ts", "./*": "./*/index.d.ts" } }',
  "node_modules/tortuga/index.d.ts":
    'export { Shown } from "./inner"; export declare const size: { width: 1 };',
  "node_modules/tortuga/inner.d.ts": "export declare class Shown {} export declare class Secret {}",
  "node_modules/tortuga/3d/index.d.ts": "export declare class Scene {}",
};

function checkerOf(files) {
  const answers = createAnswers();
  answers.update(new Map(Object.entries({ ...ENGINE, ...files })));
  return answers;
}

test("suggests imports from the engine's entry points alone, whatever package.json lists", () => {
  const checker = checkerOf({ "main.ts": "new S", "package.json": '{ "dependencies": { "dice": "1" } }' });
  const imports = checker.complete("main.ts", 5).filter(({ source }) => source);
  expect(imports.map(({ name, source }) => `${name} ${source}`).sort()).toEqual([
    "Scene tortuga/3d",
    "Shown tortuga",
    "size tortuga",
  ]);
});

test("refuses to rename what belongs to the engine", () => {
  const text = 'import { size } from "tortuga"; size.width';
  expect(checkerOf({ "main.ts": text }).renameTarget("main.ts", text.length - 1)).toHaveProperty("refusal");
});

const COLORS = {
  "colors.ts": "export const WHITE = 7; export const RED = 8;",
  "main.ts":
    'import { WHITE } from "./colors"; const outer = 1; function f(ink: number) { const inner = 2; return [WHITE, ink, inner, outer, { WHITE }]; }',
};

test.each([
  ["colors.ts", "WHITE", "pure white", /cannot be a name/],
  ["colors.ts", "WHITE", "7up", /cannot be a name/],
  ["colors.ts", "WHITE", "class", /word of the language/],
  ["colors.ts", "WHITE", "RED", /already in use/],
  ["colors.ts", "WHITE", "ink", /already in use/],
  ["main.ts", "inner", "outer", /already in use/],
])("refuses to rename %s's %s to %s", (file, from, to, reason) => {
  const checker = checkerOf(COLORS);
  expect(checker.rename(file, COLORS[file].indexOf(from), to).refusal).toMatch(reason);
  expect(checker.read(file)).toBe(COLORS[file]);
});

test("renames to a free name, in every file", () => {
  const edits = checkerOf(COLORS).rename("colors.ts", COLORS["colors.ts"].indexOf("WHITE"), "SNÖ");
  expect(edits.map(({ text }) => text)).toEqual(["SNÖ", "SNÖ", "SNÖ", "WHITE: SNÖ"]);
});
