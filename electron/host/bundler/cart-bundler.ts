import { realpathSync } from "node:fs";
import querystring from "node:querystring";
import type { BuildContext, BuildOptions, OutputFile, Plugin } from "esbuild";
import { Queue } from "../../../engine/base/queue";
import { quoted } from "../../../engine/problems/wording";
import type { BuildResult } from "../contract";
import { buildProblems, isBuildFailure } from "./build-problems";
import {
  type CartFormat,
  INJECTED,
  injectedGlobals,
  LOWERED,
  withOwnPower,
  withOwnTiming,
} from "./cart-globals";
import { engineImports } from "./engine-imports";
import { loadEsbuild } from "./load-esbuild";
import { ProjectSources, type Unsaved } from "./project-sources";

/** Given in full, so that no tsconfig.json, in the project or above it, changes what code means. */
export const LANGUAGE = {
  target: "es2022",
  platform: "browser",
  tsconfigRaw: { compilerOptions: { alwaysStrict: true, useDefineForClassFields: true } },
} satisfies BuildOptions;

/** esbuild would leave these imports for the browser to fetch. */
export const noAddresses: Plugin = {
  name: "addresses",
  setup(build) {
    build.onResolve({ filter: /^((https?|file):|\/\/)/ }, ({ path }) => ({
      errors: [{ text: `a cart cannot import from an address such as ${quoted(path)}. Install it with npm` }],
    }));
  },
};

/** Bundles one project's cart, again and again. It keeps what it parsed, so dispose of it when done. */
export class CartBundler {
  private readonly root: string;
  private readonly sources: ProjectSources;
  private current: { entry: string; context: BuildContext } | undefined;
  /** esbuild would answer a rebuild asked for during another with the earlier one's result. */
  private readonly queue = new Queue();

  /** An export asks for `esm`, which lets the engine be shaken down to what the cart imports. */
  constructor(
    root: string,
    private readonly format: CartFormat = "cjs",
  ) {
    this.root = realpathSync.native(root);
    this.sources = new ProjectSources(this.root);
  }

  /** `entry` is a project path. Faults in the cart are in the result, never thrown. */
  build(entry: string, unsaved: Unsaved = {}): Promise<BuildResult> {
    return this.queue.run(() => this.rebuild(entry, unsaved));
  }

  dispose(): Promise<void> {
    return this.queue.run(() => this.closeContext());
  }

  private async rebuild(entry: string, unsaved: Unsaved): Promise<BuildResult> {
    this.sources.begin(unsaved);
    try {
      const result = await (await this.contextFor(entry)).rebuild();
      const code = withOwnTiming(withOwnPower(textOf(result.outputFiles, ".js"), this.format), this.format);
      const sourceMap = withPlainPaths(textOf(result.outputFiles, ".map"));
      return { build: { code, sourceMap }, problems: buildProblems(result, entry) };
    } catch (error) {
      if (isBuildFailure(error)) return { problems: buildProblems(error, entry) };

      // esbuild's process may have died, and a new context starts another.
      await this.closeContext().catch(() => undefined);
      throw error;
    }
  }

  private async contextFor(entry: string): Promise<BuildContext> {
    if (this.current?.entry !== entry) {
      await this.closeContext();
      this.current = { entry, context: await loadEsbuild().context(this.options(entry)) };
    }
    return this.current.context;
  }

  private async closeContext(): Promise<void> {
    const context = this.current?.context;
    this.current = undefined;
    await context?.dispose();
  }

  private options(entry: string): BuildOptions {
    return {
      ...LANGUAGE,
      absWorkingDir: this.root,
      entryPoints: [`./${entry}`],
      // Never written. At the root, it makes the source map's sources project paths.
      outfile: "tortuga-cart.js",
      write: false,
      bundle: true,
      format: this.format,
      sourcemap: "external",
      // A cart that reads `constructor.name` gets the same answer before and after it is minified.
      keepNames: true,
      inject: [INJECTED],
      supported: LOWERED,
      define: { "process.env.NODE_ENV": '"production"' },
      plugins: [injectedGlobals, engineImports, noAddresses, this.sources.plugin],
      logLevel: "silent",
    };
  }
}

function textOf(files: OutputFile[] | undefined, extension: string): string {
  return files?.find(({ path }) => path.endsWith(extension))?.text ?? "";
}

/** esbuild names sources as URLs, in which "é.ts" is "%C3%A9.ts". */
function withPlainPaths(sourceMap: string): string {
  if (!sourceMap.includes("%")) return sourceMap;

  const map: { sources: string[] } = JSON.parse(sourceMap);
  return JSON.stringify({ ...map, sources: map.sources.map((source) => querystring.unescape(source)) });
}
