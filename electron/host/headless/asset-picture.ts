// Assets as pictures, one pixel for each of their own.
import { Assets } from "../../../engine/console/assets/assets";
import type { AssetEntry, MapData, PictureData, Rgb } from "../../../engine/console/game-data";
import { LIMITS } from "../../../engine/formats/limits";
import { encodePng } from "../../../engine/formats/png";
import { resolveSettings } from "../../../engine/formats/project";
import { counted, listed, quoted } from "../../../engine/formats/wording";
import { Surface } from "../../../engine/graphics/surface";
import { fileProblem } from "./disk-files";
import type { WadAssets } from "./wad-assets";

export const TRANSPARENT_INDEX = 0;

export interface PictureOptions {
  /** What problems call the asset's file. */
  file: string;
  /** It has the tiles of a map, and the colours unless `colors` is given. */
  wad?: WadAssets;
  colors?: readonly Rgb[];
  /** From 0, through a sprite's animations in order. */
  frame?: number;
}

/** Throws a ProblemError. A palette is a row with a pixel for each colour, and is the only one that is opaque. */
export function assetPng(asset: AssetEntry, options: PictureOptions): Uint8Array {
  const { file, wad, frame = 0 } = options;
  const frames = framesOf(asset, options);
  if (frame >= frames.length) {
    const message = `there is no frame ${frame}. The ${asset.kind} has ${counted(frames.length, "frame")}, counted from 0`;
    throw fileProblem(file, message);
  }

  if (asset.kind === "palette") return encodePng(frames[frame], asset.data.colors);
  return encodePng(frames[frame], options.colors ?? mainColors(wad), TRANSPARENT_INDEX);
}

function framesOf({ kind, data }: AssetEntry, options: PictureOptions): PictureData[] {
  switch (kind) {
    case "sprite":
      return data.animations.flatMap(({ frames }) => frames.map(({ picture }) => picture));
    case "tile":
      return data.frames.map(({ variants }) => sideBySide(variants));
    case "map":
      return [mapPicture(data, options)];
    case "palette": {
      const bytes = Uint8Array.from(data.colors.keys());
      return [{ width: bytes.length, height: 1, format: "indexed", bytes }];
    }
  }
}

function mainColors(wad: WadAssets | undefined): readonly Rgb[] | undefined {
  const listing = wad?.ofKind("palette").find(({ name }) => name === "main");
  const palette = listing && wad?.load(listing);
  return palette?.kind === "palette" ? palette.data.colors : undefined;
}

function sideBySide(pictures: readonly PictureData[]): PictureData {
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

function mapPicture(map: MapData, { file, wad }: PictureOptions): PictureData {
  if (!wad)
    throw fileProblem(file, "no wad was found to take the map's tiles from. Put the map in a project");

  const tiles = wad.ofKind("tile").map((tile) => wad.load(tile));
  const { tileSize } = resolveSettings(wad.wad, tiles, "");
  const [width, height] = [map.width * tileSize, map.height * tileSize];
  if (Math.max(width, height) > LIMITS.imageSide) {
    const message = `the picture would be ${width}×${height} pixels, and the limit is ${LIMITS.imageSide} a side`;
    throw fileProblem(file, message);
  }

  const bare = map.symbols.slice(1).filter((symbol) => !tiles.some(({ name }) => name === symbol));
  if (bare.length > 0) {
    const message = `the wad has no tile for ${listed(bare.slice(0, 20).map(quoted))}, so those cells are left empty`;
    wad.warnings.push({ severity: "warning", file, message });
  }

  const assets = new Assets({ time: 0, tileSize }, [...tiles, { kind: "map", name: file, data: map }]);
  const surface = new Surface(width, height);
  surface.drawMap(assets.map(file));
  return surface.toPicture();
}
