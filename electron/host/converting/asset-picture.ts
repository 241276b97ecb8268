// Assets as pictures, one pixel for each of their own.
import type {
  AssetDataByKind,
  AssetEntry,
  AssetKind,
  AssetOfKind,
  MapData,
  PictureData,
  Rgb,
} from "../../../engine/base/game-data";
import type { ParticlesData } from "../../../engine/base/particle-data";
import { splitPlaced } from "../../../engine/base/placed-symbol";
import { Assets } from "../../../engine/console/assets/assets";
import { framesOfSprite } from "../../../engine/formats/foreign/as-asset";
import { mapPicture } from "../../../engine/formats/map/map-picture";
import { resolveSettings } from "../../../engine/formats/project/settings";
import { encodePng } from "../../../engine/formats/writers/png";
import { DEFAULT_COLORS } from "../../../engine/graphics/default-colors";
import { picturesOfEffect, spritesOf } from "../../../engine/kit/particles/stage";
import { counted, listed, quoted } from "../../../engine/problems/wording";
import { FrameDecoder, pictureOfFrame } from "../../../engine/video/frame-decoder";
import { fileProblem } from "../files/disk-files";
import type { WadAssets } from "./wad-assets";

export const TRANSPARENT_INDEX = 0;

export interface PictureOptions {
  /** What problems call the asset's file. */
  file: string;
  /** It has the tiles of a map, and the colours unless `colors` is given. */
  wad?: WadAssets;
  colors?: readonly Rgb[];
  /** Whether index 0 is a colour, as in a paletted PNG with no transparency. */
  opaque?: boolean;
  /** From 0, through a sprite's frames in the file's order. */
  frame?: number;
  /** Whether a map's tile objects are drawn. */
  objects?: boolean;
}

export interface TimedPicture {
  picture: PictureData;
  duration?: number;
}

/** Throws a ProblemError. A palette is a row with a pixel for each colour. */
export function assetPng(asset: AssetEntry, options: PictureOptions): Uint8Array {
  const { file, frame = 0 } = options;
  const frames = framesOf(asset, options);
  const total = frameCountOf(asset);
  const count = total ?? frames.length;
  if (frame >= count) {
    const message = `there is no frame ${frame}. The ${asset.kind} has ${counted(count, "frame")}, counted from 0`;
    throw fileProblem(file, message);
  }

  const { picture } = frames[total === undefined ? frame : 0];
  if (asset.kind === "palette") return encodePng(picture, asset.data.colors);
  return encodePng(picture, colorsFor(options), options.opaque ? undefined : TRANSPARENT_INDEX);
}

interface Picturing<Data> {
  frames(data: Data, options: PictureOptions): TimedPicture[];
  /** For a kind with too many frames to make at once. `frames` then gives only the one that the options name. */
  count?(data: Data): number;
}

function pictureless(reason: string): Picturing<unknown> {
  return {
    frames(_, { file }) {
      throw fileProblem(file, reason);
    },
  };
}

/** The host's table of kinds of asset. */
const PICTURES: { [Kind in AssetKind]: Picturing<AssetDataByKind[Kind]> } = {
  palette: {
    frames: ({ colors }) => [
      {
        picture: {
          width: colors.length,
          height: 1,
          format: "indexed",
          bytes: Uint8Array.from(colors.keys()),
        },
      },
    ],
  },
  tile: {
    frames: ({ frames }) =>
      frames.map(({ variants, duration }) => ({ picture: sideBySide(variants), duration })),
  },
  tileset: { frames: ({ picture }) => [{ picture }] },
  sprite: { frames: framesOfSprite },
  map: { frames: (map, options) => [{ picture: pictureOfMap(map, options) }] },
  image: { frames: (picture) => [{ picture }] },
  font: pictureless(
    "a font has no picture of its own. Print with it, and take a screenshot with tortuga run",
  ),
  sound: pictureless("a sound has no picture. Convert it to a .wav"),
  particles: { frames: framesOfEffect },
  shader: pictureless("a shader has no picture of its own. Draw one with tortuga shader --screenshot"),
  data: pictureless("data has no picture. See its value with tortuga inspect"),
  video: {
    count: ({ frameCount }) => frameCount,
    frames(video, { frame = 0 }) {
      const decoder = new FrameDecoder(video);
      decoder.show(pictureOfFrame(video, frame));
      return [{ picture: decoder.picture }];
    },
  },
};

export function framesOf<Kind extends AssetKind>(
  { kind, data }: AssetOfKind<Kind>,
  options: PictureOptions,
): TimedPicture[] {
  return PICTURES[kind].frames(data, options);
}

/** Undefined unless `framesOf` gives this asset one frame at a time. */
export function frameCountOf<Kind extends AssetKind>({ kind, data }: AssetOfKind<Kind>): number | undefined {
  return PICTURES[kind].count?.(data);
}

export function colorsFor({ colors, wad }: PictureOptions): readonly Rgb[] {
  const listing = colors ? undefined : wad?.ofKind("palette").find(({ name }) => name === "main");
  const palette = listing && wad?.load(listing);
  return palette?.kind === "palette" ? palette.data.colors : (colors ?? DEFAULT_COLORS);
}

function sideBySide(pictures: readonly PictureData[]): PictureData {
  if (pictures.length === 1) return pictures[0];

  const [{ width, height }] = pictures;
  const bytes = new Uint8Array(pictures.length * width * height);
  pictures.forEach((picture, place) => {
    for (let row = 0; row < height; row++) {
      bytes.set(
        picture.bytes.subarray(row * width, (row + 1) * width),
        (row * pictures.length + place) * width,
      );
    }
  });
  return { width: pictures.length * width, height, format: "indexed", bytes };
}

/** Twenty a second for up to five seconds, on a stage of 128×128. */
function framesOfEffect(effect: ParticlesData, options: PictureOptions): TimedPicture[] {
  const { wad } = options;
  const sprites = wad && spritesOf(effect, wad.ofKind("sprite")).map((sprite) => wad.load(sprite));
  const scenery = { effect, sprites, colors: colorsFor(options), width: 128, height: 128 };
  return picturesOfEffect(scenery, 3, 100).map((picture) => ({ picture, duration: 0.05 }));
}

function tilesFor(map: MapData, { file, wad }: PictureOptions): { tiles: AssetEntry[]; tileSize: number } {
  if (!wad)
    throw fileProblem(file, "no wad was found to take the map's tiles from. Put the map in a project");

  const tiles = [...wad.ofKind("tile"), ...wad.ofKind("tileset")].map((tile) => wad.load(tile));
  const { allTiles } = new Assets({ time: 0, tileSize: 1 }, tiles);
  const bare = [...new Set(map.symbols.slice(1).map((name) => splitPlaced(name).symbol))].filter(
    (symbol) => !allTiles.get(symbol),
  );
  if (bare.length > 0) {
    const message = `the wad has no tile for ${listed(bare.slice(0, 20).map(quoted))}, so those cells are left empty`;
    wad.warnings.push({ severity: "warning", file, message });
  }
  return { tiles, tileSize: resolveSettings(wad.wad, tiles, "").tileSize };
}

function pictureOfMap(map: MapData, options: PictureOptions): PictureData {
  const { tiles, tileSize } = map.tiles ? { tiles: [], tileSize: 1 } : tilesFor(map, options);
  try {
    return mapPicture(map, tiles, tileSize, options.objects);
  } catch (error) {
    throw error instanceof RangeError ? fileProblem(options.file, error.message) : error;
  }
}
