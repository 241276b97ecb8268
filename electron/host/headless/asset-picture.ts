// Assets as pictures, one pixel for each of their own.
import type { AssetEntry, MapData, PictureData, Rgb } from "../../../engine/console/game-data";
import { framesOfSprite } from "../../../engine/formats/foreign/as-asset";
import { mapPicture } from "../../../engine/formats/map-picture";
import { encodePng } from "../../../engine/formats/png";
import { resolveSettings } from "../../../engine/formats/settings";
import { counted, listed, quoted } from "../../../engine/formats/wording";
import { DEFAULT_COLORS } from "../../../engine/graphics/default-colors";
import { FrameDecoder, pictureOfFrame } from "../../../engine/video/frame-decoder";
import { fileProblem } from "./disk-files";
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
}

export interface TimedPicture {
  picture: PictureData;
  duration?: number;
}

/** Throws a ProblemError. A palette is a row with a pixel for each colour. */
export function assetPng(asset: AssetEntry, options: PictureOptions): Uint8Array {
  const { file, frame = 0 } = options;
  const frames = framesOf(asset, options);
  const count = asset.kind === "video" ? asset.data.frameCount : frames.length;
  if (frame >= count) {
    const message = `there is no frame ${frame}. The ${asset.kind} has ${counted(count, "frame")}, counted from 0`;
    throw fileProblem(file, message);
  }

  const { picture } = frames[asset.kind === "video" ? 0 : frame];
  if (asset.kind === "palette") return encodePng(picture, asset.data.colors);
  return encodePng(picture, colorsFor(options), options.opaque ? undefined : TRANSPARENT_INDEX);
}

/** Of a video, only the frame that the options name. */
export function framesOf({ kind, data }: AssetEntry, options: PictureOptions): TimedPicture[] {
  switch (kind) {
    case "sprite":
      return framesOfSprite(data);
    case "shader":
      throw fileProblem(
        options.file,
        "a shader has no picture of its own. Draw one with tortuga shader --screenshot",
      );
    case "sound":
      throw fileProblem(options.file, "a sound has no picture. Convert it to a .wav");
    case "video": {
      const decoder = new FrameDecoder(data);
      decoder.show(pictureOfFrame(data, options.frame ?? 0));
      return [{ picture: decoder.picture }];
    }
    case "image":
      return [{ picture: data }];
    case "tile":
      return data.frames.map(({ variants, duration }) => ({ picture: sideBySide(variants), duration }));
    case "map":
      return [{ picture: pictureOfMap(data, options) }];
    case "palette": {
      const bytes = Uint8Array.from(data.colors.keys());
      return [{ picture: { width: bytes.length, height: 1, format: "indexed", bytes } }];
    }
  }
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

function tilesFor(map: MapData, { file, wad }: PictureOptions): { tiles: AssetEntry[]; tileSize: number } {
  if (!wad)
    throw fileProblem(file, "no wad was found to take the map's tiles from. Put the map in a project");

  const tiles = wad.ofKind("tile").map((tile) => wad.load(tile));
  const bare = map.symbols.slice(1).filter((symbol) => !tiles.some(({ name }) => name === symbol));
  if (bare.length > 0) {
    const message = `the wad has no tile for ${listed(bare.slice(0, 20).map(quoted))}, so those cells are left empty`;
    wad.warnings.push({ severity: "warning", file, message });
  }
  return { tiles, tileSize: resolveSettings(wad.wad, tiles, "").tileSize };
}

function pictureOfMap(map: MapData, options: PictureOptions): PictureData {
  const { tiles, tileSize } = map.tiles ? { tiles: [], tileSize: 1 } : tilesFor(map, options);
  try {
    return mapPicture(map, tiles, tileSize);
  } catch (error) {
    throw error instanceof RangeError ? fileProblem(options.file, error.message) : error;
  }
}
