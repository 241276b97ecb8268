import type { AnimationData, PictureData, Slice, SpriteData } from "../../base/game-data";
import { unknownName } from "../../base/unknown-name";
import { Surface } from "../../graphics/surface";
import { ALL_FRAMES, wrapIndex } from "./frame-numbers";

/** Named animations of frames that are all one size. An `AnimationPlayer` plays them. */
export class Sprite {
  private readonly name: string;
  private data!: SpriteData;
  /** Its own animations, and then all of its frames as one. */
  private playable!: AnimationData[];
  /** By animation. None is ever dropped, so a kept frame is live again when its deletion is undone. */
  private readonly surfaces = new Map<string, Surface[]>();

  /** @internal */
  constructor(name: string) {
    this.name = name;
  }

  /** In pixels. */
  get width(): number {
    return this.data.width;
  }

  /** In pixels. */
  get height(): number {
    return this.data.height;
  }

  /** The names of its animations, in the file's order. */
  get animations(): string[] {
    return this.data.animations.map(({ name }) => name);
  }

  /** The names of its slices, in the file's order. */
  get slices(): string[] {
    return (this.data.slices ?? []).map(({ name }) => name);
  }

  /** How many frames an animation has, or with `ALL_FRAMES` the whole sprite. */
  frameCount(animation: string): number {
    return this.animation(animation).frames.length;
  }

  /**
   * One frame, to draw. The index counts from 0, is floored, and wraps around past either end.
   * With no arguments it is the first frame of the first animation.
   *
   * @example
   * screen.draw(sprite.frame("run", game.time * 10), x, y); // ten frames a second
   */
  frame(animation: string = this.data.animations[0].name, index = 0): Surface {
    const count = this.frameCount(animation);
    const surfaces = this.surfaces.get(animation) as Surface[];
    return surfaces[wrapIndex(index, count)];
  }

  /**
   * A slice as it is in one of `ALL_FRAMES`, or undefined where that frame does not have it.
   * `AnimationPlayer.slice` follows the frame that is playing.
   *
   * @example
   * const border = panel.slice("window")?.center?.x;
   */
  slice(name: string, frame = 0): Slice | undefined {
    const found = this.data.slices?.find((slice) => slice.name === name);
    if (!found) throw unknownName(`"${this.name}" slice`, name, this.slices);

    const index = wrapIndex(frame, this.frameCount(ALL_FRAMES));
    return found.keys.filter((key) => key.frame <= index).pop()?.slice;
  }

  /** @internal */
  animation(name: string): AnimationData {
    for (const animation of this.playable) if (animation.name === name) return animation;
    throw unknownName(`"${this.name}" animation`, name, this.animations);
  }

  /** @internal */
  reload(data: SpriteData): void {
    const frames = data.timeline ?? data.animations.flatMap((animation) => animation.frames);
    this.data = data;
    this.playable = [...data.animations];

    // A sprite of ours may have an animation of this very name, and that one comes first.
    if (!this.animations.includes(ALL_FRAMES)) {
      this.playable.push({ name: ALL_FRAMES, mode: "loop", frames });
      // Without a timeline the whole only borrows its frames, and must not load others into them.
      if (!data.timeline) this.surfaces.delete(ALL_FRAMES);
    }
    this.loadSurfaces();
  }

  /** Frames with one picture share a surface. When an edit parts them, the first keeps it. */
  private loadSurfaces(): void {
    const shown = new Map<Surface, PictureData>();
    const showing = new Map<PictureData, Surface>();

    for (const { name, frames } of this.playable) {
      const surfaces = this.surfaces.get(name) ?? [];
      this.surfaces.set(name, surfaces);

      frames.forEach(({ picture }, index) => {
        const isOwn = surfaces[index] && (shown.get(surfaces[index]) ?? picture) === picture;
        const surface = isOwn ? surfaces[index] : (showing.get(picture) ?? new Surface(1, 1));
        if (!shown.has(surface)) surface.load(picture);

        surfaces[index] = surface;
        shown.set(surface, picture);
        showing.set(picture, surface);
      });
    }
  }
}
