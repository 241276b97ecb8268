// Turns the documents that editors change into the data that a console runs on.
import type { AssetEntry, PictureData, SpriteData, TileData } from "../console/game-data";
import type { Grid } from "../graphics/grid";
import type { AssetDocument, Frame, SpriteDocument, TileDocument } from "./documents";
import { scoreOfDocument } from "./sound/sound";

/** The entry shares pixels and cells with the document, so neither may be changed in place. */
export function compileAsset(name: string, document: AssetDocument): AssetEntry {
  switch (document.kind) {
    case "palette":
      return { kind: "palette", name, data: { colors: document.colors } };
    case "tile":
      return { kind: "tile", name, data: compileTile(document) };
    case "sprite":
      return { kind: "sprite", name, data: compileSprite(document) };
    case "shader":
      return { kind: "shader", name, data: document.compiled };
    case "sound":
      return { kind: "sound", name, data: scoreOfDocument(document) };
    case "map": {
      const { kind, ...data } = document;
      return { kind, name, data };
    }
  }
}

/** The frame's visible layers as one picture, colour 0 letting the lower ones show. */
export function flattenFrame(sprite: SpriteDocument, frame: Frame): Grid {
  const shown = frame.cels.filter((_, layer) => sprite.layers[layer].visible);
  if (shown.length === 1) return shown[0];

  const { width, height } = sprite;
  const cells = new Uint8Array(width * height);
  for (const cel of shown) {
    for (let index = 0; index < cells.length; index++) {
      if (cel.cells[index] !== 0) cells[index] = cel.cells[index];
    }
  }
  return { width, height, cells };
}

export function pictureOfGrid({ width, height, cells }: Grid): PictureData {
  return {
    width,
    height,
    format: "indexed",
    bytes: cells instanceof Uint8Array ? cells : Uint8Array.from(cells),
  };
}

function compileSprite(sprite: SpriteDocument): SpriteData {
  const animations = sprite.animations.map(({ name, mode, frames }) => ({
    name,
    mode,
    frames: frames.map((frame) => ({
      duration: frame.duration,
      picture: pictureOfGrid(flattenFrame(sprite, frame)),
    })),
  }));
  return { width: sprite.width, height: sprite.height, animations };
}

function compileTile({ size, flags, terrain, frames }: TileDocument): TileData {
  const compiled = frames.map(({ duration, cels }) => ({ duration, variants: cels.map(pictureOfGrid) }));
  return { size, flags, terrain, frames: compiled };
}
