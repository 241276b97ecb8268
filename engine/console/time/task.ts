import type { Easing } from "../../geometry/easing";

/** A wait or a tween that is under way. Await it to go on when it ends. */
export interface Task extends Promise<void> {
  /**
   * Stops it where it is. Code that awaits it never goes on, and nothing is thrown. Once it has ended,
   * this does nothing.
   */
  cancel(): void;
}

/** Where a tween ends: some of the target's numbers, or of the numbers in its points and other objects. */
export type TweenValues<Target> = {
  readonly [Key in keyof Target]?: NonNullable<Target[Key]> extends number
    ? number
    : NonNullable<Target[Key]> extends object
      ? TweenValues<NonNullable<Target[Key]>>
      : never;
};

/** How a tween moves. */
export interface TweenOptions {
  /** The curve that it follows, such as "outBack". It is "linear" unless given. */
  easing?: Easing;
}
