import type { SpriteDocument } from "../../../engine/formats/document/documents";
import { viewState } from "../../parts/canvas/view-state";
import { editWithCursor } from "../../parts/drawing/cursor-edit";
import type { Paper } from "../../parts/drawing/paper";
import type { Reel } from "../../parts/pixels/frame-commands";
import { pixelPaper } from "../../parts/pixels/pixel-paper";
import { type Cursor, frameAt, withAnimation, withCel } from "./sprite-edits";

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

export function spritePaper({ path, sprite, cursor }: SpriteSession): Paper<SpriteDocument> {
  const layer = sprite.layers[cursor.layer];
  return pixelPaper<SpriteDocument>({
    path,
    key: `${cursor.animation}/${cursor.frame}/${cursor.layer}`,
    refusal: layer.visible ? undefined : `${layer.name} is hidden. Show it to draw on it.`,
    read: (asset) => frameAt(asset, cursor).cels[cursor.layer],
    write: (asset, cel) => withCel(asset, cursor, cel),
    reveal: () => cursors.set(path, cursor),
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
