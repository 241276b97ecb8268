import { mkdirSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { type BuildOptions, build, type OutputFile } from "esbuild";
import { plainFs } from "../plain-fs";
import type { Step } from "../step";

const FOLDER = "dist/node";
const CHUNKS = `${FOLDER}/chunks`;
const COMMAND = `${FOLDER}/tortuga.js`;

const GRACE_MILLISECONDS = 60_000;

const SHARED = {
  outdir: FOLDER,
  bundle: true,
  platform: "node",
  target: "node20.19",
  // It puts constants in place, on which the engine's inner loops depend for their speed.
  minifySyntax: true,
  // Node parses every byte at each start.
  minifyWhitespace: true,
  // Each of these finds a program or a download by its own place on disk.
  external: ["esbuild", "electron", "typescript", "electron-builder"],
  // On Node, fontkit and a table of its read data from beside themselves. These builds are whole, and are the page's too.
  alias: {
    fontkit: "./node_modules/fontkit/dist/browser/index.js",
    "#binary-trie": "./node_modules/unicode-properties/binaryTrie.browser.js",
  },
  write: false,
} satisfies BuildOptions;

/** What bundled CommonJS packages expect to find, and an ES module lacks. */
const COMMON_JS = `import { createRequire as createBundleRequire } from "node:module";
import { fileURLToPath as bundlePath } from "node:url";
const require = createBundleRequire(import.meta.url);
const __filename = bundlePath(import.meta.url);`;

async function bundle(): Promise<OutputFile[]> {
  const results = await Promise.all([
    build({
      ...SHARED,
      entryPoints: {
        tortuga: "electron/cli/main.ts",
        main: "electron/shell/main.ts",
      },
      format: "esm",
      splitting: true,
      chunkNames: "chunks/[name]-[hash]",
      banner: { js: COMMON_JS },
      plugins: [plainFs],
    }),
    // Apart from the command, whose chunks it would cut into more files to load.
    build({
      ...SHARED,
      entryPoints: { watchdog: "electron/host/headless/watchdog-thread.ts" },
      format: "esm",
      splitting: true,
      chunkNames: "chunks/watchdog-[hash]",
    }),
    // A sandboxed preload cannot be an ES module.
    build({
      ...SHARED,
      entryPoints: ["electron/shell/preload.ts"],
      format: "cjs",
      outExtension: { ".js": ".cjs" },
    }),
  ]);
  return results.flatMap((result) => result.outputFiles);
}

function replace({ path: file, contents }: OutputFile): void {
  const draft = `${file}.${process.pid}.tmp`;
  writeFileSync(draft, contents, { mode: file === path.resolve(COMMAND) ? 0o755 : 0o644 });
  renameSync(draft, file);
}

function modifiedAt(file: string): number | undefined {
  return statSync(file, { throwIfNoEntry: false })?.mtimeMs;
}

function removeChunksOlderThan(time: number): void {
  for (const name of readdirSync(CHUNKS)) {
    const file = path.join(CHUNKS, name);
    if ((modifiedAt(file) ?? time) < time) rmSync(file, { force: true });
  }
}

/** The command and the Electron shell. A command that starts or runs during a build keeps working. */
export const node: Step = {
  name: "node",
  inputs: ["electron", "engine"],
  output: COMMAND,
  async run() {
    const files = await bundle();
    const previousBuild = modifiedAt(COMMAND) ?? Date.now();
    const isChunk = (file: OutputFile) => path.dirname(file.path) === path.resolve(CHUNKS);

    mkdirSync(CHUNKS, { recursive: true });
    for (const file of files.filter(isChunk)) replace(file);
    for (const file of files.filter((other) => !isChunk(other))) replace(file);

    // The previous build's chunks stay until the next, because a running studio loads them on demand.
    removeChunksOlderThan(previousBuild - GRACE_MILLISECONDS);
  },
};
