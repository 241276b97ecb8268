import type { Color } from "../graphics/color";
import type { Surface } from "../graphics/surface";
import type { Rect } from "./rect";

// The kinds of shape are ranked, and each knows how to meet its own kind and those below it. So a
// new kind is one new file, no shape imports a later one, and an export carries only the kinds it uses.

/** @internal */
export const RECT_RANK = 0;
/** @internal */
export const CIRCLE_RANK = 1;
/** @internal Every shape that is a chain of straight edges. */
export const OUTLINE_RANK = 2;

/** What every shape can do. */
export abstract class Shape {
  /** @internal */
  abstract get rank(): number;

  /** The smallest upright rectangle around it, as a new `Rect`. */
  abstract get bounds(): Rect;

  /**
   * Whether it shares any area with another shape of any kind, or a line or curve passes into or across
   * the other. Edges that only touch do not overlap.
   */
  overlaps(other: Shape): boolean {
    if (!(other instanceof Shape)) {
      throw new TypeError("overlaps() takes a shape, such as a Rect. For a point, use contains().");
    }
    return this.rank >= other.rank ? this.meets(other) : other.meets(this);
  }

  /** Draws its outline, one pixel thick. */
  abstract draw(surface: Surface, color: Color): void;

  /** @internal The other's rank is no higher than its own. */
  abstract meets(other: Shape): boolean;
}
