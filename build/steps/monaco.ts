import { type BuildOptions, build } from "esbuild";
import type { Step } from "../step";

const FOLDER = "dist/renderer/monaco";
const EDITOR = "renderer/editors/code/monaco/bundle.ts";
const TYPE_CHECKER = "renderer/editors/code/worker";

const OPTIONS: BuildOptions = { outdir: FOLDER, bundle: true, format: "esm", minify: true, target: "es2022" };

/** Monaco and its workers. They are large and seldom change, so the studio's page is built without them. */
export const monaco: Step = {
  name: "monaco",
  inputs: [EDITOR, TYPE_CHECKER, "engine/formats/project/cart-rules.ts"],
  output: `${FOLDER}/editor.js`,
  async run() {
    await build({
      ...OPTIONS,
      entryPoints: {
        "editor.worker": "monaco-editor/editor/editor.worker",
        "json.worker": "monaco-editor/languages/features/json/json.worker",
        "typescript.worker": `${TYPE_CHECKER}/main.ts`,
      },
    });
    await build({ ...OPTIONS, entryPoints: { editor: EDITOR }, loader: { ".ttf": "file" } });
  },
};
