import type { Frame, SpriteDocument, TileDocument } from "../../../engine/formats/document/documents";
import type { TilesetDocument } from "../../../engine/formats/tileset/documents";
import type { Grid } from "../../../engine/graphics/grid";
import type { OpenDocument } from "../../model/documents/document";

/** An asset whose pixels are palette indices. */
export type Art = SpriteDocument | TileDocument | TilesetDocument;

export interface ArtFile {
  path: string;
  art: Art;
}

export function artFiles(documents: ReadonlyMap<string, OpenDocument>): ArtFile[] {
  return [...documents.values()].flatMap(({ path, settled }) => {
    const isArt =
      settled?.kind === "sprite" ||
      settled?.kind === "tile" ||
      (settled?.kind === "tileset" && settled.pixels);
    return isArt ? [{ path, art: settled }] : [];
  });
}

export function framesOf(art: Art): readonly Frame[] {
  if (art.kind === "tileset") return art.pixels ? [{ duration: 1, cels: [art.pixels] }] : [];
  return art.kind === "tile" ? art.frames : art.animations.flatMap((animation) => animation.frames);
}

const counted = new WeakMap<Art, Uint32Array>();

/** How many pixels have each index. */
export function pixelCounts(art: Art): Uint32Array {
  let counts = counted.get(art);
  if (!counts) {
    counts = new Uint32Array(256);
    const cels: Grid[] = framesOf(art).flatMap((frame) => frame.cels);
    for (const { cells } of cels) for (const index of cells) counts[index]++;
    counted.set(art, counts);
  }
  return counts;
}

/** The files that use any of the indices, most pixels first. */
export function usesOf(
  files: readonly ArtFile[],
  indices: readonly number[],
): { path: string; pixels: number }[] {
  return files
    .map(({ path, art }) => ({
      path,
      pixels: indices.reduce((sum, index) => sum + pixelCounts(art)[index], 0),
    }))
    .filter(({ pixels }) => pixels > 0)
    .sort((a, b) => b.pixels - a.pixels);
}

/** The particle effects that use any of the indices. */
export function effectsUsing(
  documents: ReadonlyMap<string, OpenDocument>,
  indices: readonly number[],
): string[] {
  return [...documents.values()].flatMap(({ path, settled }) => {
    const used = settled?.kind === "particles" ? settled.layers.flatMap(({ colors }) => colors) : [];
    return used.some((index) => indices.includes(index)) ? path : [];
  });
}
