import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { OPTIONAL_PARTS, unusedParts, without } from "./optional-parts";

/** What is left of the engine in the export of a cart that has no assets, and imports these names. */
async function modulesFor(code, names = "defineCart") {
  const contents = `export { ${names} } from "./index"; export { prepare } from "./web/standalone"; import "./console/cart-globals";`;
  const plugins = [without(unusedParts({ code, assets: [] }))];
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

test("an export carries no geometry or animation player that its cart does not import", async () => {
  const modules = await modulesFor("");
  expect(modules.filter((name) => /geometry\/|cart-globals|animation-player/.test(name))).toEqual([]);
});

test("a cart's words decide nothing but the mixer", async () => {
  const [bare, wordy] = [await modulesFor(""), await modulesFor("polygon scale tiles pressed VideoPlayer")];
  expect(wordy).toEqual(bare);
  expect(bare).not.toContain("engine/audio/player.ts");
  expect(await modulesFor("game.audio")).toContain("engine/audio/player.ts");
});

test("it carries only the shapes that its cart names, and the Rect that is their bounds", async () => {
  const shapes = (await modulesFor("", "Circle")).filter((name) =>
    /geometry\/(circle|rect|line|ray|triangle|polygon|bezier)\./.test(name),
  );
  expect(shapes.sort()).toEqual(["engine/geometry/circle.ts", "engine/geometry/rect.ts"]);
});

// A function that was left out fails loudly, but a number turns into NaN, and the game only behaves differently.
test("no part that may be left out exports a constant", () => {
  const modules = OPTIONAL_PARTS.flatMap((part) => part.modules);
  expect(modules.filter((name) => /^export const /m.test(readFileSync(`engine/${name}.ts`, "utf8")))).toEqual(
    [],
  );
});

test("the SIMD kernels come only with a cart that draws pictures", () => {
  const leftOut = (code) => unusedParts({ code, assets: [] }).map(({ name }) => name);
  expect(leftOut("function drawLine() {} screen.fillRect()")).toContain("SIMD kernels");
  expect(leftOut("screen.draw(picture)")).not.toContain("SIMD kernels");
});
