import { acos } from "../../math/arcs";
import { cos, sin } from "../../math/trigonometry";
import { type Point3, Vec3 } from "./vec3";

/** Rotations with a dot product above this are so alike that a straight line between them is an arc. */
const NEARLY_EQUAL = 1 - 1e-9;

/**
 * A rotation. It never changes: the methods return a new one. Angles are radians, clockwise when you look
 * the way that the axis points.
 *
 * @example
 * model.rotation = model.rotation.multiply(Quaternion.fromEuler(0, 0.02, 0)); // turns to its own left
 */
export class Quaternion {
  /** The axis's x, times the sine of half the angle. */
  readonly x: number;
  /** The axis's y, times the sine of half the angle. */
  readonly y: number;
  /** The axis's z, times the sine of half the angle. */
  readonly z: number;
  /** The cosine of half the angle. */
  readonly w: number;

  /** The numbers are scaled to a length of 1. With no arguments, or all zeros, it does not turn. */
  constructor(x = 0, y = 0, z = 0, w = 1) {
    const length = Math.sqrt(x * x + y * y + z * z + w * w);
    this.x = x / (length || 1);
    this.y = y / (length || 1);
    this.z = z / (length || 1);
    this.w = length === 0 ? 1 : w / length;
  }

  /** A turn about an axis of any length. */
  static fromAxisAngle(axis: Point3, angle: number): Quaternion {
    const unit = Vec3.from(axis).normalize();
    const { x, y, z } = unit.scale(sin(angle / 2));
    return new Quaternion(x, y, z, cos(angle / 2));
  }

  /** Rolls about z, then pitches about x, then yaws about y. Positive angles look up and to the left. */
  static fromEuler(pitch: number, yaw: number, roll: number): Quaternion {
    return Quaternion.fromAxisAngle(new Vec3(0, 1, 0), yaw)
      .multiply(Quaternion.fromAxisAngle(new Vec3(1, 0, 0), pitch))
      .multiply(Quaternion.fromAxisAngle(new Vec3(0, 0, 1), roll));
  }

  /** Turns forward (0, 0, -1) to a direction, keeping the top as near to `up` as it can be. */
  static fromDirection(direction: Point3, up: Point3 = new Vec3(0, 1, 0)): Quaternion {
    const back = Vec3.from(direction).normalize().scale(-1);
    if (back.length === 0) return new Quaternion();

    // When `up` lies along the direction it says nothing, and another has to do.
    const ups = [Vec3.from(up).normalize(), new Vec3(0, 0, -back.y), new Vec3(0, 1, 0)];
    const right = ups.map((each) => each.cross(back)).find((side) => side.length > 1e-9) ?? back;
    return fromAxes(right.normalize(), back.cross(right).normalize(), back);
  }

  /** The rotation that does the other first, and then this. */
  multiply({ x, y, z, w }: Quaternion): Quaternion {
    return new Quaternion(
      this.w * x + this.x * w + this.y * z - this.z * y,
      this.w * y + this.y * w + this.z * x - this.x * z,
      this.w * z + this.z * w + this.x * y - this.y * x,
      this.w * w - this.x * x - this.y * y - this.z * z,
    );
  }

  /** The rotation that undoes this one. */
  invert(): Quaternion {
    return new Quaternion(-this.x, -this.y, -this.z, this.w);
  }

  /** A point, turned about 0, 0, 0. */
  apply(point: Point3): Vec3 {
    const axis = Vec3.from(this);
    const twice = axis.cross(point).scale(2);
    return twice.scale(this.w).add(axis.cross(twice)).add(point);
  }

  /** Part of the shortest way to the other, at an even speed: 0 is this, and 1 is the other. */
  slerp(other: Quaternion, amount: number): Quaternion {
    const dot = this.x * other.x + this.y * other.y + this.z * other.z + this.w * other.w;
    const angle = Math.abs(dot) < NEARLY_EQUAL ? acos(Math.abs(dot)) : 0;
    const weigh = (share: number) => (angle === 0 ? share : sin(share * angle));

    const here = weigh(1 - amount);
    const there = dot < 0 ? -weigh(amount) : weigh(amount);
    const mix = (key: "x" | "y" | "z" | "w") => this[key] * here + other[key] * there;
    return new Quaternion(mix("x"), mix("y"), mix("z"), mix("w"));
  }
}

/** Each branch is a multiple of the same answer; the one taken is the one that is far from zero. */
function fromAxes(right: Vec3, up: Vec3, back: Vec3): Quaternion {
  const trace = right.x + up.y + back.z;
  if (trace > 0) return new Quaternion(up.z - back.y, back.x - right.z, right.y - up.x, 1 + trace);

  if (right.x >= up.y && right.x >= back.z) {
    return new Quaternion(1 + 2 * right.x - trace, right.y + up.x, back.x + right.z, up.z - back.y);
  }
  if (up.y >= back.z) {
    return new Quaternion(right.y + up.x, 1 + 2 * up.y - trace, up.z + back.y, back.x - right.z);
  }
  return new Quaternion(back.x + right.z, up.z + back.y, 1 + 2 * back.z - trace, right.y - up.x);
}
