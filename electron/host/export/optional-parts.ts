// Parts of the engine that the console refers to whether or not a cart uses them, so that no bundler could
// drop them. An export leaves each out unless its game shows a sign of needing it.
import { readFile } from "node:fs/promises";
import type { Plugin } from "esbuild";
import type { AssetKind, GameData } from "../../../engine/console/game-data";
import { installationPath } from "../installation";

interface Signs {
  /** Whether the cart's code has any of these words, as a name or in a string. */
  mentions(...words: string[]): boolean;
  has(kind: AssetKind): boolean;
  hasCodec(codec: string): boolean;
}

/** None of these modules has a value that a cart can import. */
const PARTS: { modules: string[]; isNeeded(signs: Signs): boolean }[] = [
  {
    modules: ["audio/audio", "web/speaker"],
    isNeeded: ({ mentions, has }) => mentions("audio") || has("video"),
  },
  {
    modules: ["audio/sound"],
    isNeeded: ({ mentions, has }) => mentions("audio", "tortuga/video") || has("sound") || has("video"),
  },
  { modules: ["video/video"], isNeeded: ({ mentions, has }) => mentions("tortuga/video") || has("video") },
  { modules: ["audio/codecs/mpeg"], isNeeded: ({ hasCodec }) => hasCodec("mpeg") },
  { modules: ["audio/codecs/vorbis"], isNeeded: ({ hasCodec }) => hasCodec("vorbis") },
];

/** Such as `screen["fill" + shape]`, which may name anything. */
const BUILT_NAME = /[\w)\]]\[[^\]\n]*(["'`]\s*\+|\+\s*["'`]|\$\{)/;

function signsOf(code: string, { assets }: GameData): Signs {
  const sounds = assets.flatMap(({ kind, data }) =>
    kind === "sound" ? [data] : kind === "video" ? [data.sound] : [],
  );
  const words = new Set(code.match(/tortuga\/\w+|\w+/g));
  const mayNameAnything = BUILT_NAME.test(code);

  return {
    mentions: (...wanted) => mayNameAnything || wanted.some((word) => words.has(word)),
    has: (kind) => assets.some((asset) => asset.kind === kind),
    hasCodec: (codec) => sounds.some((sound) => sound.type === "recording" && sound.codec === codec),
  };
}

/** The same exports, each undefined. */
function standIn(source: string): string {
  const names = source.matchAll(/^export (?:async )?(?:class|function|const) (\w+)/gm);
  return Array.from(names, ([, name]) => `export const ${name} = undefined;`).join("\n");
}

export function withoutUnusedParts(cartCode: string, data: GameData): Plugin {
  const signs = signsOf(cartCode, data);
  const unused = PARTS.filter(({ isNeeded }) => !isNeeded(signs)).flatMap(({ modules }) => modules);
  const files = new Set(unused.map((module) => installationPath("engine", `${module}.ts`)));

  return {
    name: "optional-parts",
    setup(build) {
      build.onLoad({ filter: /\.ts$/ }, async ({ path }) =>
        files.has(path) ? { contents: standIn(await readFile(path, "utf8")) } : undefined,
      );
    },
  };
}
