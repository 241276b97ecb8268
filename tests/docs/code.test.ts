import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { readPublicApi } from "../../build/api/public-api";
import { compilerOptions } from "../../electron/host/check/compiler-options";
import { CART_GLOBALS } from "../../engine/formats/project/cart-rules";
import { makeFolder } from "../support/project";
import { codeBlocks, PAGES } from "./pages";

const api = (await readPublicApi()).filter(({ entryPoint }) => entryPoint);

/** The kit and 3D each have a `Camera` and a `Scene`. The pages on 3D mean its own, and all others the kit's. */
function apiFor(page) {
  const other = page.endsWith("3d.md") ? "tortuga/kit" : "tortuga/3d";
  const isShared = (entry) => api.some((each) => each.name === entry.name && each.entryPoint !== other);
  return api.filter((entry) => entry.entryPoint !== other || !isShared(entry));
}

/** A fragment may leave out its imports, which are added on a line after it. One that has any must have all. */
function completed({ code, page }) {
  const imported = (code.match(/^import .*/gm) ?? []).join();
  const mentions = (text, name) => new RegExp(`\\b${name}\\b`).test(text);
  const isOwn = (name) => mentions(imported, name) || mentions(code, `(const|let|function|class) ${name}`);
  const missing = imported ? [] : apiFor(page).filter(({ name }) => mentions(code, name) && !isOwn(name));
  return `${code}\n${missing.map(({ name, entryPoint }) => `import { ${name} } from "${entryPoint}";`).join("")}`;
}

function typeErrors(blocks) {
  const folder = makeFolder({
    ...Object.fromEntries(blocks.map((block, index) => [`${index}.ts`, completed(block)])),
    "globals.d.ts": CART_GLOBALS,
    "context.ts": readFileSync("tests/docs/context.ts"),
    "tsconfig.json": JSON.stringify({ compilerOptions: compilerOptions(path.resolve("dist/typings")) }),
  });
  const { stdout, status } = spawnSync(process.execPath, [path.resolve("node_modules/typescript/bin/tsc")], {
    cwd: folder,
    encoding: "utf8",
  });
  expect(status === 0).toBe(stdout === "");
  return stdout.replace(
    /^(\d+)\.ts\((\d+),\d+\)/gm,
    (_, index, line) => `${blocks[index].page}:${blocks[index].line + Number(line) - 1}`,
  );
}

test("all the code in the manual and in the doc comments' examples is well typed", () => {
  const blocks = [...PAGES].flatMap(([page, text]) => codeBlocks(text).map((block) => ({ ...block, page })));
  expect(blocks.length).toBeGreaterThan(100);
  expect(typeErrors(blocks)).toBe("");
});

test("a mistake would be found, with its place", () => {
  const errors = typeErrors([
    { page: "a.md", line: 7, code: "screen.clear();\nnew Rect(1, 2, 3, 4).fil(screen, 7);" },
  ]);
  expect(errors).toMatch(/^a\.md:8: .*'fil' does not exist/);
});
