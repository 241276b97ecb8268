import { atan2 } from "./arcs";
import { cos, sin } from "./trigonometry";

/** Anything with an `x` and a `y`: a `Vec`, the mouse, or a plain object. */
export interface Point {
  /** Grows to the right. */
  x: number;
  /** Grows downwards. */
  y: number;
}

/**
 * A position, a velocity or a direction. You may change `x` and `y`; the methods never do, and
 * return a new vector.
 *
 * @example
 * const velocity = target.subtract(position).normalize().scale(2);
 */
export class Vec implements Point {
  /** Grows to the right. */
  x: number;
  /** Grows downwards. */
  y: number;

  /** With no arguments it is 0, 0. */
  constructor(x = 0, y = 0) {
    this.x = x;
    this.y = y;
  }

  /** A vector with the `x` and `y` of anything that has them. */
  static from({ x, y }: Point): Vec {
    return new Vec(x, y);
  }

  /** The vector at an angle in radians, clockwise from pointing right. */
  static fromAngle(angle: number, length = 1): Vec {
    return new Vec(cos(angle) * length, sin(angle) * length);
  }

  /** Its distance from 0, 0. */
  get length(): number {
    return Math.sqrt(this.dot(this));
  }

  /** Where it points, in radians clockwise from pointing right, from -π to π. */
  get angle(): number {
    return atan2(this.y, this.x);
  }

  /** This plus the other. */
  add(other: Point): Vec {
    return new Vec(this.x + other.x, this.y + other.y);
  }

  /** This minus the other: the way from there to here. */
  subtract(other: Point): Vec {
    return new Vec(this.x - other.x, this.y - other.y);
  }

  /** This, so many times as long. */
  scale(factor: number): Vec {
    return new Vec(this.x * factor, this.y * factor);
  }

  /** The same direction with a length of 1. A zero vector stays zero. */
  normalize(): Vec {
    const length = this.length || 1;
    return new Vec(this.x / length, this.y / length);
  }

  /** This, turned clockwise about 0, 0 by an angle in radians. */
  rotate(angle: number): Vec {
    const { x, y } = Vec.fromAngle(angle);
    return new Vec(this.x * x - this.y * y, this.x * y + this.y * x);
  }

  /** The point part of the way to the other: 0 is here, and 1 is there. */
  lerp(other: Point, amount: number): Vec {
    return new Vec(this.x + (other.x - this.x) * amount, this.y + (other.y - this.y) * amount);
  }

  /** The dot product: positive when the two point the same way, and 0 at a right angle. */
  dot(other: Point): number {
    return this.x * other.x + this.y * other.y;
  }

  /** The cross product: positive when the other lies clockwise of this. */
  cross(other: Point): number {
    return this.x * other.y - this.y * other.x;
  }

  /** How far away the other is. */
  distanceTo(other: Point): number {
    return this.subtract(other).length;
  }

  /** Whether both coordinates are exactly the same. */
  equals(other: Point): boolean {
    return this.x === other.x && this.y === other.y;
  }

  /** A copy that can be changed apart from this one. */
  clone(): Vec {
    return Vec.from(this);
  }
}
