import type { Matrix4 } from "./matrix4";
import { type Point3, Vec3 } from "./vec3";

const AXES = ["x", "y", "z"] as const;

/** A box whose edges run along the axes. */
export class Bounds {
  /** The corner with the least x, y and z. */
  readonly min: Vec3 = new Vec3(Infinity, Infinity, Infinity);
  /** The corner with the greatest. */
  readonly max: Vec3 = new Vec3(-Infinity, -Infinity, -Infinity);

  /** The smallest box around some points, such as two opposite corners. Those not finite are left out. */
  constructor(points: Iterable<Point3> = []) {
    for (const { x, y, z } of points) this.include(x, y, z);
  }

  /** Whether it was made around no points. */
  get empty(): boolean {
    return this.min.x > this.max.x;
  }

  /** Its middle; 0, 0, 0 if it is empty. */
  get center(): Vec3 {
    return this.empty ? new Vec3() : this.min.lerp(this.max, 0.5);
  }

  /** Its width, height and depth. */
  get size(): Vec3 {
    return this.empty ? new Vec3() : this.max.subtract(this.min);
  }

  /** Its eight corners, or none if it is empty. */
  get corners(): Vec3[] {
    const { min, max } = this;
    const corners: Vec3[] = [];
    for (let bits = 0; bits < 8 && !this.empty; bits++) {
      corners.push(new Vec3((bits & 1 ? max : min).x, (bits & 2 ? max : min).y, (bits & 4 ? max : min).z));
    }
    return corners;
  }

  /** Whether a point is inside it, or on it. */
  contains(point: Point3): boolean {
    return AXES.every((axis) => point[axis] >= this.min[axis] && point[axis] <= this.max[axis]);
  }

  /** Whether they share any space. Touching faces do not overlap. */
  overlaps(other: Bounds): boolean {
    return AXES.every((axis) => this.min[axis] < other.max[axis] && other.min[axis] < this.max[axis]);
  }

  /** The smallest box around both. */
  union(other: Bounds): Bounds {
    return new Bounds([this.min, this.max, other.min, other.max]);
  }

  /** The smallest box around this one after a matrix has moved it. */
  transform(matrix: Matrix4): Bounds {
    return new Bounds(this.corners.map((corner) => matrix.apply(corner)));
  }

  /** @internal Grows it in place. */
  include(x: number, y: number, z: number): void {
    if (!Number.isFinite(x + y + z)) return;

    const { min, max } = this;
    min.x = Math.min(min.x, x);
    min.y = Math.min(min.y, y);
    min.z = Math.min(min.z, z);
    max.x = Math.max(max.x, x);
    max.y = Math.max(max.y, y);
    max.z = Math.max(max.z, z);
  }
}
