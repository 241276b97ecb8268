// Tortuga's sprite: animations that are lists of hex strings, 8 pixels wide.
import type { YAMLMap } from "yaml";
import type { Grid } from "../../graphics/grid";
import { counted, quoted } from "../../problems/wording";
import { DEFAULT_FRAME_DURATION, DEFAULT_LAYER_NAME, type SpriteDocument } from "../document/documents";
import { LIMITS } from "../files/limits";
import { digitsNeeded, inRows, printHex, readPixels } from "../pixels/hex";
import { blankPicture, checkPixelCount, type PictureRegions } from "../pixels/pictures";
import { itemsOf, textOf } from "../yaml/fields";
import { bare, list, namedValues } from "../yaml/print";
import { errorAt, isMissing, regionOf, type YamlEntry, type YamlNode, type YamlText } from "../yaml/tree";

const WIDTH = 8;

export function celsOf({ animations }: SpriteDocument): Grid[] {
  return animations.flatMap(({ frames }) => frames.flatMap(({ cels }) => cels));
}

export function isPlainSprite(sprite: SpriteDocument): boolean {
  const { width, layers, animations } = sprite;
  const oneLayer = layers.length === 1 && layers[0].name === DEFAULT_LAYER_NAME && layers[0].visible;
  const namesDiffer = new Set(animations.map(({ name }) => name)).size === animations.length;
  const defaultTiming = animations.every(
    ({ mode, frames }) =>
      mode === "loop" && frames.every(({ duration }) => duration === DEFAULT_FRAME_DURATION),
  );
  return width === WIDTH && oneLayer && namesDiffer && defaultTiming && digitsNeeded(celsOf(sprite)) === 1;
}

export function plainSpriteYaml({ animations }: SpriteDocument): YAMLMap {
  return namedValues(
    animations.map(({ name, frames }) => [name, list(frames.map(({ cels }) => bare(printHex(cels[0]))))]),
  );
}

export function readPlainSprite(root: YamlNode, regions: PictureRegions): SpriteDocument {
  if (root.type !== "mapping" || root.entries.length === 0) {
    throw errorAt(
      root,
      'the sprite has no animations. Write a name such as "idle:", then "- " and the hex of each frame',
    );
  }
  refuseRepeatedNames(root.entries);

  const written = root.entries.map((entry) => ({
    name: entry.key.value.normalize(),
    frames: frameNodes(entry).map(readFrame),
  }));
  const allFrames = written.flatMap(({ frames }) => frames);
  const height = allFrames.reduce((tallest, { grid }) => Math.max(tallest, grid.height), 0);
  checkPixelCount(allFrames.length * WIDTH * height, root);

  const animations = written.map(({ name, frames }) => ({
    name,
    mode: "loop" as const,
    frames: frames.map(({ node, grid }) => {
      const cel = padded(grid, height, node);
      regions.set(cel, regionOf(node));
      return { duration: DEFAULT_FRAME_DURATION, cels: [cel] };
    }),
  }));
  return {
    kind: "sprite",
    width: WIDTH,
    height,
    layers: [{ name: DEFAULT_LAYER_NAME, visible: true }],
    animations,
  };
}

function refuseRepeatedNames(entries: readonly YamlEntry[]): void {
  const names = new Set<string>();
  for (const { key } of entries) {
    if (names.has(key.value))
      throw errorAt(key, `two animations are called ${quoted(key.value)}. Rename one`);
    names.add(key.value);
  }
}

function frameNodes({ key, value }: YamlEntry): YamlNode[] {
  const name = quoted(key.value);
  if (value.type === "text" && value.value.length >= WIDTH) return [value];
  if (value.type === "text" && /^\d+$/.test(value.value)) {
    throw errorAt(
      key,
      `${name} is not a list of frames. If it is a setting, the file needs a "format: 1" line`,
    );
  }

  const frames = isMissing(value) ? [] : itemsOf(value, `the animation ${name}`);
  if (frames.length === 0) throw errorAt(key, `the animation ${name} has no frames. Add one, or remove it`);
  return frames;
}

function readFrame(frame: YamlNode): { node: YamlText; grid: Grid } {
  if (frame.type === "mapping") {
    throw errorAt(
      frame,
      'a frame must be a hex string. If this is the extended form, add a "format: 1" line',
    );
  }
  textOf(frame, "a frame");

  const node = frame as YamlText;
  const pixels = readPixels(node.source, regionOf(node), 1, WIDTH * LIMITS.spriteSide);
  return { node, grid: inRows(pixels, WIDTH, node.source, node.start) };
}

function padded(grid: Grid, height: number, node: YamlText): Grid {
  if (grid.height === height) return grid;

  node.source.warn(
    node.start,
    `this frame has ${counted(grid.height, "row")} and the tallest has ${height}, so it is padded at the bottom with colour 0`,
  );
  const taller = blankPicture({ width: WIDTH, height });
  taller.cells.set(grid.cells);
  return taller;
}
