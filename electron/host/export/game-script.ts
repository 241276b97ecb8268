// The cart, its assets and the parts of the engine that they use, as one minified script.

import { resolve } from "node:path";
import type { BuildOptions, Message, Plugin } from "esbuild";
import type { AssetEntry } from "../../../engine/base/game-data";
import { ENGINE_IMPORT, ENTRY_POINTS } from "../../../engine/loading/entry-points";
import { locateError } from "../../../engine/loading/locate-error";
import { type Problem, ProblemError } from "../../../engine/problems/problem";
import { arrivalName, type Chunk, type PackedAssets } from "../../../engine/web/packed/format";
import { isBuildFailure } from "../bundler/build-problems";
import type { BuiltProject } from "../bundler/build-project";
import { LANGUAGE } from "../bundler/cart-bundler";
import { loadEsbuild } from "../bundler/load-esbuild";
import { installationPath } from "../installation";
import { builtInFontFor, TYPESETTING } from "./built-in-font";
import { unusedParts, without } from "./optional-parts";
import { MAKERS, type Packing, packAssets } from "./packing/pack-assets";
import type { Share } from "./target";

export type GameParts = Pick<BuiltProject, "data" | "cart" | "entry" | "id">;

export interface GameScript {
  code: string;
  /** Scripts to run after it, which bring its long recordings. */
  later?: string[];
  /** The files outside the engine, such as a decoder's, that have code in it. The cart's are not among them. */
  libraryFiles: string[];
  /** What takes the room in it. */
  shares: Share[];
}

const ENGINE = installationPath("engine");

/** Imports run in order, so the console is active before the cart's top level. */
const MAIN = `import { start } from "game:console";
import cart from "game:cart";
start(cart);`;

const CART_ALONE = 'import cart from "game:cart"; start(cart);';

/** The packed assets are put around the linked code, under this name, so that esbuild need not read them. */
const PACKED = "tortugaPackedAssets";

/** Of a page on disk, WebKit's own event says only "Script error." The inner function keeps the code strict. */
function wrapped(code: string, packed?: PackedAssets): string {
  const telling = 'catch(error){dispatchEvent(new ErrorEvent("error",{error}));throw error}';
  return `try{((${PACKED})=>{\n${code}})(${packed ? JSON.stringify(packed) : ""})}${telling}`;
}

function withoutLate({ packed, late }: Packing): PackedAssets {
  const large = packed.large.map((chunk, index) =>
    late.includes(index) ? (chunk.with(0, "") as Chunk) : chunk,
  );
  return { ...packed, large };
}

function lateScripts({ packed, late }: Packing): string[] {
  return late.map(
    (index) => `dispatchEvent(new CustomEvent("${arrivalName(index)}",{detail:"${packed.large[index][0]}"}))`,
  );
}

/** A shader's script goes into the page as code, which needs no `eval` and is minified with the rest. */
function withoutScript(entry: AssetEntry): AssetEntry {
  return entry.kind === "shader" ? { ...entry, data: { ...entry.data, script: "" } } : entry;
}

/** A player has no use for a warning of glyphs that were left out. */
function withoutFileRanges(entry: AssetEntry): AssetEntry {
  return entry.kind === "font" ? { ...entry, data: { ...entry.data, inFile: [] } } : entry;
}

/** Without a packing, it holds no code to unpack with. */
function consoleModule({ data, id }: GameParts, packing?: Packing): string {
  const scripts = data.assets.flatMap(({ kind, data }) =>
    kind === "shader" ? [`(machine) => {${data.script}}`] : [],
  );
  const assets = packing ? `unpackAssets(${PACKED}, { ${packing.makers} })` : "[]";

  return [
    'import { prepare } from "./web/standalone";',
    packing ? 'import { unpackAssets } from "./web/packed/unpack-assets";' : "",
    ...(packing?.makers ?? []).map((maker) => `import { ${maker} } from "./${MAKERS[maker]}";`),
    `const data = { settings: ${JSON.stringify(data.settings)}, assets: ${assets} };`,
    `export const start = prepare(data, "${id}", [${scripts}]);`,
  ].join("\n");
}

function gameModules(project: GameParts, packing?: Packing): Plugin {
  const modules: Record<string, string> = {
    "game:cart": project.cart.code,
    "game:console": consoleModule(project, packing),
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
  omissions: Plugin[],
  options: BuildOptions,
  packing?: Packing,
): Promise<GameScript> {
  const { outputFiles, metafile } = await loadEsbuild().build({
    ...LANGUAGE,
    ...options,
    absWorkingDir: ENGINE,
    stdin: { contents: main },
    alias: { "codec-parser": installationPath("engine", "audio/codecs/no-codec-parser.ts") },
    bundle: true,
    format: "iife",
    write: false,
    metafile: true,
    plugins: [gameModules(project, packing), ...omissions],
    logLevel: "silent",
  });

  const { inputs, bytes } = Object.values(metafile.outputs)[0];
  const libraryFiles = Object.entries(inputs)
    .filter(([file, { bytesInOutput }]) => bytesInOutput > 0 && file.startsWith(".."))
    .map(([file]) => resolve(ENGINE, file));
  const cartBytes = inputs["game:game:cart"]?.bytesInOutput ?? 0;
  const shares = [
    { name: "Engine", bytes: bytes - cartBytes },
    { name: "Code", bytes: cartBytes },
    ...(packing?.shares ?? []),
  ];
  return { code: outputFiles[0].text, libraryFiles, shares };
}

/**
 * The cart is already bundled, with its own `Math` and `Date`, so the engine keeps the browser's.
 * Throws a ProblemError if the two do not fit together.
 */
export async function linkGame(project: GameParts, packing?: Packing): Promise<GameScript> {
  try {
    // What the cart imports may make sound on its behalf, as a VideoPlayer does.
    const { code } = await link(project, CART_ALONE, [without([TYPESETTING])], { minifyWhitespace: true });
    const facts = { code, assets: project.data.assets };
    const omissions = [without(unusedParts(facts)), builtInFontFor(facts, project.data.settings.title)];

    // HTML changes a NUL in a script, and a raw template has no way to escape one.
    const options = { minify: true, supported: { "template-literal": false } };
    const script = await link(project, MAIN, omissions, options, packing);
    return {
      ...script,
      code: wrapped(script.code, packing && withoutLate(packing)),
      later: packing && lateScripts(packing),
    };
  } catch (error) {
    const problems = isBuildFailure(error)
      ? error.errors.flatMap((message) => linkProblem(message, project))
      : [];
    throw problems.length > 0 ? new ProblemError(...problems) : error;
  }
}

const scripts = new WeakMap<GameParts, Promise<GameScript>>();

/** `linkGame`, with the assets. They may take seconds to pack, so it is done once for each build. */
export function gameScript(project: GameParts): Promise<GameScript> {
  const { assets } = project.data;
  const script =
    scripts.get(project) ??
    linkGame(
      project,
      assets.length > 0 ? packAssets(assets.map(withoutScript).map(withoutFileRanges)) : undefined,
    );
  scripts.set(project, script);
  return script;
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
