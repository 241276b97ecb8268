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
  /** It completes "This export has no". */
  name: string;
  /** None has a value that a cart can import. */
  modules: string[];
  isNeeded(facts: GameFacts): boolean;
}

function has({ assets }: GameFacts, ...kinds: AssetKind[]): boolean {
  return assets.some(({ kind }) => kinds.includes(kind));
}

/** Options for `print` may come from a file of data. */
function isData({ kind }: { kind: string }): boolean {
  return kind === "data";
}

function forAssets(kinds: AssetKind[], ...modules: string[]): OptionalPart {
  return { name: `${kinds[0]}s`, modules, isNeeded: (facts) => has(facts, ...kinds) };
}

function forCodec(codec: string, name: string): OptionalPart {
  const isNeeded = ({ assets }: GameFacts): boolean =>
    assets.map(soundOfAsset).some((sound) => sound?.type === "recording" && sound.codec === codec);
  return { name, modules: [`audio/codecs/${codec}`], isNeeded };
}

/** For what a cart can reach only by one of these names. */
function forNames(name: string, names: string, ...modules: string[]): OptionalPart {
  return { name, modules, isNeeded: ({ code }) => new RegExp(`\\b(${names})\\b`).test(code) };
}

export const OPTIONAL_PARTS: readonly OptionalPart[] = [
  {
    name: "mixer, since its code never names game.audio",
    modules: ["audio/audio", "audio/sound", "web/speaker"],
    isNeeded: (facts) => has(facts, "sound", "video") || /\baudio\b/.test(facts.code),
  },
  forNames(
    "promises or timers, since its code names none",
    "wait|until|tween|promise|scheduler",
    "console/time/scheduler",
  ),
  forNames("tweens, since its code never names game.tween", "tween", "console/time/tween"),
  forNames(
    "saved data, since its code never names game.storage",
    "storage",
    "console/storage",
    "web/saved-data",
  ),
  forCodec("mpeg", "MP3 decoder"),
  forCodec("vorbis", "Ogg Vorbis decoder"),
  forAssets(["sprite"], "console/assets/sprite"),
  forAssets(["tile", "map", "tileset"], "console/assets/tile"),
  forAssets(["tileset"], "console/assets/tileset"),
  forAssets(
    ["map"],
    "console/assets/tile-map",
    "graphics/blit/draw-placed-layer",
    "graphics/blit/draw-map-stack",
  ),
  forAssets(["font"], "console/assets/asset-font"),
  forAssets(["shader"], "shader/draw-shader", "shader/shader", "web/gpu/web-gpu"),
  forAssets(["video"], "console/assets/video"),
  { ...forAssets(["data"], "console/assets/data-file"), name: "data files" },
  {
    name: "styled text, since its code never names styles",
    modules: ["graphics/text/styles"],
    isNeeded: ({ code, assets }) =>
      /\bstyles\b/.test(code) || JSON.stringify(assets.filter(isData)).includes("styles"),
  },
  // These only make pictures faster to draw: their plain twins stay, and give the same pixels.
  {
    name: "SIMD kernels",
    modules: ["blit/kernel", "blit/blend", "paint/turn"].map((name) => `graphics/${name}.generated`),
    isNeeded: ({ assets, code }) => assets.length > 0 || /\.(draw\w*|tiles|pipeline)\b/.test(code),
  },
  forNames("text", "text|typing", "web/extras/text-entry"),
  forNames("labels", "label", "web/extras/key-layout", "console/key-labels"),
  forNames("touches", "touches", "web/extras/touch-screen"),
  forNames("cursor", "cursor", "web/extras/cursor-view"),
  forNames("gamepad", "gamepad|rumble", "web/extras/gamepad-extras", "console/gamepad-buttons"),
  forNames(
    "extra devices",
    "text|typing|label|touches|cursor|gamepad|rumble",
    "web/extras/extras",
    "console/device-requests",
    "console/extra-events",
  ),
  // Nothing edits an export's files.
  { name: "edits to data", modules: ["console/assets/data-edits"], isNeeded: () => false },
  // An export shows every tick.
  { name: "deferred drawing", modules: ["graphics/deferred/deferred-draws"], isNeeded: () => false },
];

/** The same exports, each of which throws when it is called or constructed. */
function standIn(source: string, { name }: OptionalPart): string {
  const exported = source.matchAll(/^export (?:async )?(?:class|function\*?|const) (\w+)/gm);
  return `import { absentPart } from ${JSON.stringify(installationPath("engine", "base", "absent-part.ts"))};
    const absent = /* @__PURE__ */ absentPart(${JSON.stringify(name)});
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
