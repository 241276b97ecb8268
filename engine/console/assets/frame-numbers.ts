/**
 * Stands for an animation's name, and means every frame of the sprite in the file's order, tagged or not.
 *
 * @example
 * screen.draw(cards.frame(ALL_FRAMES, 12), x, y);
 */
export const ALL_FRAMES = "";

/** @internal Any number as an index below `count`. */
export function wrapIndex(index: number, count: number): number {
  if (index >= 0 && index < count) return index | 0;
  return ((Math.floor(index) % count) + count) % count || 0;
}
