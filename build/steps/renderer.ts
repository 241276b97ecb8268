import { copyFileSync } from "node:fs";
import { build } from "esbuild";
import type { Step } from "../step";

const FOLDER = "dist/renderer";

/** The studio's page. Monaco and the editors are chunks that load on demand. */
export const renderer: Step = {
  name: "renderer",
  inputs: ["renderer", "engine"],
  output: `${FOLDER}/index.html`,
  async run() {
    await build({
      entryPoints: { studio: "renderer/main.tsx" },
      outdir: FOLDER,
      bundle: true,
      splitting: true,
      format: "esm",
      minify: true,
      target: "es2022",
      jsx: "automatic",
      chunkNames: "chunks/[name]-[hash]",
      assetNames: "assets/[name]-[hash]",
      loader: { ".woff2": "file", ".ttf": "file", ".svg": "file" },
      define: { "process.env.NODE_ENV": '"production"' },
    });
    copyFileSync("renderer/icon.svg", `${FOLDER}/icon.svg`);
    copyFileSync("renderer/index.html", `${FOLDER}/index.html`);
  },
};
