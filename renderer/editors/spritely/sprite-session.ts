import type { SpriteDocument } from "../../../engine/formats/document/documents";
import type { Grid } from "../../../engine/graphics/grid";
import { announce } from "../../base/ui/toasts";
import { viewState } from "../../parts/canvas/view-state";
import { editWithCursor } from "../../parts/drawing/cursor-edit";
import type { Paper } from "../../parts/drawing/paper";
import type { Reel } from "../../parts/pixels/frame-commands";
import { pixelPaper } from "../../parts/pixels/pixel-paper";
import { type Cursor, frameAt, withAnimation, withCel, withEveryCel } from "./sprite-edits";

export const cursors = viewState<Cursor>({ animation: 0, frame: 0, layer: 0 });

/** A sprite as Spritely has it open. */
export interface SpriteSession {
  path: string;
  sprite: SpriteDocument;
  cursor: Cursor;
}

export function editSprite(
  { path, cursor }: SpriteSession,
  label: string,
  sprite: SpriteDocument,
  move?: Partial<Cursor>,
): void {
  editWithCursor(cursors, path, label, sprite, { ...cursor, ...move });
}

function turnSprite(session: SpriteSession, label: string, turn: (cel: Grid) => Grid): void {
  const { layers, animations } = session.sprite;
  editSprite(session, label, withEveryCel(session.sprite, turn));

  const hasOtherCels = layers.length > 1 || animations.length > 1 || animations[0].frames.length > 1;
  if (hasOtherCels)
    announce(
      "The sprite is not square, so every frame and layer was rotated. Select a part to rotate only that.",
    );
}

export function spritePaper(session: SpriteSession): Paper<SpriteDocument> {
  const { path, sprite, cursor } = session;
  const layer = sprite.layers[cursor.layer];
  return pixelPaper<SpriteDocument>({
    path,
    key: `${cursor.animation}/${cursor.frame}/${cursor.layer}`,
    refusal: layer.visible ? undefined : `${layer.name} is hidden. Show it to draw on it.`,
    read: (asset) => frameAt(asset, cursor).cels[cursor.layer],
    write: (asset, cel) => withCel(asset, cursor, cel),
    reveal: () => cursors.set(path, cursor),
    turnAll: (label, turn) => turnSprite(session, label, turn),
  });
}

export function spriteReel(session: SpriteSession): Reel {
  const { path, sprite, cursor } = session;
  return {
    frames: sprite.animations[cursor.animation].frames,
    current: cursor.frame,
    select: (frame) => cursors.set(path, { ...cursor, frame }),
    change: (label, frames, frame) =>
      editSprite(session, label, withAnimation(sprite, cursor.animation, { frames }), { frame }),
  };
}
