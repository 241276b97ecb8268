import type { AssetEntry, Rgb, TileData } from "../../engine/console/game-data";
import type { AssetDocument, MapDocument, PaletteDocument } from "../../engine/formats/documents";
import { wordOf, wordsOf } from "./colors";
import { flatFrame } from "./flatten";
import { gridImage } from "./grid-image";

const MARKER: Rgb = [241, 118, 166];

/** The mean of a tile's pixels, as faint as the tile is empty. */
function tileWord({ frames }: TileData, colors: readonly Rgb[]): number {
  const { bytes } = frames[0].variants[0];
  const painted = [...bytes].filter((index) => index !== 0).map((index) => colors[index] ?? [0, 0, 0]);
  if (painted.length === 0) return 0;

  const mean = (channel: number): number =>
    Math.round(painted.reduce((sum, color) => sum + color[channel], 0) / painted.length);
  return wordOf([mean(0), mean(1), mean(2)], Math.round(128 + (127 * painted.length) / bytes.length));
}

/** One pixel's worth of colour for each of a map's symbols. */
export function symbolWords(
  symbols: readonly string[],
  assets: readonly AssetEntry[],
  colors: readonly Rgb[],
): number[] {
  const tiles = new Map(assets.flatMap((entry) => (entry.kind === "tile" ? [[entry.name, entry.data]] : [])));
  return symbols.map((symbol, index) => {
    const tile = tiles.get(symbol);
    if (tile) return tileWord(tile, colors);
    return index === 0 || symbol.trim() === "" ? 0 : wordOf(MARKER);
  });
}

/** The map at one pixel a cell. */
export function mapImage(map: MapDocument, words: ArrayLike<number>): ImageData {
  const grids = map.layers.filter((layer) => layer.visible).map((layer) => layer.grid);
  return grids.length > 0 ? gridImage(grids, words) : new ImageData(map.width, map.height);
}

function paletteImage({ colors }: PaletteDocument): ImageData {
  const width = Math.ceil(Math.sqrt(colors.length));
  const image = new ImageData(width, Math.ceil(colors.length / width));
  new Uint32Array(image.data.buffer).set(colors.map((color) => wordOf(color)));
  return image;
}

/** A small picture by which to know an asset. */
export function assetImage(
  asset: AssetDocument,
  assets: readonly AssetEntry[],
  colors: readonly Rgb[],
): ImageData {
  switch (asset.kind) {
    case "palette":
      return paletteImage(asset);
    case "sprite":
      return gridImage([flatFrame(asset, asset.animations[0].frames[0])], wordsOf(colors));
    case "tile":
      return gridImage([asset.frames[0].cels[0]], wordsOf(colors));
    case "map":
      return mapImage(asset, symbolWords(asset.symbols, assets, colors));
  }
}
