import type { AssetKind } from "../console/game-data";

/** The wad's section for each kind of asset. */
export const SECTIONS: Readonly<Record<AssetKind, string>> = {
  palette: "palettes",
  tile: "tiles",
  sprite: "sprites",
  map: "backgrounds",
  image: "images",
  sound: "sounds",
  video: "videos",
};

/** Sections that a wad may have, whose files are not loaded. */
export const RESERVED_SECTIONS: readonly string[] = ["shaders"];

/** A name as it is compared: an accent counts the same whether or not it is composed with its letter. */
export function assetName(written: string): string {
  return written.normalize();
}
