import type { SpriteData } from "../../base/game-data";
import type { SpriteDocument } from "../document/documents";
import type { EditableKindOfAsset } from "../document/kind-of-asset";
import { flattenFrame, pictureOfGrid } from "../pixels/flatten";
import { SPRITE_FORMAT } from "./sprite";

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

export const SPRITE_KIND: EditableKindOfAsset<"sprite"> = {
  section: "sprites",
  format: SPRITE_FORMAT,
  compile: compileSprite,
  fromForeign: ({ content }) => (content.holds === "pictures" ? content.sprite : undefined),
};
