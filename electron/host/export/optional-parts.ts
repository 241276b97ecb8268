// Parts of the engine that the console refers to whether or not a cart uses them, so that no bundler could
// drop them. An export leaves each out unless its game shows a sign of needing it.
import { readFile } from "node:fs/promises";
import type { Plugin } from "esbuild";
import { installationPath } from "../installation";
import type { Signs } from "./signs";

const paints = ({ sets, mentions }: Signs): boolean =>
  sets("rotation", "scale", "matrix", "swap", "colorMatrix", "blend") || mentions("drawNinePatch");
const strokes = ({ sets, mentions }: Signs): boolean =>
  mentions("polyline", "polygon") || (mentions("line") && sets("width"));
const hasVideo = ({ mentions, has }: Signs): boolean => has("video") || mentions("VideoPlayer");
const hasAudio = (signs: Signs): boolean => signs.mentions("audio") || hasVideo(signs);

/** By module. None has a value that a cart can import. */
const PARTS: Record<string, (signs: Signs) => boolean> = {
  "audio/audio": hasAudio,
  "audio/codecs/mpeg": ({ hasCodec }) => hasCodec("mpeg"),
  "audio/codecs/vorbis": ({ hasCodec }) => hasCodec("vorbis"),
  "audio/sound": (signs) => hasAudio(signs) || signs.has("sound"),
  "console/assets/tile": ({ has }) => has("tile") || has("map"),
  "console/assets/tile-map": ({ has }) => has("map"),
  "console/direction": ({ mentions }) => mentions("direction"),
  "graphics/blit/draw-placed-layer": ({ has }) => has("map"),
  "graphics/blit/simd-blend": ({ mentions, isRgba }) => isRgba || mentions("rgba", "pipeline"),
  // An export shows every tick.
  "graphics/deferred/deferred-draws": () => false,
  "graphics/images/images": ({ mentions }) => mentions("resize", "convert", "readRows", "editRows"),
  "graphics/images/view": ({ mentions }) => mentions("view", "crop"),
  "graphics/overlays": ({ mentions }) => mentions("overlays"),
  "graphics/paint/draw-painted": paints,
  "graphics/paint/draw-triangles": ({ mentions }) => mentions("drawTriangles"),
  "graphics/paint/nine-patch": ({ mentions }) => mentions("drawNinePatch"),
  "graphics/palette-swap": ({ mentions }) => mentions("paletteSwap"),
  "graphics/raster/flood": ({ mentions }) => mentions("floodFill"),
  "graphics/raster/polygon": (signs) => strokes(signs) || signs.mentions("fillPolygon"),
  "graphics/raster/rounded": ({ mentions }) =>
    mentions("ellipse", "fillEllipse", "arc", "fillArc", "roundedRect", "fillRoundedRect"),
  "graphics/raster/stroke": strokes,
  "graphics/text/typeset": ({ sets }) => sets("align", "wrap", "scale", "outline", "font", "letters"),
  "graphics/tile-cell": ({ mentions }) => mentions("tiles"),
  "graphics/tile-layer": ({ mentions }) => mentions("tiles"),
  "shader/draw-shader": ({ has }) => has("shader"),
  "shader/shader": ({ has }) => has("shader"),
  "web/gpu/web-gpu": ({ has }) => has("shader"),
  "console/assets/video": hasVideo,
  "web/touch-controls": ({ readsButtons }) => readsButtons,
  "web/speaker": hasAudio,
};

/** The same exports, each undefined. */
function standIn(source: string): string {
  const names = source.matchAll(/^export (?:async )?(?:class|function|const) (\w+)/gm);
  return Array.from(names, ([, name]) => `export const ${name} = undefined;`).join("\n");
}

/** Puts stand-ins in the place of modules of the engine. */
export function without(modules: readonly string[]): Plugin {
  const files = new Set(modules.map((module) => installationPath("engine", `${module}.ts`)));
  return {
    name: "without",
    setup(build) {
      build.onLoad({ filter: /\.ts$/ }, async ({ path }) =>
        files.has(path) ? { contents: standIn(await readFile(path, "utf8")) } : undefined,
      );
    },
  };
}

export function unusedParts(signs: Signs): string[] {
  return Object.keys(PARTS).filter((module) => !PARTS[module](signs));
}
