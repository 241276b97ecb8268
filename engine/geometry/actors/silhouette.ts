import { transparentIndex, transparentWord } from "../../graphics/colors-in-use";
import type { DrawOptions } from "../../graphics/draw-options";
import { Placement } from "../../graphics/paint/placement";
import type { Surface } from "../../graphics/surface";
import { isRgb } from "../../graphics/word";
import { Rect } from "../rect";

/** @internal The pixels that drawing an image would cover. It is placed by the code that draws, so the two agree. */
export class Silhouette {
  private readonly placement: Placement;

  /** `x` and `y` are whole. */
  constructor(
    private readonly image: Surface,
    x: number,
    y: number,
    options: DrawOptions,
  ) {
    this.placement = new Placement().aim(image.width, image.height, x, y, options);
  }

  get bounds(): Rect {
    const { left, top, right, bottom } = this.placement;
    return new Rect(left, top, right - left, bottom - top);
  }

  covers(column: number, row: number): boolean {
    const { image, placement } = this;
    const u = Math.floor(placement.u(column, row));
    const v = Math.floor(placement.v(column, row));
    if (!(u >= 0 && u < image.width && v >= 0 && v < image.height)) return false;

    // Reading a pixel follows a surface's camera, and drawing that surface does not.
    const color = image.getPixel(u + Math.floor(image.camera.x), v + Math.floor(image.camera.y));
    return isRgb(color)
      ? color >>> 24 !== 0 && (color | 0) !== transparentWord()
      : color !== transparentIndex();
  }

  /** Whether any pixel that it covers within an area passes a test. */
  some(area: Rect, test: (column: number, row: number) => boolean): boolean {
    const shared = this.bounds.intersection(area);
    if (!shared) return false;

    for (let down = 0; down <= shared.height + 1; down++) {
      const row = Math.floor(shared.y) + down;
      for (let across = 0; across <= shared.width + 1; across++) {
        const column = Math.floor(shared.x) + across;
        if (this.covers(column, row) && test(column, row)) return true;
      }
    }
    return false;
  }
}
