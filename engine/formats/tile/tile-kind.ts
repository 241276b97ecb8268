import type { SpriteData, TileData } from "../../base/game-data";
import type { TileDocument } from "../document/documents";
import type { EditableKindOfAsset } from "../document/kind-of-asset";
import { framesOfSprite } from "../foreign/as-asset";
import { refusal } from "../foreign/refusals";
import { pictureOfGrid } from "../pixels/flatten";
import { TILE_FORMAT } from "./tile";

function tileOf(sprite: SpriteData, path: string): TileData {
  const { width, height } = sprite;
  if (width !== height)
    throw refusal(
      { path },
      `a tile is square, and this is ${width}×${height}. To cut it into tiles, open it in the studio`,
    );

  const frames = framesOfSprite(sprite).map(({ duration, picture }) => ({ duration, variants: [picture] }));
  return { size: width, flags: [], terrain: "none", frames };
}

function compileTile({ size, flags, shape, terrain, frames }: TileDocument): TileData {
  const compiled = frames.map(({ duration, cels }) => ({ duration, variants: cels.map(pictureOfGrid) }));
  return { size, flags, ...(shape && { shape }), terrain, frames: compiled };
}

export const TILE_KIND: EditableKindOfAsset<"tile"> = {
  section: "tiles",
  format: TILE_FORMAT,
  compile: compileTile,
  fromForeign: ({ content }, path) =>
    content.holds === "pictures" ? tileOf(content.sprite, path) : undefined,
};
