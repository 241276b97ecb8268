import { TICKS_PER_SECOND } from "../../base/clock";
import type { AnimationPlayer } from "../../console/assets/animation-player";
import type { DrawOptions, PaintOptions } from "../../graphics/draw-options";
import type { Surface } from "../../graphics/surface";
import { type Point, Vec } from "../../math/vec";
import { Rect } from "../rect";
import { Shape } from "../shape";
import { Silhouette } from "./silhouette";

/** In seconds. A lifetime such as 0.1 * 3 still ends on its own tick. */
const TIME_SLACK = 1e-9;

/** How an `Actor` starts. Each is described on the actor. */
export interface ActorOptions
  extends Partial<Pick<Actor, "rotation" | "spin" | "scale" | "flipX" | "flipY" | "mass" | "lifetime">> {
  /** In pixels a tick. It is still by default. */
  velocity?: Point;
}

/**
 * A picture that moves, turns about its centre, and collides by its pixels.
 *
 * @example
 * const shot = new Actor(picture, ship.position, { velocity: Vec.fromAngle(ship.rotation, 4), lifetime: 1 });
 * shot.update();
 * if (shot.overlaps(rock)) score++;
 */
export class Actor {
  /** What it shows. The actor updates an `AnimationPlayer` itself, so give each actor its own. */
  image: Surface | AnimationPlayer;
  /** Of its centre. */
  position: Vec;
  /** In pixels a tick. */
  velocity: Vec;
  /** In radians, clockwise about its centre. */
  rotation: number;
  /** Added to `rotation` in each update. */
  spin: number;
  /** How many times as large as its image it is. */
  scale: number;
  /** Mirrors the image left to right, before it is turned. */
  flipX: boolean;
  /** Mirrors the image top to bottom, before it is turned. */
  flipY: boolean;
  /** What impulses are divided by: above 0, and 1 by default. */
  mass: number;
  /** The `age` at which it expires, in seconds. It is `Infinity` by default. */
  lifetime: number;

  private ticks = 0;

  /** The position is that of its centre, and is copied. */
  constructor(image: Surface | AnimationPlayer, position: Point, options: ActorOptions = {}) {
    this.image = image;
    if (!image || typeof this.frame.getPixel !== "function" || typeof position?.x !== "number") {
      throw new TypeError(
        "An actor takes a Surface, such as a sprite's frame(), or an AnimationPlayer, and a point.",
      );
    }

    this.position = Vec.from(position);
    this.velocity = Vec.from(options.velocity ?? new Vec());
    this.rotation = options.rotation ?? 0;
    this.spin = options.spin ?? 0;
    this.scale = options.scale ?? 1;
    this.flipX = options.flipX ?? false;
    this.flipY = options.flipY ?? false;
    this.mass = options.mass ?? 1;
    this.lifetime = options.lifetime ?? Infinity;
  }

  /** In seconds of game time. Only `update` adds to it, so a paused game ages nothing. */
  get age(): number {
    return this.ticks / TICKS_PER_SECOND;
  }

  /** Whether its lifetime is over. Then it no longer moves, shows or collides, and you can drop it. */
  get expired(): boolean {
    return this.age >= this.lifetime - TIME_SLACK;
  }

  /** The whole pixels around its image, as it is scaled and turned. */
  get bounds(): Rect {
    return this.silhouette.bounds;
  }

  /** Moves, turns, animates and ages it by one tick. */
  update(): void {
    if (this.expired) return;

    this.position.x += this.velocity.x;
    this.position.y += this.velocity.y;
    this.rotation += this.spin;
    this.ticks++;
    if (isPlayer(this.image)) this.image.update();
  }

  /** Adds `impulse / mass` to its velocity. */
  applyImpulse({ x, y }: Point): void {
    if (!(this.mass > 0)) throw new RangeError(`An actor's mass must be above 0, not ${this.mass}.`);

    this.velocity.x += x / this.mass;
    this.velocity.y += y / this.mass;
  }

  /** Whether it draws the pixel under a point, such as the mouse. */
  contains({ x, y }: Point): boolean {
    return !this.expired && this.silhouette.covers(Math.floor(x), Math.floor(y));
  }

  /** Whether any pixel that it draws is also drawn by another actor, or overlaps a shape. No actor overlaps itself. */
  overlaps(other: Actor | Shape): boolean {
    if (other instanceof Shape) {
      const meets = (column: number, row: number) => other.overlaps(new Rect(column, row, 1, 1));
      return !this.expired && this.silhouette.some(other.bounds, meets);
    }

    if (!(other instanceof Actor))
      throw new TypeError("overlaps() takes an actor or a shape. For a point, use contains().");
    if (other === this || this.expired || other.expired) return false;

    const theirs = other.silhouette;
    return this.silhouette.some(theirs.bounds, (column, row) => theirs.covers(column, row));
  }

  /** Draws it. The options change its colours, such as `alpha`, and never how it collides. */
  draw(surface: Surface, options?: PaintOptions): void {
    if (this.expired) return;

    const { x, y } = this.corner;
    surface.draw(this.frame, x, y, { ...options, ...this.pose });
  }

  private get frame(): Surface {
    return isPlayer(this.image) ? this.image.frame : this.image;
  }

  /** The top left pixel of its image before it is turned. */
  private get corner(): Vec {
    const { frame, position } = this;
    const half = Math.abs(this.scale) / 2;
    return new Vec(Math.floor(position.x - frame.width * half), Math.floor(position.y - frame.height * half));
  }

  private get pose(): DrawOptions {
    const { rotation, scale, flipX, flipY } = this;
    return { rotation, scale, flipX, flipY };
  }

  private get silhouette(): Silhouette {
    const { x, y } = this.corner;
    return new Silhouette(this.frame, x, y, this.pose);
  }
}

/** @internal By its members, so that a cart with no animations does not carry the class. */
export function isPlayer(image: Surface | AnimationPlayer): image is AnimationPlayer {
  return (image as AnimationPlayer).frameIndex !== undefined;
}
