// Parts of the engine that the console refers to whether or not a cart uses them, so that no bundler could
// drop them. An export leaves one out only on a fact about its game. Drawing is never among them.
import { readFile } from "node:fs/promises";
import type { Plugin } from "esbuild";
import { soundOfAsset } from "../../../engine/audio/sound-data";
import type { AssetEntry, AssetKind } from "../../../engine/base/game-data";
import { installationPath } from "../installation";

export interface GameFacts {
  assets: readonly AssetEntry[];
  /** The cart, with whatever it imports from the engine. */
  code: string;
}

export interface OptionalPart {
  /** What an error calls it. */
  name: string;
  /** None has a value that a cart can import. */
  modules: string[];
  isNeeded(facts: GameFacts): boolean;
  /** The fact on which it is left out. */
  reason: string;
}

function has({ assets }: GameFacts, ...kinds: AssetKind[]): boolean {
  return assets.some(({ kind }) => kinds.includes(kind));
}

function hasCodec({ assets }: GameFacts, codec: string): boolean {
  return assets.map(soundOfAsset).some((sound) => sound?.type === "recording" && sound.codec === codec);
}

export const OPTIONAL_PARTS: readonly OptionalPart[] = [
  {
    name: "mixer",
    modules: ["audio/audio", "audio/sound", "web/speaker"],
    isNeeded: (facts) => has(facts, "sound", "video") || /\baudio\b/.test(facts.code),
    reason: "the game has no sounds, and its code never names game.audio",
  },
  {
    name: "MP3 decoder",
    modules: ["audio/codecs/mpeg"],
    isNeeded: (facts) => hasCodec(facts, "mpeg"),
    reason: "the game has no MP3, and no video with sound",
  },
  {
    name: "Ogg Vorbis decoder",
    modules: ["audio/codecs/vorbis"],
    isNeeded: (facts) => hasCodec(facts, "vorbis"),
    reason: "the game has no Ogg file",
  },
  {
    name: "tile assets",
    modules: ["console/assets/tile"],
    isNeeded: (facts) => has(facts, "tile", "map"),
    reason: "the game has no tile or map",
  },
  {
    name: "map assets",
    modules: ["console/assets/tile-map", "graphics/blit/draw-placed-layer"],
    isNeeded: (facts) => has(facts, "map"),
    reason: "the game has no map",
  },
  {
    name: "shaders",
    modules: ["shader/draw-shader", "shader/shader", "web/gpu/web-gpu"],
    isNeeded: (facts) => has(facts, "shader"),
    reason: "the game has no shader file",
  },
  {
    name: "video assets",
    modules: ["console/assets/video"],
    isNeeded: (facts) => has(facts, "video"),
    reason: "the game has no video",
  },
  {
    name: "deferred drawing",
    modules: ["graphics/deferred/deferred-draws"],
    isNeeded: () => false,
    reason: "it shows every tick",
  },
];

/** The same exports, each of which throws when it is called or constructed. */
function standIn(source: string, { name, reason }: OptionalPart): string {
  const message = JSON.stringify(`This export has no ${name}, because ${reason}.`);
  const exported = source.matchAll(/^export (?:async )?(?:class|function\*?|const) (\w+)/gm);
  return `import { absentPart } from ${JSON.stringify(installationPath("engine", "web", "absent-part.ts"))};
    const absent = /* @__PURE__ */ absentPart(${message});
    export { ${Array.from(exported, ([, each]) => `absent as ${each}`)} };`;
}

/** Puts stand-ins in the place of parts of the engine. */
export function without(parts: readonly OptionalPart[]): Plugin {
  const byFile = new Map(
    parts.flatMap((part) => part.modules.map((module) => [installationPath("engine", `${module}.ts`), part])),
  );
  return {
    name: "without",
    setup(build) {
      build.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
        const part = byFile.get(path);
        return part && { contents: standIn(await readFile(path, "utf8"), part) };
      });
    },
  };
}

export function unusedParts(facts: GameFacts): OptionalPart[] {
  return OPTIONAL_PARTS.filter((part) => !part.isNeeded(facts));
}
