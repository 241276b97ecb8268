// The live build of a program must do what its plain bundle does, which the platform itself runs.
import { expect, test } from "vitest";
import { builderOf, LiveGame } from "../support/live";
import { makeFolder } from "../support/project";
import { GENERATORS, LANGUAGE, MODULES, PROMISES } from "./programs";

const cartOf = (code) => `import { defineCart } from "tortuga";
  const log = (...values) => console.log(JSON.stringify(values));
  export default defineCart((game) => { ${code}\n });`;

async function logsOf(files, folder) {
  const builder = builderOf(folder);
  const [live, plain] = [await builder.live(files), await builder.plain(files)];
  expect(live.isPlain).toBeUndefined();

  const games = [new LiveGame(live), new LiveGame(plain)];
  await new Promise((resolve) => setImmediate(resolve));
  expect(games.map(({ crash }) => crash?.message)).toEqual([undefined, undefined]);
  expect(games[1].lines.length).toBeGreaterThan(0);
  return games.map(({ lines }) => lines);
}

test.each(Object.entries({ ...LANGUAGE, ...GENERATORS, ...PROMISES }))("%s", async (_, code) => {
  const [live, plain] = await logsOf({ "main.ts": cartOf(code) });
  expect(live).toEqual(plain);
});

test.each(Object.entries(MODULES))("%s", async (_, { main, ...others }) => {
  const [live, plain] = await logsOf({ "main.ts": `${main}\n${cartOf("")}`, ...others });
  expect(live).toEqual(plain);
});

test("packages of both kinds run, and one that two others share exists once", async () => {
  const folder = makeFolder({
    "node_modules/count/index.js": "let n = 0; module.exports = { next: () => ++n };",
    "node_modules/one/index.js":
      'exports.one = function () { return require("count").next() + arguments.length; };',
    "node_modules/two/package.json": '{ "type": "module" }',
    "node_modules/two/index.js":
      'import count from "count"; import { Vec } from "tortuga"; export default () => new Vec(count.next(), 0).x;',
  });
  const main = `import { one } from "one"; import two from "two";\n${cartOf("log(one(), two(), one(0));")}`;
  expect(await logsOf({ "main.ts": main }, folder)).toEqual([["[1,2,4]"], ["[1,2,4]"]]);
});

test("a large real package gives the same answers", async () => {
  const folder = makeFolder({});
  const { cpSync } = await import("node:fs");
  for (const name of ["yaml", "acorn"])
    cpSync(`node_modules/${name}`, `${folder}/node_modules/${name}`, { recursive: true });

  const code = `log(stringify(parse("a: &x [1, {b: two}]\\nc: *x\\nd: |\\n  text")), read("class A { #b = 1; *c() { yield [1] } }", { ecmaVersion: 2022 }));`;
  const [live, plain] = await logsOf(
    {
      "main.ts": `import { parse, stringify } from "yaml"; import { parse as read } from "acorn";\n${cartOf(code)}`,
    },
    folder,
  );
  expect(live).toEqual(plain);
});

test.each([
  ["eval", 'let a = 1;\neval("a");'],
  ["CommonJS's require", 'const a = 1;\nrequire("./other");'],
])("a cart with %s runs as a plain bundle, and is told why", async (cause, code) => {
  const { program, problems } = await builderOf().bundler.build("main.ts", {
    "main.ts": code,
    "other.ts": "",
  });
  expect(program.isPlain).toBe(true);
  expect(problems.at(-1)).toMatchObject({
    severity: "warning",
    file: "main.ts",
    line: 2,
    message: expect.stringContaining(cause),
  });
});

test.each([
  ["a syntax error", { "main.ts": "\nlet = ;" }],
  ["a missing file", { "main.ts": '\nimport "./gone";' }],
  ["a missing export", { "main.ts": '\nimport { b } from "./a"; b();', "a.ts": "export const a = 1;" }],
  ["a missing package", { "main.ts": '\nimport "gone";' }],
  ["an assignment to a constant", { "main.ts": "const a = 1;\na = 2;" }],
])("%s is an error at its line", async (_, files) => {
  const { program, problems } = await builderOf().bundler.build("main.ts", files);
  expect([program, problems[0]]).toEqual([
    undefined,
    expect.objectContaining({ severity: "error", file: "main.ts", line: 2 }),
  ]);
});

test.each([
  ["const hero = { x: 0 }; function go() {\nhero.jmp(); } go();", "hero.jmp is not a function"],
  ["const speed = 3; const go = () => {\nspeed(); }; go();", "speed is not a function"],
  ["new (class { #a = {}; go() {\nthis.#a.b(); } })().go();", "this.#a.b is not a function"],
  ["function* go() { const a = {};\na.b(); yield; } go().next();", "a.b is not a function"],
])("an error is told in the words and at the line that were written: %s", async (code, message) => {
  const { crash } = new LiveGame(await builderOf().live({ "main.ts": cartOf(code) }));
  expect(crash.message).toBe(`TypeError: ${message}`);
  expect(crash.places[0]).toMatchObject({ file: "main.ts", line: 4 });
});
