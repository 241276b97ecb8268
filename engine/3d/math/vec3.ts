/** Anything with an `x`, a `y` and a `z`: a `Vec3` or a plain object. */
export interface Point3 {
  /** Grows to the right. */
  x: number;
  /** Grows upwards. */
  y: number;
  /** Grows towards a camera that has not been turned. */
  z: number;
}

/**
 * A position, a velocity or a direction in space. You may change `x`, `y` and `z`; the methods never do,
 * and return a new vector.
 */
export class Vec3 implements Point3 {
  /** With no arguments it is 0, 0, 0. */
  constructor(
    /** Grows to the right. */
    public x = 0,
    /** Grows upwards. */
    public y = 0,
    /** Grows towards a camera that has not been turned. */
    public z = 0,
  ) {}

  /** A vector with the coordinates of anything that has them. */
  static from({ x, y, z }: Point3): Vec3 {
    return new Vec3(x, y, z);
  }

  /** Its distance from 0, 0, 0. */
  get length(): number {
    return Math.sqrt(this.dot(this));
  }

  /** This plus the other. */
  add(other: Point3): Vec3 {
    return new Vec3(this.x + other.x, this.y + other.y, this.z + other.z);
  }

  /** This minus the other: the way from there to here. */
  subtract(other: Point3): Vec3 {
    return new Vec3(this.x - other.x, this.y - other.y, this.z - other.z);
  }

  /** This, so many times as long. */
  scale(factor: number): Vec3 {
    return new Vec3(this.x * factor, this.y * factor, this.z * factor);
  }

  /** The same direction with a length of 1. A zero vector stays zero. */
  normalize(): Vec3 {
    const length = this.length || 1;
    return new Vec3(this.x / length, this.y / length, this.z / length);
  }

  /** The point part of the way to the other: 0 is here, and 1 is there. */
  lerp(other: Point3, amount: number): Vec3 {
    return this.add(Vec3.from(other).subtract(this).scale(amount));
  }

  /** The dot product: positive when the two point the same way, and 0 at a right angle. */
  dot(other: Point3): number {
    return this.x * other.x + this.y * other.y + this.z * other.z;
  }

  /** The cross product, at a right angle to both: x crossed with y is z. */
  cross({ x, y, z }: Point3): Vec3 {
    return new Vec3(this.y * z - this.z * y, this.z * x - this.x * z, this.x * y - this.y * x);
  }

  /** How far away the other is. */
  distanceTo(other: Point3): number {
    return this.subtract(other).length;
  }

  /** Whether all three coordinates are exactly the same. */
  equals(other: Point3): boolean {
    return this.x === other.x && this.y === other.y && this.z === other.z;
  }

  /** A copy that can be changed apart from this one. */
  clone(): Vec3 {
    return Vec3.from(this);
  }
}
