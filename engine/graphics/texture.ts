import type { Filter } from "../filters/filter";
import { Surface } from "./surface";

/**
 * A surface with a place on the screen. Draw on it once, add it to the pipeline, and it shows over the
 * screen in every frame, wherever you move it.
 *
 * @example
 * const badge = new Texture(17, 17);
 * badge.fillCircle(8, 8, 8, 3);
 * badge.x = 100;
 * game.pipeline.add(badge);
 */
export class Texture extends Surface {
  /** Pixels from the screen's left edge to its own. The screen's camera does not move it. */
  x = 0;
  /** Pixels from the screen's top edge to its own. */
  y = 0;
  /** Opacity, from 0 (invisible) to 1. */
  alpha = 1;
  /** Effects that it shows through, in order. Its own pixels do not change. */
  filters: Filter[] = [];
}
