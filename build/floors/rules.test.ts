import { expect, test } from "vitest";
import { importsOf } from "./imports";
import { PLAN } from "./plan";
import { faultsOf } from "./rules";

const lint = (files) =>
  faultsOf(
    Object.entries(files).flatMap(([file, text]) => importsOf(file, text)),
    PLAN,
  );

test("an import may go down, and sideways", () => {
  expect(
    lint({
      "renderer/app/tree/Tree.tsx":
        'import { a } from "../../base/ui/a"; import { b } from "../panels/b"; export const c = <i />;',
    }),
  ).toEqual([]);
});

test.each([
  'import { a } from "../../app/tree/a";',
  'import type { A } from "../../app/tree/a";',
  'export * from "../../app/tree/a";',
  'export const load = () => import("../../app/tree/a");',
  'export type A = typeof import("../../app/tree/a");',
])("an import from a higher floor is a fault at its line: %s", (line) => {
  expect(lint({ "renderer/model/log/log.ts": `\n${line}` })).toEqual([
    "renderer/model/log/log.ts:2: renderer/model/ imports renderer/app/, which is on a higher floor",
  ]);
});

test("in the engine, types may come from above but values may not", () => {
  expect(lint({ "engine/graphics/a.ts": 'import type { Game } from "../console/game";' })).toEqual([]);
  expect(lint({ "engine/graphics/a.ts": 'import { Game } from "../console/game";' })).toHaveLength(1);
});

test.each([
  ["renderer/editors/map/a.ts", "../../preview/page/a"],
  ["renderer/preview/frame/a.ts", "../worker/a"],
  ["renderer/preview/page/a.ts", "../frame/a"],
])("%s is walled from %s", (file, other) => {
  expect(lint({ [file]: `import "${other}";` })).toEqual([expect.stringContaining("behind a wall")]);
});

test("a new folder has to be given a floor", () => {
  expect(lint({ "engine/new/a.ts": 'import "../math/vec";' })).toEqual([
    expect.stringContaining("engine/new/ is on no floor"),
  ]);
});

test("a circle is found at any depth, also through a loose file, with each of its steps", () => {
  const faults = lint({
    "electron/host/one/a.ts": 'import "../two/b";',
    "electron/host/two/b.ts": 'import "../loose";',
    "electron/host/loose.ts": 'import "./one/c";',
  });
  expect(faults).toHaveLength(1);
  expect(faults[0]).toMatch(/circle.*one\/a\.ts:1.*two\/b\.ts:1.*loose\.ts:1/s);
});

test("a folder and the files beside it may import each other", () => {
  expect(
    lint({
      "electron/cli/program.ts": 'import "./commands/run";',
      "electron/cli/commands/run.ts": 'import "../program";',
    }),
  ).toEqual([]);
});
