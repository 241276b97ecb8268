import type { MapCell, TileMap } from "../console/assets/tile-map";
import type { Color } from "../graphics/color";
import type { StrokeOptions } from "../graphics/draw-options";
import type { Surface } from "../graphics/surface";
import { type Point, Vec } from "../math/vec";
import { castAtShapes } from "./collision/cast";
import { firstCellHit, isMap } from "./collision/map-hit";
import type { SlideOptions } from "./collision/tile-collision";
import { formOf } from "./outline/form";
import { Outline } from "./outline/outline";
import { formsOverlap } from "./outline/overlap";
import { Rect } from "./rect";
import { OUTLINE_RANK, Shape } from "./shape";

/** In pixels. It stands for "for ever", and leaves enough digits to tell touching from overlapping. */
const REACH = 1e6;

/** What a ray ran into. */
export interface RayHit<Target> {
  /** The shape, or the map's cell. */
  target: Target;
  /** Where, on the target's edge. */
  point: Vec;
  /** Points out of the edge that was hit, with a length of 1. */
  normal: Vec;
  /** From the ray's origin, in pixels. */
  distance: number;
}

/** How `Ray.cast` looks. All but `maxDistance` are for maps. */
export interface CastOptions extends SlideOptions {
  /** In pixels. Anything further away is missed. */
  maxDistance?: number;
}

/** A line that starts at a point and goes on in one direction, for a million pixels. */
export class Ray extends Shape {
  /** Where it starts. */
  origin: Vec;
  /** Which way it goes. Its length does not matter, but a ray with none hits nothing. */
  direction: Vec;

  /** Both are copied. */
  constructor(origin: Point, direction: Point) {
    super();
    if (typeof origin?.x !== "number" || typeof direction?.x !== "number") {
      throw new TypeError("A ray takes two points: new Ray(origin, direction).");
    }
    this.origin = Vec.from(origin);
    this.direction = Vec.from(direction);
  }

  /** The rectangle around its whole length. */
  get bounds(): Rect {
    return this.outline.bounds;
  }

  /** @internal */
  get outline(): Outline {
    return new Outline([this.origin, this.pointAt(REACH)], false);
  }

  /** @internal */
  get rank(): number {
    return OUTLINE_RANK;
  }

  /** The point so many pixels along it. */
  pointAt(distance: number): Vec {
    return this.origin.add(this.direction.normalize().scale(distance));
  }

  /**
   * The first thing that it runs into, of a shape, a list of shapes or a map's solid tiles. Things are hit
   * only from outside, so it leaves the shape or the cell that it starts in.
   *
   * @example
   * const sight = new Ray(guard, target.subtract(guard));
   * const seen = !sight.cast(level, { maxDistance: guard.distanceTo(target) });
   */
  cast<Target extends Shape>(
    shapes: Target | readonly Target[],
    options?: CastOptions,
  ): RayHit<Target> | undefined;
  cast(map: TileMap, options?: CastOptions): RayHit<MapCell> | undefined;
  cast(
    targets: Shape | readonly Shape[] | TileMap,
    options: CastOptions = {},
  ): RayHit<Shape | MapCell> | undefined {
    const { origin } = this;
    const reach = Math.min(options.maxDistance ?? REACH, REACH);
    const direction = this.direction.normalize();
    if (!(reach >= 0 && direction.length > 0 && Number.isFinite(origin.length))) return undefined;

    const hit = isMap(targets)
      ? firstCellHit(targets, new Rect(origin.x, origin.y, 0, 0), direction, reach, options)
      : castAtShapes(origin, direction, reach, Array.isArray(targets) ? targets : [targets]);
    return (
      hit && { target: hit.target, point: this.pointAt(hit.time), normal: hit.normal, distance: hit.time }
    );
  }

  /** Draws it to the edge of the surface, one pixel thick unless `stroke` says otherwise. */
  draw(surface: Surface, color: Color, stroke?: StrokeOptions): void {
    const end = this.pointAt(REACH);
    surface.line(this.origin.x, this.origin.y, end.x, end.y, color, stroke);
  }

  /** A copy that can be changed apart from this one. */
  clone(): Ray {
    return new Ray(this.origin, this.direction);
  }

  /** @internal */
  meets(other: Shape): boolean {
    return formsOverlap(this.outline, formOf(other));
  }
}
