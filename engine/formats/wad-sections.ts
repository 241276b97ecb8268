import type { AssetKind } from "../console/game-data";

/** The wad's section for each kind of asset. */
export const SECTIONS: Readonly<Record<AssetKind, string>> = {
  palette: "palettes",
  tile: "tiles",
  sprite: "sprites",
  map: "backgrounds",
  image: "images",
  sound: "sounds",
  shader: "shaders",
  video: "videos",
};

/** A name as it is compared: an accent counts the same whether or not it is composed with its letter. */
export function assetName(written: string): string {
  return written.normalize();
}
