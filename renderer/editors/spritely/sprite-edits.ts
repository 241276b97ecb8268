// Changes to a sprite's structure. None touches the sprite that it is given.
import type { Frame, SpriteAnimation, SpriteDocument } from "../../../engine/formats/document/documents";
import type { Grid } from "../../../engine/graphics/grid";
import type { LayerPlan } from "../../parts/drawing/LayerList";
import { mapCels } from "../../parts/drawing/resizing";
import { blankGrid, overlay } from "../../parts/grids/grids";

/** Which cel is being worked on. */
export interface Cursor {
  animation: number;
  frame: number;
  layer: number;
}

/** The nearest cursor that the sprite has a cel for, as after an undo has taken a frame away. */
export function within(sprite: SpriteDocument, cursor: Cursor): Cursor {
  const animation = Math.min(cursor.animation, sprite.animations.length - 1);
  return {
    animation,
    frame: Math.min(cursor.frame, sprite.animations[animation].frames.length - 1),
    layer: Math.min(cursor.layer, sprite.layers.length - 1),
  };
}

export function frameAt(sprite: SpriteDocument, cursor: Cursor): Frame {
  return sprite.animations[cursor.animation].frames[cursor.frame];
}

export function withAnimation(
  sprite: SpriteDocument,
  index: number,
  change: Partial<SpriteAnimation>,
): SpriteDocument {
  return { ...sprite, animations: sprite.animations.with(index, { ...sprite.animations[index], ...change }) };
}

export function withCel(sprite: SpriteDocument, cursor: Cursor, cel: Grid): SpriteDocument {
  const frame = frameAt(sprite, cursor);
  const frames = sprite.animations[cursor.animation].frames.with(cursor.frame, {
    ...frame,
    cels: frame.cels.with(cursor.layer, cel),
  });
  return withAnimation(sprite, cursor.animation, { frames });
}

function withEveryReel(
  sprite: SpriteDocument,
  change: (frames: readonly Frame[]) => Frame[],
): SpriteDocument {
  return {
    ...sprite,
    animations: sprite.animations.map((animation) => ({ ...animation, frames: change(animation.frames) })),
  };
}

/** The sprite takes the size of the changed cels. */
export function withEveryCel(sprite: SpriteDocument, change: (cel: Grid) => Grid): SpriteDocument {
  const changed = withEveryReel(sprite, (frames) => mapCels(frames, change));
  const { width, height } = changed.animations[0].frames[0].cels[0];
  return { ...changed, width, height };
}

export function withLayers(sprite: SpriteDocument, plans: readonly LayerPlan[]): SpriteDocument {
  const blank = blankGrid(sprite);
  const relayered = (frame: Frame): Frame => ({
    ...frame,
    cels: plans.map(({ from }) =>
      overlay(
        blank,
        from.map((layer) => frame.cels[layer]),
      ),
    ),
  });
  return {
    ...withEveryReel(sprite, (frames) => frames.map(relayered)),
    layers: plans.map(({ name, visible }) => ({ name, visible })),
  };
}
