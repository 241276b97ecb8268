import { type Point, Vec } from "../math/vec";
import type { Matrix } from "./matrix";
import { formOf } from "./outline/form";
import type { Outline } from "./outline/outline";
import { formsOverlap } from "./outline/overlap";
import type { Rect } from "./rect";
import { OUTLINE_RANK, Shape } from "./shape";

/** A shape that a list of points defines: a `Line`, a `Triangle`, a `Polygon` or a `Bezier`. */
export abstract class Figure extends Shape {
  /** Its own copies of the points that define it. Changing them changes the shape. */
  points: Vec[];

  protected constructor(points: readonly Point[], fewest: number, kind: string) {
    super();
    if (!Array.isArray(points) || points.length < fewest || !points.every(isPoint)) {
      throw new TypeError(`A ${kind} needs ${fewest} or more points, each with a number for x and for y.`);
    }
    this.points = points.map((point) => Vec.from(point));
  }

  /** The smallest upright rectangle around it, as a new `Rect`. */
  get bounds(): Rect {
    return this.outline.bounds;
  }

  /** The distance along it, or all the way round it, in pixels. */
  get length(): number {
    return this.outline.edges.reduce((sum, edge) => sum + edge.length, 0);
  }

  /** @internal */
  abstract get outline(): Outline;

  /** @internal */
  get rank(): number {
    return OUTLINE_RANK;
  }

  /** The point of its outline that is nearest to another. */
  nearestPoint(point: Point): Vec {
    return this.outline.nearestPoint(point);
  }

  /** Moves all its points. */
  moveBy({ x, y }: Point): void {
    for (const point of this.points) {
      point.x += x;
      point.y += y;
    }
  }

  /**
   * A copy with every point taken through a matrix. This one does not change.
   *
   * @example
   * const placed = car.transform(new Matrix().rotate(angle).translate(x, y));
   */
  transform(matrix: Matrix): this {
    return this.copyWith(this.points.map((point) => matrix.apply(point)));
  }

  /** A copy that can be changed apart from this one. */
  clone(): this {
    return this.copyWith(this.points.map((point) => point.clone()));
  }

  /** @internal */
  meets(other: Shape): boolean {
    return formsOverlap(this.outline, formOf(other));
  }

  private copyWith(points: Vec[]): this {
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this, { points });
  }
}

function isPoint(point: Point | undefined): boolean {
  return typeof point?.x === "number" && typeof point.y === "number";
}
