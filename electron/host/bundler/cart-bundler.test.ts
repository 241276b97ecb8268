import { symlinkSync } from "node:fs";
import path from "node:path";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { describe, expect, onTestFinished, test } from "vitest";
import { ENTRY_POINTS } from "../../../engine/loading/entry-points";
import { CART_MODULES } from "../../../engine/loading/load-cart";
import { describeProblem } from "../../../engine/problems/problem";
import { makeFolder, writeFiles } from "../../../tests/support/project";
import { CartBundler } from "./cart-bundler";

const MODULES = {
  tortuga: { engine: "ours" },
  "tortuga/internal/globals": {
    Math: { sin: () => "sin", pow: (base, exponent) => `${base}^${exponent}` },
    Date: { now: () => "date" },
    performance: { now: () => "performance" },
  },
};

function bundlerFor(root) {
  const bundler = new CartBundler(root);
  onTestFinished(() => bundler.dispose());
  return bundler;
}

function evaluate({ build, problems }) {
  expect(problems).toEqual([]);
  const module = { exports: {} };
  new Function("module", "exports", "require", build.code)(module, module.exports, (name) => MODULES[name]);
  return module.exports.default;
}

const build = (files) => bundlerFor(makeFolder(files)).build("main.ts");
const valueOfCart = async (files) => evaluate(await build(files));

function errorsOf({ build, problems }) {
  expect(build).toBeUndefined();
  return problems.map(describeProblem).join("\n");
}

test("the entry points are the modules that a running cart can require", () => {
  expect([...ENTRY_POINTS.keys()].sort()).toEqual(Object.keys(CART_MODULES).sort());
});

test("bundles TypeScript, JavaScript, JSON, folders and installed packages", async () => {
  const value = await valueOfCart({
    "main.ts": `import { engine } from "tortuga"; import a from "./a"; import b from "./b.js"; import c from "./c";
      import data from "./data.json"; import old from "old"; export default [engine, a, b, c, data.n, old];`,
    "a.js": "export default 1;",
    "b.ts": "const b: number = 2; export default b;",
    "c/index.ts": "export default 3;",
    "data.json": '{ "n": 4 }',
    "node_modules/old/index.js": 'module.exports = require("./inner") + require("tortuga").engine;',
    "node_modules/old/inner.js": "module.exports = 5;",
  });
  expect(value).toEqual(["ours", 1, 2, 3, 4, "5ours"]);
});

test("unsaved text is laid over the disk for one build, even for a file that is not there", async () => {
  const root = makeFolder({ "main.ts": "export default 1;" });
  const bundler = bundlerFor(root);
  const unsaved = { "main.ts": 'export { default } from "./new/part";', "new/part.ts": "export default 2;" };

  const results = await Promise.all([bundler.build("main.ts", unsaved), bundler.build("main.ts", {})]);
  expect(results.map(evaluate)).toEqual([2, 1]);

  writeFiles(root, { "main.ts": "export default 3;", "other.js": "export default 4;" });
  expect(evaluate(await bundler.build("main.ts"))).toBe(3);
  expect(evaluate(await bundler.build("other.js"))).toBe(4);
});

test("Math, Date, performance and ** are the engine's, in packages too", async () => {
  const value = await valueOfCart({
    "main.ts": `import inner from "pack"; let grown = 2; grown **= 3;
      export default [Math.sin(1), globalThis.Math.sin(1), Date.now(), globalThis.performance.now(), 2 ** 0.5, grown, inner];`,
    "node_modules/pack/index.js": "module.exports = Math.sin(1);",
  });
  expect(value).toEqual(["sin", "sin", "date", "performance", "2^0.5", "2^3", "sin"]);
});

test("** still works on BigInt, and a cart's own Math is its own", async () => {
  const main = "const Math = { sin: () => 7 }; export default [2n ** 70n, Math.sin()];";
  expect(await valueOfCart({ "main.ts": main })).toEqual([1180591620717411303424n, 7]);
});

