import type { Point, Vec } from "../../math/vec";
import { Rect } from "../rect";
import { Edge } from "./edge";

/** @internal A chain of straight edges, which is how collisions see every shape but a circle. */
export class Outline {
  private chain: Edge[] | undefined;

  constructor(
    readonly points: readonly Vec[],
    readonly closed: boolean,
  ) {}

  get edges(): Edge[] {
    const { points } = this;
    const starts = this.closed ? points : points.slice(0, -1);
    this.chain ??= starts.map((point, index) => new Edge(point, points[(index + 1) % points.length]));
    return this.chain;
  }

  get bounds(): Rect {
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];

    for (const { x, y } of this.points) {
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x);
      bottom = Math.max(bottom, y);
    }
    return new Rect(left, top, right - left, bottom - top);
  }

  /** Positive if it runs clockwise on the screen. */
  get signedArea(): number {
    const [first] = this.points;
    return this.edges.reduce((sum, { from, step }) => sum + from.subtract(first).cross(step), 0) / 2;
  }

  /** By the non-zero rule. Points on left and top edges are inside, and those on right and bottom ones are not. */
  contains({ x, y }: Point): boolean {
    if (!this.closed) return false;

    let winding = 0;
    for (const { from, to, step } of this.edges) {
      if (from.y <= y === to.y <= y) continue;

      const side = step.x * (y - from.y) - step.y * (x - from.x);
      if (side * step.y > 0) winding += Math.sign(step.y);
    }
    return winding !== 0;
  }

  /** On its edges. */
  nearestPoint(point: Point): Vec {
    return this.edges
      .map((edge) => edge.nearestPoint(point))
      .reduce((best, other) => (other.distanceTo(point) < best.distanceTo(point) ? other : best));
  }

  /** Its edges, cut so that each piece is all inside the other, all outside it, or all along its edge. */
  cutBy(other: Outline): Edge[] {
    return this.edges.flatMap((edge) => edge.cutBy(other.edges));
  }

  movedBy(offset: Point): Outline {
    return new Outline(
      this.points.map((point) => point.add(offset)),
      this.closed,
    );
  }
}
