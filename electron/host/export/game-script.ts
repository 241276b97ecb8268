// The cart, its assets and the parts of the engine that they use, as one minified script.
import { resolve } from "node:path";
import type { BuildOptions, Message, Plugin } from "esbuild";
import type { AssetEntry } from "../../../engine/base/game-data";
import { ENGINE_IMPORT, ENTRY_POINTS } from "../../../engine/loading/entry-points";
import { locateError } from "../../../engine/loading/locate-error";
import { type Problem, ProblemError } from "../../../engine/problems/problem";
import { packGame } from "../../../engine/web/packed-game";
import { isBuildFailure } from "../bundler/build-problems";
import type { BuiltProject } from "../bundler/build-project";
import { LANGUAGE } from "../bundler/cart-bundler";
import { loadEsbuild } from "../bundler/load-esbuild";
import { installationPath } from "../installation";
import { unusedParts, without } from "./optional-parts";
import { signsOf } from "./signs";

export type GameParts = Pick<BuiltProject, "data" | "cart" | "entry" | "id">;

export interface GameScript {
  code: string;
  /** The files outside the engine, such as a decoder's, that have code in it. The cart's are not among them. */
  libraryFiles: string[];
}

const ENGINE = installationPath("engine");

/** Imports run in order, so the console is active before the cart's top level. */
const MAIN = `import { start } from "game:console";
import cart from "game:cart";
start(cart);`;

const CART_ALONE = 'import cart from "game:cart"; start(cart);';

/** Of a page on disk, WebKit's own event says only "Script error." The inner function keeps the code strict. */
const TELLING_ERRORS = {
  banner: { js: "try{(()=>{" },
  footer: { js: '})()}catch(error){dispatchEvent(new ErrorEvent("error",{error}));throw error}' },
};

/** A shader's script goes into the page as code, which needs no `eval` and is minified with the rest. */
function withoutScripts(assets: readonly AssetEntry[]): { assets: AssetEntry[]; scripts: string[] } {
  return {
    assets: assets.map((entry) =>
      entry.kind === "shader" ? { ...entry, data: { ...entry.data, script: "" } } : entry,
    ),
    scripts: assets.flatMap(({ kind, data }) => (kind === "shader" ? [`(machine) => {${data.script}}`] : [])),
  };
}

function gameModules({ data, cart, id }: GameParts): Plugin {
  const { assets, scripts } = withoutScripts(data.assets);
  // As a literal, a key named __proto__ would be lost.
  const packed = `JSON.parse(${JSON.stringify(JSON.stringify(packGame({ ...data, assets })))})`;
  const modules: Record<string, string> = {
    "game:cart": cart.code,
    "game:console": `import { prepare } from "./web/standalone";
      export const start = prepare(${packed}, "${id}", [${scripts}]);`,
  };

  return {
    name: "game",
    setup(build) {
      build.onResolve({ filter: /^game:/ }, ({ path }) => ({ path, namespace: "game" }));
      build.onLoad({ filter: /^/, namespace: "game" }, ({ path }) => ({
        contents: modules[path],
        resolveDir: ENGINE,
      }));
      build.onResolve({ filter: ENGINE_IMPORT }, ({ path }) => ({
        path: installationPath("engine", `${ENTRY_POINTS.get(path)}.ts`),
      }));
    },
  };
}

async function link(
  project: GameParts,
  main: string,
  leftOut: readonly string[],
  options: BuildOptions,
): Promise<GameScript> {
  const { outputFiles, metafile } = await loadEsbuild().build({
    ...LANGUAGE,
    ...options,
    absWorkingDir: ENGINE,
    stdin: { contents: main },
    bundle: true,
    format: "iife",
    write: false,
    metafile: true,
    plugins: [gameModules(project), without(leftOut)],
    logLevel: "silent",
  });

  const libraryFiles = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .filter(([file, { bytesInOutput }]) => bytesInOutput > 0 && file.startsWith(".."))
    .map(([file]) => resolve(ENGINE, file));
  return { code: outputFiles[0].text, libraryFiles };
}

/**
 * The cart is already bundled, with its own `Math` and `Date`, so the engine keeps the browser's.
 * Throws a ProblemError if the two do not fit together.
 */
export async function gameScript(project: GameParts): Promise<GameScript> {
  try {
    // What the cart imports may use a surface on its behalf, as a Polygon does to fill itself.
    const users = await link(project, CART_ALONE, ["graphics/surface"], { minifyWhitespace: true });

    // HTML changes a NUL in a script, and a raw template has no way to escape one.
    const options = { ...TELLING_ERRORS, minify: true, supported: { "template-literal": false } };
    return await link(project, MAIN, unusedParts(signsOf(users.code, project.data)), options);
  } catch (error) {
    const problems = isBuildFailure(error)
      ? error.errors.flatMap((message) => linkProblem(message, project))
      : [];
    throw problems.length > 0 ? new ProblemError(...problems) : error;
  }
}

/** Only when the cart meets the engine does it show that a name is missing from either. */
function linkProblem({ text, location }: Message, { cart, entry }: GameParts): Problem[] {
  const name = text.match(/^No matching export .* for import "(.*)"$/)?.[1];
  if (!name || !location) return [];

  if (location.file === "<stdin>") {
    const message =
      "there is no cart here. Write: export default defineCart((game) => ({ update() {}, render() {} }))";
    return [{ severity: "error", file: entry, message }];
  }

  const message = `the engine has nothing named "${name}". Mend or remove this import`;
  return [locateError({ message, frames: [location] }, cart.sourceMap, entry)];
}
