import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { unusedParts, without } from "./optional-parts";
import { signsOf } from "./signs";

/** What is left of the engine in the export of a cart that has these words and exports. */
async function modulesFor(words, names = "defineCart") {
  const contents = `export { ${names} } from "./index"; export { prepare } from "./web/standalone"; import "./console/cart-globals";`;
  const plugins = [without(unusedParts(signsOf(words, { assets: [], settings: {} })))];
  const { metafile } = await build({
    stdin: { contents, resolveDir: "engine" },
    plugins,
    bundle: true,
    format: "esm",
    write: false,
    metafile: true,
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
  return inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([name]) => name);
}

test("an export carries no maths, geometry or animation player that its cart does not name", async () => {
  const modules = await modulesFor("screen.print()");
  expect(
    modules.filter((name) => /math\/(?!random)|geometry\/|cart-globals|animation-player/.test(name)),
  ).toEqual([]);
  expect(await modulesFor("input.direction()")).toContain("engine/math/vec.ts");
});

test("it carries only the shapes that its cart names, and the Rect that is their bounds", async () => {
  const shapes = (await modulesFor("", "Circle")).filter((name) =>
    /geometry\/(circle|rect|line|ray|triangle|polygon|bezier)\./.test(name),
  );
  expect(shapes.sort()).toEqual(["engine/geometry/circle.ts", "engine/geometry/rect.ts"]);
});

// A function that was left out fails loudly, but a number turns into NaN, and the game only behaves differently.
test("no part that may be left out exports a constant", () => {
  const parts = unusedParts(signsOf("", { assets: [], settings: {} }));
  expect(parts).toContain("console/assets/tile");
  expect(parts.filter((part) => /^export const /m.test(readFileSync(`engine/${part}.ts`, "utf8")))).toEqual(
    [],
  );
});