test("JavaScript runs in strict mode, as any module does", async () => {
  const root = makeFolder({ "main.js": "export default (function () { return this; })();" });
  expect(evaluate(await bundlerFor(root).build("main.js"))).toBeUndefined();
});

test("reads code saved as UTF-16", async () => {
  expect(await valueOfCart({ "main.ts": Buffer.from('\ufeffexport default "é";', "utf16le") })).toBe("é");
});

test("the source map leads to project paths", async () => {
  const { code, sourceMap } = (
    await build({ "main.ts": 'import "./src/ü #5%20";', "src/ü #5%20.ts": "\nconsole.log(2 ** 3);" })
  ).build;
  const line = code.split("\n").findIndex((text) => text.includes("console.log")) + 1;
  expect(originalPositionFor(new TraceMap(sourceMap), { line, column: 0 })).toMatchObject({
    source: "src/ü #5%20.ts",
    line: 2,
  });
});

describe("errors", () => {
  test.each([
    ['const é = "🐢" +;', /^main\.ts:1:17: Unexpected ";"/],
    ['import "./plyer";', /^main\.ts:1:8: .*not in the project\. Did you mean "\.\/player"\?/],
    ['import "./src/bad";', /^src\/bad\.ts:2:5: /],
    ['import "node:fs";', /^main\.ts:1:8: "node:fs" is part of Node/],
    ['import "path";', /^main\.ts:1:8: "path" is part of Node/],
    ['import "@scope/pack/part";', /npm install @scope\/pack"/],
    ['import "tortuga/4d";', /^main\.ts:1:8: the engine has no module "tortuga\/4d"/],
    ['import "https://localhost/a.js";', /^main\.ts:1:8: a cart cannot import from an address/],
    ['import "./hero.spr";', /^main\.ts:1:8: .*game\.assets/],
    ["await 1; export {};", /^main\.ts:1:1: a cart cannot await/],
  ])("%s", async (main, expected) => {
    const files = { "main.ts": main, "player.ts": "", "src/bad.ts": "\na = = 1;" };
    expect(errorsOf(await build({ ...files, "hero.spr": "" }))).toMatch(expected);
  });

  test("a missing entry is a problem with the entry", async () => {
    expect(errorsOf(await build({}))).toMatch(/^main\.ts: .*not in the project/);
  });
});

describe("nothing outside the project has a say", () => {
  function nested(main, files = {}) {
    const outer = makeFolder({ "game/main.ts": main, "private.ts": 'export default "PRIVATE";', ...files });
    return { outer, build: () => bundlerFor(path.join(outer, "game")).build("main.ts") };
  }

  test.each([
    ["a relative path", 'import "../private";', {}],
    ["a package installed above", 'import "above";', { "node_modules/above/index.js": "" }],
    [
      "a package's own import",
      'import "pack";',
      { "game/node_modules/pack/index.js": 'require("../../../private");' },
    ],
    ["a computed path", 'import("../" + String(1) + ".ts");', {}],
  ])("%s", async (_, main, files) => {
    expect(errorsOf(await nested(main, files).build())).toMatch(/outside the project/);
  });

  test("a link", async () => {
    const { outer, build } = nested('import "./link";');
    symlinkSync(path.join(outer, "private.ts"), path.join(outer, "game/link.ts"));
    expect(errorsOf(await build())).toMatch(/^main\.ts:1:8: .*outside the project/);
  });

  test("a source map comment", async () => {
    const map = { version: 3, sources: ["x"], sourcesContent: ["PRIVATE"], mappings: "AAAA" };
    const main = "console.log(1); //# sourceMappingURL=../outer.map";
    const result = await nested(main, { "outer.map": JSON.stringify(map) }).build();
    expect(result.problems).toEqual([]);
    expect(result.build.sourceMap).not.toContain("PRIVATE");
  });

  test("a tsconfig.json or package.json above", async () => {
    const { build } = nested("class A { field; } export default Object.keys(new A());", {
      "tsconfig.json": '{ "compilerOptions": { "useDefineForClassFields": false } }',
      "package.json": "{ broken",
    });
    expect(evaluate(await build())).toEqual(["field"]);
  });
});
