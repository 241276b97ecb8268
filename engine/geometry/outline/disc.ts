import { type Point, Vec } from "../../math/vec";
import type { Edge } from "./edge";

/** @internal A circle's outline, which no chain of edges would give exactly. */
export class Disc {
  constructor(
    readonly center: Vec,
    readonly radius: number,
  ) {}

  contains(point: Point): boolean {
    return this.center.distanceTo(point) < this.radius;
  }

  /** On its rim. From the very centre, that is the top. */
  nearestPoint(point: Point): Vec {
    const outwards = this.center.equals(point) ? new Vec(0, -1) : Vec.from(point).subtract(this.center);
    return this.center.add(outwards.normalize().scale(this.radius));
  }

  /** Where the endless line through an edge enters and leaves it, if it does. */
  placesOn(edge: Edge): [enter: number, leave: number] | [] {
    const side = edge.sideOf(this.center);
    const halfChord = Math.sqrt(this.radius * this.radius - side * side) / edge.length;
    if (!(Number.isFinite(halfChord) && this.radius > 0)) return [];

    const middle = edge.placeOf(this.center);
    return [middle - halfChord, middle + halfChord];
  }

  movedBy(offset: Point): Disc {
    return new Disc(this.center.add(offset), this.radius);
  }
}
