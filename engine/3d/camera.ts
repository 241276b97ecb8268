import { tan } from "../math/trigonometry";
import type { Bounds } from "./math/bounds";
import { Matrix4 } from "./math/matrix4";
import { type Point3, Vec3 } from "./math/vec3";
import { Frustum } from "./render/frustum";
import { Transform } from "./transform";

/** The size of a picture in pixels. Any `Surface` will do. */
export interface Viewport {
  /** In pixels. */
  readonly width: number;
  /** In pixels. */
  readonly height: number;
}

/** What a camera sees between, in world units ahead of it. */
export interface DepthRange {
  /** What is nearer is cut away. 0.1 by default. */
  near?: number;
  /** What is further is cut away. 1000 by default, and it may be `Infinity`. */
  far?: number;
}

/** A point of view, facing along its own -z. It need not be in the scene that it shows. */
export abstract class Camera extends Transform {
  /** What is nearer than this, in world units, is cut away. */
  near: number;
  /** What is further than this, in world units, is cut away. */
  far: number;

  /** For the two kinds of camera to call. */
  constructor({ near = 0.1, far = 1000 }: DepthRange) {
    super();
    this.near = near;
    this.far = far;
  }

  /** @internal Whether things shrink with distance. */
  abstract get perspective(): boolean;

  /** @internal Half the height of what is in view, at a depth of 1. */
  abstract get halfHeight(): number;

  /**
   * Where a point of the world shows: `x` and `y` in pixels, which may be off the surface, and `z` its
   * depth. It is `undefined` if the point is not between `near` and `far`.
   *
   * @example
   * const spot = camera.project(enemy.worldPosition, screen);
   * if (spot) screen.print("!", spot.x, spot.y);
   */
  project(point: Point3, viewport: Viewport): Vec3 | undefined {
    const local = this.toLocal(point);
    const depth = -local.z;
    if (!(depth >= this.near && depth <= this.far)) return undefined;

    const size = this.pixelSize(depth, viewport);
    return new Vec3(viewport.width / 2 + local.x / size, viewport.height / 2 - local.y / size, depth);
  }

  /** Undoes `project`: the point of the world at pixel `x`, `y` and depth `z`. A pixel's centre is at .5. */
  unproject({ x, y, z }: Point3, viewport: Viewport): Vec3 {
    const size = this.pixelSize(z, viewport);
    return this.toWorld(new Vec3((x - viewport.width / 2) * size, (viewport.height / 2 - y) * size, -z));
  }

  /** Whether a box in the world may be in view. `false` is certain; a box just past a corner gives `true`. */
  sees(bounds: Bounds, viewport: Viewport): boolean {
    const frustum = this.frustum(viewport);
    return frustum.meets(bounds, frustum.worldToClip);
  }

  /** @internal */
  frustum({ width, height }: Viewport): Frustum {
    const { near, far, perspective } = this;
    if (!(Number.isFinite(near) && near < far && (near > 0 || !perspective))) {
      const rule = perspective ? "above 0 and below far" : "finite and below far";
      throw new RangeError(`A camera's near must be ${rule}, but near is ${near} and far is ${far}.`);
    }

    const zoom = 1 / this.halfHeight;
    // biome-ignore format: a row a line
    const lens = new Matrix4([
      zoom * height / width, 0, 0, 0,
      0, zoom, 0, 0,
      0, 0, -1, 0,
      0, 0, perspective ? -1 : 0, perspective ? 0 : 1,
    ]);
    const worldToClip = lens.multiply(this.worldMatrix.invert());
    return new Frustum(worldToClip, near, far, perspective, this.mirrored, width, height);
  }

  private pixelSize(depth: number, { height }: Viewport): number {
    return (2 * this.halfHeight * (this.perspective ? depth : 1)) / height;
  }
}

/** A camera to which distant things look smaller. */
export class PerspectiveCamera extends Camera {
  /** The angle from the top of the picture to the bottom, in radians. π / 3 by default. */
  fieldOfView: number;

  /** It starts at the origin. Its options are the members of the same names. */
  constructor(options: DepthRange & { fieldOfView?: number } = {}) {
    super(options);
    this.fieldOfView = options.fieldOfView ?? Math.PI / 3;
  }

  /** @internal */
  get perspective(): boolean {
    return true;
  }

  /** @internal */
  get halfHeight(): number {
    if (!(this.fieldOfView > 0 && this.fieldOfView < Math.PI)) {
      throw new RangeError(`A camera's fieldOfView is in radians, between 0 and π, not ${this.fieldOfView}.`);
    }
    return tan(this.fieldOfView / 2);
  }
}

/** A camera to which things are the same size at any distance. */
export class OrthographicCamera extends Camera {
  /** How many world units fit from the top of the picture to the bottom. 10 by default. */
  height: number;

  /** It starts at the origin. Its options are the members of the same names. */
  constructor(options: DepthRange & { height?: number } = {}) {
    super(options);
    this.height = options.height ?? 10;
  }

  /** @internal */
  get perspective(): boolean {
    return false;
  }

  /** @internal */
  get halfHeight(): number {
    if (!(this.height > 0)) throw new RangeError(`A camera's height must be above 0, not ${this.height}.`);
    return this.height / 2;
  }
}
