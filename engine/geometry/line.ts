import type { Color } from "../graphics/color";
import type { StrokeOptions } from "../graphics/draw-options";
import type { Surface } from "../graphics/surface";
import { type Point, Vec } from "../math/vec";
import { Figure } from "./figure";
import { Outline } from "./outline/outline";

/** A straight line between two points. It has no thickness. */
export class Line extends Figure {
  /** From its two ends. */
  constructor(x0: number, y0: number, x1: number, y1: number) {
    super([new Vec(x0, y0), new Vec(x1, y1)], 2, "line");
  }

  /** The first of its `points`. */
  get start(): Vec {
    return this.points[0];
  }

  set start(point: Point) {
    this.points[0] = Vec.from(point);
  }

  /** The second of its `points`. */
  get end(): Vec {
    return this.points[1];
  }

  set end(point: Point) {
    this.points[1] = Vec.from(point);
  }

  /** @internal */
  get outline(): Outline {
    return new Outline(this.points, false);
  }

  /** The point part of the way along it: 0 is its start, and 1 its end. */
  pointAt(amount: number): Vec {
    return this.start.lerp(this.end, amount);
  }

  /** Draws it, one pixel thick unless `stroke` says otherwise. */
  draw(surface: Surface, color: Color, stroke?: StrokeOptions): void {
    surface.line(this.start.x, this.start.y, this.end.x, this.end.y, color, stroke);
  }
}
