import { writeFileSync } from "node:fs";
import { build } from "esbuild";
import type { Step } from "../step";

const SOURCE = "engine/web/worklet.ts";
const OUTPUT = "engine/web/worklet.generated.ts";

/** The mixer as one function that needs nothing outside itself: its text is the worklet, and calling it is the fallback. */
export const worklet: Step = {
  name: "worklet",
  inputs: [SOURCE, "engine/audio", "engine/math", "engine/base"],
  output: OUTPUT,
  async run() {
    const { outputFiles } = await build({
      entryPoints: [SOURCE],
      bundle: true,
      format: "iife",
      globalName: "bundle",
      target: "es2022",
      minify: true,
      write: false,
    });
    const lines = [
      `// @ts-nocheck Built from ${SOURCE}.`,
      'export function workletModule(): typeof import("./worklet") {',
      `${outputFiles[0].text}return bundle;`,
      "}\n",
    ];
    writeFileSync(OUTPUT, lines.join("\n"));
  },
};
