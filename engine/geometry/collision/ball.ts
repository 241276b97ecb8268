import { type Point, Vec } from "../../math/vec";
import { Circle } from "../circle";
import type { Shape } from "../shape";
import { type Penetration, penetration } from "./penetration";

/** In pixels. Left between parted shapes, so that rounding does not leave them overlapping. */
const GAP = 1e-9;

/** How a `Ball` starts. */
export interface BallOptions {
  /** In pixels a tick. It is still by default. */
  velocity?: Point;
  /** Above 0, and 1 by default. `Infinity` makes a ball that nothing can push. */
  mass?: number;
  /** From 0 (it stops dead) to 1 (it loses no speed, the default). */
  bounciness?: number;
}

/**
 * A circle with a velocity and a mass, which can push and bounce off other balls and any other shape.
 *
 * @example
 * ball.update();
 * for (const wall of walls) ball.bounce(wall);
 */
export class Ball extends Circle {
  /** In pixels a tick. */
  velocity: Vec;
  /** Above 0. A heavier ball gives way less, and one of `Infinity` not at all. */
  mass: number;
  /** The part of its speed that it keeps in a bounce, from 0 to 1. Of two balls, the lower counts. */
  bounciness: number;

  /** From its centre and its radius. */
  constructor(
    x: number,
    y: number,
    radius: number,
    { velocity, mass = 1, bounciness = 1 }: BallOptions = {},
  ) {
    super(x, y, radius);
    this.velocity = Vec.from(velocity ?? new Vec());
    this.mass = mass;
    this.bounciness = bounciness;
    inverseMass(this);
  }

  /** Moves it by its velocity: one tick. */
  update(): void {
    this.x += this.velocity.x;
    this.y += this.velocity.y;
  }

  /** Adds `impulse / mass` to its velocity. */
  applyImpulse({ x, y }: Point): void {
    this.velocity.x += x * inverseMass(this);
    this.velocity.y += y * inverseMass(this);
  }

  /**
   * Static resolution: moves it out of another shape, and changes no velocity. Another ball gives way too,
   * by mass, and other shapes stay put. It returns how they overlapped, if they did.
   */
  separate(other: Shape): Penetration | undefined {
    const hit = other === this ? undefined : penetration(this, other);
    if (!hit) return undefined;

    const [mine, theirs] = this.shares(other);
    const move = hit.normal.scale(hit.depth + GAP);
    this.center = this.center.add(move.scale(mine));
    if (other instanceof Ball) other.center = other.center.subtract(move.scale(theirs));
    return hit;
  }

  /**
   * Dynamic resolution: does what `separate` does and, if the two were closing, changes their velocities
   * as a collision would. Momentum is kept. Call it once for a pair.
   */
  bounce(other: Shape): Penetration | undefined {
    const hit = this.separate(other);
    if (!hit) return undefined;

    const ball = other instanceof Ball ? other : undefined;
    const closing = (ball?.velocity.dot(hit.normal) ?? 0) - this.velocity.dot(hit.normal);
    if (closing <= 0) return hit;

    const [mine, theirs] = this.shares(other);
    const change = closing * (1 + Math.min(this.bounciness, ball?.bounciness ?? Infinity));
    this.accelerate(hit.normal, change * mine);
    ball?.accelerate(hit.normal, -change * theirs);
    return hit;
  }

  /** A copy that can be changed apart from this one. */
  override clone(): Ball {
    return new Ball(this.x, this.y, this.radius, this);
  }

  private accelerate(direction: Vec, speed: number): void {
    this.velocity.x += direction.x * speed;
    this.velocity.y += direction.y * speed;
  }

  /** How much of a push each takes. */
  private shares(other: Shape): [mine: number, theirs: number] {
    const mine = inverseMass(this);
    const theirs = other instanceof Ball ? inverseMass(other) : 0;
    const both = mine + theirs || 1;
    return [mine / both, theirs / both];
  }
}

function inverseMass({ mass }: Ball): number {
  if (!(mass > 0))
    throw new RangeError(`A ball's mass must be above 0, not ${mass}. For a fixed one, use Infinity.`);
  return 1 / mass;
}
