import { copyFileSync, mkdirSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { type BuildOptions, build, type OutputFile, type Plugin } from "esbuild";
import type { Step } from "../step";

const FOLDER = "dist/renderer";
const HASHED_FOLDERS = ["chunks", "assets"];
const COPIED = ["icon.svg", "game-window.html", "handover.html", "handover-frame.html", "index.html"];

/** A studio that was opened before a build still loads the chunks of its own build on demand. */
const STALE_MILLISECONDS = 60 * 60 * 1000;

const prebuiltMonaco: Plugin = {
  name: "prebuilt-monaco",
  setup(bundler) {
    bundler.onResolve({ filter: /^monaco-editor\/editor$/ }, () => ({
      path: "/monaco/editor.js",
      external: true,
    }));
  },
};

const MAIN = "renderer/main.tsx";

/**
 * esbuild makes a chunk for each set of editors that share a file, which would split what the page starts
 * with into forty requests. If every editor imports all of that, it is one chunk.
 */
const oneStartingChunk: Plugin = {
  name: "one-starting-chunk",
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ kind, path: file, resolveDir }) =>
      kind === "dynamic-import"
        ? { namespace: "on-demand", path: path.relative(".", path.join(resolveDir, file)) }
        : undefined,
    );
    bundler.onLoad({ filter: /^/, namespace: "on-demand" }, ({ path: file }) => ({
      contents: `import "./${MAIN}"; export { default } from ${JSON.stringify(`./${file}`)};`,
      resolveDir: path.resolve(),
    }));
  },
};

/** Nobody is served half a file, nor an entry point before the chunks that it names. */
function publish(files: OutputFile[]): void {
  const depth = (file: OutputFile): number => file.path.split(path.sep).length;

  for (const file of files.toSorted((first, second) => depth(second) - depth(first))) {
    const draft = `${file.path}.${process.pid}`;
    mkdirSync(path.dirname(file.path), { recursive: true });
    writeFileSync(draft, file.contents);
    renameSync(draft, file.path);
  }
}

/** Every build writes all of its files, so their age is the time since they were last current. */
function removeStaleFiles(folder: string): void {
  for (const name of readdirSync(folder)) {
    const file = path.join(folder, name);
    const written = statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (Date.now() - written > STALE_MILLISECONDS) rmSync(file, { force: true });
  }
}

/** The studio's page. The editors are chunks that load on demand. */
export const renderer: Step = {
  name: "renderer",
  inputs: ["renderer", "engine"],
  output: `${FOLDER}/index.html`,
  async run() {
    const options = {
      outdir: FOLDER,
      bundle: true,
      splitting: true,
      format: "esm",
      minify: true,
      // Naming a Safari has the styles given the prefixes that it needs, as for `user-select`.
      target: ["es2022", "safari17"],
      jsx: "automatic",
      chunkNames: "chunks/[name]-[hash]",
      assetNames: "assets/[name]-[hash]",
      loader: { ".woff2": "file", ".ttf": "file", ".svg": "file" },
      define: { "process.env.NODE_ENV": '"production"' },
      write: false,
    } satisfies BuildOptions;
    const apart = {
      worklet: "engine/web/worklet.ts",
      "shader-worker": "renderer/editors/shader/worker.ts",
      handover: "renderer/base/host/handover-page.ts",
    };

    const builds = await Promise.all([
      build({ ...options, entryPoints: { studio: MAIN }, plugins: [prebuiltMonaco, oneStartingChunk] }),
      build({ ...options, entryPoints: apart }),
    ]);
    publish(builds.flatMap(({ outputFiles }) => outputFiles));
    for (const name of COPIED) copyFileSync(`renderer/${name}`, `${FOLDER}/${name}`);
    for (const name of HASHED_FOLDERS) removeStaleFiles(path.join(FOLDER, name));
  },
};
