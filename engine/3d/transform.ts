import { Bounds } from "./math/bounds";
import { Matrix4 } from "./math/matrix4";
import { Quaternion } from "./math/quaternion";
import { type Point3, Vec3 } from "./math/vec3";

/**
 * A place in a hierarchy: its children move, turn and grow with it. Models, cameras and scenes are
 * transforms, and a bare one makes a group or a pivot.
 *
 * @example
 * const shoulder = body.add(new Transform());
 * shoulder.add(arm).position.y = -0.5;
 */
export class Transform {
  /** Where it is, in its parent's space. */
  position: Vec3 = new Vec3();
  /** How it is turned, in its parent's space. */
  rotation: Quaternion = new Quaternion();
  /** How it is stretched along its own axes. A negative factor mirrors it. */
  scale: Vec3 = new Vec3(1, 1, 1);
  /** `false` hides it and all that is under it. */
  visible = true;

  private above: Transform | undefined = undefined;
  private below: Transform[] = [];

  /** What it was added to, if anything. */
  get parent(): Transform | undefined {
    return this.above;
  }

  /** What was added to it, in order. Removing children while you loop over this is safe. */
  get children(): readonly Transform[] {
    return this.below;
  }

  /** From its own space to its parent's. */
  get localMatrix(): Matrix4 {
    return Matrix4.compose(this.position, this.rotation, this.scale);
  }

  /** From its own space to the world's. */
  get worldMatrix(): Matrix4 {
    return this.above ? this.above.worldMatrix.multiply(this.localMatrix) : this.localMatrix;
  }

  /** Where it is in the world. */
  get worldPosition(): Vec3 {
    return this.toWorld(new Vec3());
  }

  /** How it is turned in the world, leaving scales aside. */
  get worldRotation(): Quaternion {
    return this.above ? this.above.worldRotation.multiply(this.rotation) : this.rotation;
  }

  /** The way it faces in the world, with a length of 1: its own 0, 0, -1. */
  get forward(): Vec3 {
    return this.worldMatrix.applyToDirection(new Vec3(0, 0, -1)).normalize();
  }

  /** A box in the world around every model at or under it, hidden ones included. */
  get worldBounds(): Bounds {
    return this.below.reduce((bounds, child) => bounds.union(child.worldBounds), new Bounds());
  }

  /** @internal Read from the scales, since rounding can give a flattened matrix's determinant either sign. */
  get mirrored(): boolean {
    const { x, y, z } = this.scale;
    const flips = +(x < 0) + +(y < 0) + +(z < 0) + +(this.above?.mirrored ?? false);
    return flips % 2 === 1;
  }

  /** Adds a child, taking it from any other parent, and returns it. Its own numbers stay as they are. */
  add<Child extends Transform>(child: Child): Child {
    if (!(child instanceof Transform)) {
      throw new TypeError("add() takes a Transform, such as new Model(mesh, material).");
    }
    for (let ancestor: Transform | undefined = this; ancestor; ancestor = ancestor.above) {
      if (ancestor === child)
        throw new RangeError("A transform cannot be added to itself or to what it holds.");
    }

    child.above?.remove(child);
    child.above = this;
    this.below.push(child);
    return child;
  }

  /** Takes a child away. Anything that is not its child is left alone. */
  remove(child: Transform): void {
    if (child.above !== this) return;

    child.above = undefined;
    this.below = this.below.filter((other) => other !== child);
  }

  /** Where a point of its own space is in the world. */
  toWorld(point: Point3): Vec3 {
    return this.worldMatrix.apply(point);
  }

  /** Where a point of the world is in its own space. Throws if a scale is 0. */
  toLocal(point: Point3): Vec3 {
    return this.worldMatrix.invert().apply(point);
  }

  /** Turns it to face a point in the world, with its top as near to the world's `up` as it can be. */
  lookAt(target: Point3, up: Point3 = new Vec3(0, 1, 0)): void {
    const toParent = this.above?.worldMatrix.invert() ?? new Matrix4();
    const direction = toParent.apply(target).subtract(this.position);
    this.rotation = Quaternion.fromDirection(direction, toParent.applyToDirection(up));
  }
}
