import { Vec } from "../math/vec";
import { Polygon } from "./polygon";

/** A polygon with three corners. */
export class Triangle extends Polygon {
  /** From its corners, in either order. */
  constructor(x0: number, y0: number, x1: number, y1: number, x2: number, y2: number) {
    super([new Vec(x0, y0), new Vec(x1, y1), new Vec(x2, y2)]);
  }
}
