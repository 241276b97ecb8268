import { Surface } from "../../graphics/surface";
import type { AnimationData, SpriteData } from "../game-data";
import { unknownName } from "../unknown-name";

/** Named animations of frames that are all one size. An `AnimationPlayer` plays them. */
export class Sprite {
  private readonly name: string;
  private data!: SpriteData;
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

  /** How many frames an animation has. */
  frameCount(animation: string): number {
    return this.animation(animation).frames.length;
  }

  /**
   * One frame, to draw. The index counts from 0, is floored, and wraps around past either end.
   * With no arguments it is the first frame of the first animation.
   *
   * @example
   * screen.draw(hero.frame("run", game.time * 10), x, y); // ten frames a second
   */
  frame(animation: string = this.data.animations[0].name, index = 0): Surface {
    const count = this.frameCount(animation);
    const surfaces = this.surfaces.get(animation) as Surface[];
    return surfaces[wrapIndex(index, count)];
  }

  /** @internal */
  animation(name: string): AnimationData {
    for (const animation of this.data.animations) if (animation.name === name) return animation;
    throw unknownName(`"${this.name}" animation`, name, this.animations);
  }

  /** @internal */
  reload(data: SpriteData): void {
    this.data = data;

    for (const { name, frames } of data.animations) {
      const surfaces = this.surfaces.get(name) ?? [];
      this.surfaces.set(name, surfaces);

      frames.forEach(({ picture }, index) => {
        surfaces[index] ??= new Surface(1, 1);
        surfaces[index].load(picture);
      });
    }
  }
}

/** @internal Any number as an index below `count`. */
export function wrapIndex(index: number, count: number): number {
  return ((Math.floor(index) % count) + count) % count || 0;
}
