import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import type { Step } from "../step";

const SOURCE = "renderer/preview";
const PAGE = "dist/preview/preview.html";

async function bundle(entry: string, define: Record<string, string> = {}): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    format: "iife",
    target: "es2022",
    // Names stay, because a logged `Vec` or `Rect` is shown under the name of its class.
    minifyWhitespace: true,
    minifySyntax: true,
    // HTML changes a NUL in a script, and a raw template has no way to escape one.
    supported: { "template-literal": false },
    define,
    write: false,
  });
  return outputFiles[0].text;
}

/** The preview's frame as one page that loads nothing, with the engine inside its worker's source. */
export const preview: Step = {
  name: "preview",
  inputs: [SOURCE, "renderer/base/keyboard", "renderer/model/documents", "engine"],
  output: PAGE,
  async run() {
    const worker = await bundle(`${SOURCE}/worker/main.ts`);
    const frame = await bundle(`${SOURCE}/frame/main.ts`, { WORKER_SOURCE: JSON.stringify(worker) });

    // esbuild escapes `</script`; an opening comment would also change how the script's end is found.
    const script = `<script>${frame.replaceAll("<!--", "\\x3c!--")}</script>`;
    const page = readFileSync(`${SOURCE}/frame/preview.html`, "utf8").replace(
      "<script></script>",
      () => script,
    );
    mkdirSync(path.dirname(PAGE), { recursive: true });
    writeFileSync(PAGE, page);
  },
};
