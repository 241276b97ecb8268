import type { AssetEntry, Rgb, TileData } from "../../../engine/base/game-data";
import type { ParticlesData } from "../../../engine/base/particle-data";
import { splitPlaced } from "../../../engine/base/placed-symbol";
import type { AssetDocument, MapDocument } from "../../../engine/formats/document/documents";
import { picturesOfEffect } from "../../../engine/kit/particles/stage";
import { stretch } from "../grids/grids";
import { wordOf, wordsOf } from "./colors";
import { flatFrame } from "./flatten";
import { gridImage } from "./grid-image";
import { indexedGrid, type TileSet } from "./tile-set";

/** What a symbol with no tile shows as. */
export const MARKER_COLOR: Rgb = [241, 118, 166];

const LARGEST_MAP_THUMBNAIL = 256;

const means = new WeakMap<TileData, { colors: readonly Rgb[]; word: number }>();

/** The mean of a tile's pixels where it is surrounded, as faint as the tile is empty. */
function meanWord(tile: TileData, colors: readonly Rgb[]): number {
  const cached = means.get(tile);
  if (cached?.colors === colors) return cached.word;

  const { variants } = tile.frames[0];
  const { cells: bytes } = indexedGrid(variants[variants.length - 1]);
  const painted = [...bytes].filter((index) => index !== 0).map((index) => colors[index % colors.length]);
  const mean = (channel: number): number =>
    Math.round(painted.reduce((sum, color) => sum + color[channel], 0) / painted.length);
  const opacity = Math.round(128 + (127 * painted.length) / bytes.length);

  const word = painted.length > 0 ? wordOf([mean(0), mean(1), mean(2)], opacity) : 0;
  means.set(tile, { colors, word });
  return word;
}

/** One pixel's worth of colour for each of a map's symbols. */
export function symbolWords(symbols: readonly string[], tiles: TileSet, colors: readonly Rgb[]): number[] {
  return symbols.map((symbol, value) => {
    const tile = tiles.get(splitPlaced(symbol).symbol);
    if (tile) return meanWord(tile, colors);
    return value === 0 ? 0 : wordOf(MARKER_COLOR);
  });
}

/** One pixel a cell; of a large map, one for every few. */
function mapImage(map: MapDocument, words: readonly number[]): ImageData {
  const step = Math.ceil(Math.max(map.width, map.height) / LARGEST_MAP_THUMBNAIL);
  const size = { width: Math.ceil(map.width / step), height: Math.ceil(map.height / step) };
  const grids = map.layers.filter((layer) => layer.visible).map((layer) => stretch(layer.grid, size));
  return grids.length > 0 ? gridImage(grids, words) : new ImageData(size.width, size.height);
}

/** The middle of its fullest moment, on colour 0, since a few pale specks would not show on a light theme. */
function effectImage(
  effect: ParticlesData,
  colors: readonly Rgb[],
  sprites: readonly AssetEntry[],
): ImageData {
  const size = { width: 24, height: 24 };
  const [picture] = picturesOfEffect(
    { effect, colors, sprites, ...size },
    6,
    effect.preview === "emit" ? 1 : 6,
  );
  const image = new ImageData(size.width, size.height);
  const words = wordsOf(colors).with(0, wordOf(colors[0]));
  new Uint32Array(image.data.buffer).set(Array.from(picture.bytes, (index) => words[index]));
  return image;
}

export function paletteImage({ colors }: { colors: readonly Rgb[] }): ImageData {
  const width = Math.ceil(Math.sqrt(colors.length));
  const image = new ImageData(width, Math.ceil(colors.length / width));
  new Uint32Array(image.data.buffer).set(colors.map((color) => wordOf(color)));
  return image;
}

export type PicturedDocument = Exclude<AssetDocument, { kind: "sound" | "shader" | "data" }>;

export function isPictured(asset?: AssetDocument): asset is PicturedDocument {
  if (asset?.kind === "tileset") return asset.pixels !== undefined;
  return asset !== undefined && asset.kind !== "sound" && asset.kind !== "shader" && asset.kind !== "data";
}

/** A small picture by which to know an asset. */
export function assetImage(
  asset: PicturedDocument,
  tiles: TileSet,
  colors: readonly Rgb[],
  sprites: readonly AssetEntry[] = [],
): ImageData {
  switch (asset.kind) {
    case "palette":
      return paletteImage(asset);
    case "sprite":
      return gridImage([flatFrame(asset, asset.animations[0].frames[0])], wordsOf(colors));
    case "tile":
      return gridImage([asset.frames[0].cels[0]], wordsOf(colors));
    case "tileset":
      return asset.pixels ? gridImage([asset.pixels], wordsOf(colors)) : new ImageData(1, 1);
    case "particles":
      return effectImage(asset, colors, sprites);
    case "map":
      return mapImage(asset, symbolWords(asset.symbols, tiles, colors));
  }
}
