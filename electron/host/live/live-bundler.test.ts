import { rmSync } from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import { builderOf } from "../../../tests/support/live";
import { makeFolder, writeFiles } from "../../../tests/support/project";

afterEach(() => vi.useRealTimers());

test("a build gives only the modules that the caller does not hold", async () => {
  const { bundler } = builderOf(makeFolder({ "main.ts": 'import "./a";', "a.ts": "console.log(1);" }));
  const first = await bundler.build("main.ts");
  const second = await bundler.build("main.ts", { "a.ts": "console.log(2);" }, first.marks);
  expect([Object.keys(second.program.modules), Object.keys(second.marks).sort()]).toEqual([
    ["a.ts"],
    ["a.ts", "main.ts"],
  ]);
});

test("files that have long been still are seen to change, to be hidden by a nearer one, and to go", async () => {
  const folder = makeFolder({ "main.ts": 'import "./a";', "a/index.ts": "console.log(111);" });
  const { bundler } = builderOf(folder);
  const codeOf = async (id) => (await bundler.build("main.ts")).program?.modules[id]?.code;
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 3_600_000 });
  expect(await codeOf("a/index.ts")).toContain("111");

  writeFiles(folder, { "a/index.ts": "console.log(2222);" });
  expect(await codeOf("a/index.ts")).toContain("2222");
  writeFiles(folder, { "a.ts": "console.log(333);" });
  expect(await codeOf("a.ts")).toContain("333");

  for (const name of ["a.ts", "a"]) rmSync(`${folder}/${name}`, { recursive: true });
  expect((await bundler.build("main.ts")).problems[0].message).toMatch(/not in the project/);
});

test("a merge conflict is named, as an error only where the file does not build", async () => {
  const conflict = "\n<<<<<<< HEAD\n1;\n=======\n2;\n>>>>>>> other\n";
  const { bundler } = builderOf(makeFolder({ "main.ts": conflict }));
  const problem = { file: "main.ts", line: 2, message: expect.stringContaining("merge conflict") };

  expect((await bundler.build("main.ts")).problems).toMatchObject([{ ...problem, severity: "error" }]);
  const commented = await bundler.build("main.ts", { "main.ts": `/*${conflict}*/` });
  expect(commented).toMatchObject({
    program: { entry: "main.ts" },
    problems: [{ ...problem, severity: "warning" }],
  });
});
