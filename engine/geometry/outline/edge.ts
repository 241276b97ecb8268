import { type Point, Vec } from "../../math/vec";
import { clamp } from "../numbers";

/** @internal In pixels. What comes this close to an edge, from either side, touches it. */
export const TOUCH = 1e-7;

/** @internal A straight piece of an outline. Places on it run from 0 at `from` to 1 at `to`. */
export class Edge {
  readonly step: Vec;
  readonly length: number;

  constructor(
    readonly from: Vec,
    readonly to: Vec,
  ) {
    this.step = to.subtract(from);
    this.length = this.step.length;
  }

  /** Points to its right, which is into a clockwise polygon. An edge of no length gets an arbitrary slant. */
  get normal(): Vec {
    return this.length ? new Vec(-this.step.y / this.length, this.step.x / this.length) : new Vec(0.6, 0.8);
  }

  pointAt(place: number): Vec {
    return this.from.lerp(this.to, place);
  }

  /** The place that lies level with a point, which may be beyond its ends. */
  placeOf(point: Point): number {
    const { from, step } = this;
    return ((point.x - from.x) * step.x + (point.y - from.y) * step.y) / (step.dot(step) || 1);
  }

  /** How far a point lies to the right of the endless line through it. */
  sideOf(point: Point): number {
    const { from, step } = this;
    return (step.x * (point.y - from.y) - step.y * (point.x - from.x)) / (this.length || 1);
  }

  nearestPoint(point: Point): Vec {
    return this.pointAt(clamp(this.placeOf(point), 0, 1));
  }

  /** Whether a place lies on it, ends included. */
  covers(place: number): boolean {
    return place * this.length >= -TOUCH && (place - 1) * this.length <= TOUCH;
  }

  /** The place at which another edge crosses or touches it. Parallel edges have none. */
  placeOfCrossing(other: Edge): number | undefined {
    const slant = this.step.cross(other.step);
    if (!(Math.abs(slant) > PARALLEL * this.length * other.length)) return undefined;

    const gap = other.from.subtract(this.from);
    const place = gap.cross(other.step) / slant;
    return this.covers(place) && other.covers(gap.cross(this.step) / slant) ? place : undefined;
  }

  /** The pieces into which other edges cut it, in order. */
  cutBy(others: readonly Edge[]): Edge[] {
    const places = others
      .flatMap((other) => this.placeOfCrossing(other) ?? this.placesOfEnds(other))
      .sort((a, b) => a - b);
    const pieces: Edge[] = [];
    let start = this.from;

    for (const place of places) {
      const cut = this.pointAt(place);
      if (cut.distanceTo(start) <= TOUCH || cut.distanceTo(this.to) <= TOUCH) continue;

      pieces.push(new Edge(start, cut));
      start = cut;
    }
    return [...pieces, new Edge(start, this.to)];
  }

  /** A point just to its right and one just to its left, which tell what it divides. */
  flanks(): [right: Vec, left: Vec] {
    const middle = this.pointAt(0.5);
    const aside = this.normal.scale(TOUCH);
    return [middle.add(aside), middle.subtract(aside)];
  }

  movedBy(offset: Point): Edge {
    return new Edge(this.from.add(offset), this.to.add(offset));
  }

  /** Where another edge that runs along it starts and stops. */
  private placesOfEnds({ from, to }: Edge): number[] {
    return [from, to]
      .filter((end) => Math.abs(this.sideOf(end)) <= TOUCH)
      .map((end) => this.placeOf(end))
      .filter((place) => this.covers(place));
  }
}

/** The sine of an angle that rounding could have made between parallel edges. */
const PARALLEL = 1e-12;
