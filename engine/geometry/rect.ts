import type { Color } from "../graphics/color";
import type { Area } from "../graphics/draw-options";
import type { Surface } from "../graphics/surface";
import { type Point, Vec } from "../math/vec";
import { RECT_RANK, Shape } from "./shape";

/** Where a moving rectangle first touches another. */
export interface SweepHit {
  /** How much of the move is made before they touch, from 0 to 1. */
  time: number;
  /** Points out of the side that was hit: 0, -1 for a floor. */
  normal: Vec;
}

/** A rectangle with upright sides, placed by its top left corner. */
export class Rect extends Shape {
  /** Its left edge. */
  x: number;
  /** Its top edge. */
  y: number;
  /** In pixels. */
  width: number;
  /** In pixels. */
  height: number;

  /** From its top left corner and its size. */
  constructor(x: number, y: number, width: number, height: number) {
    super();
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
  }

  /** A rectangle with the place and size of anything that has them, such as a map's object. */
  static from(area: { x: number; y: number; width: number; height: number }): Rect {
    return new Rect(area.x, area.y, area.width, area.height);
  }

  /** The same as `x`. */
  get left(): number {
    return this.x;
  }

  set left(left: number) {
    this.x = left;
  }

  /** The same as `y`. */
  get top(): number {
    return this.y;
  }

  set top(top: number) {
    this.y = top;
  }

  /** `x + width`. Setting it moves the rectangle. */
  get right(): number {
    return this.x + this.width;
  }

  set right(right: number) {
    this.x = right - this.width;
  }

  /** `y + height`. Setting it moves the rectangle. */
  get bottom(): number {
    return this.y + this.height;
  }

  set bottom(bottom: number) {
    this.y = bottom - this.height;
  }

  /** Its middle, as a new vector. Setting it moves the rectangle. */
  get center(): Vec {
    return new Vec(this.x + this.width / 2, this.y + this.height / 2);
  }

  set center({ x, y }: Point) {
    this.x = x - this.width / 2;
    this.y = y - this.height / 2;
  }

  /** A copy of it, since it is its own bounds. */
  get bounds(): Rect {
    return this.clone();
  }

  /** @internal */
  get rank(): number {
    return RECT_RANK;
  }

  /**
   * Whether a point, or all of another rectangle, lies inside. Points on the left and top edges do,
   * and those on the right and bottom do not, as with its pixels.
   *
   * @example
   * if (button.contains(game.input.mouse)) highlight();
   */
  contains(other: Point | Rect): boolean {
    if (!(other.x >= this.x && other.y >= this.y)) return false;
    if (other instanceof Rect) return other.right <= this.right && other.bottom <= this.bottom;
    return other.x < this.right && other.y < this.bottom;
  }

  /** Moves it by an offset, such as a velocity. */
  moveBy({ x, y }: Point): void {
    this.x += x;
    this.y += y;
  }

  /** Moves it no further than it takes to lie inside another. One that is too large gets the other's left or top edge. */
  keepInside({ x, y, width, height }: Area): void {
    this.x = Math.max(Math.min(this.x, x + width - this.width), x);
    this.y = Math.max(Math.min(this.y, y + height - this.height), y);
  }

  /** The rectangle that both cover, or undefined if they do not overlap. */
  intersection(other: Rect): Rect | undefined {
    return this.meets(other) ? combine(this, other, Math.max, Math.min) : undefined;
  }

  /** The smallest rectangle around both. */
  union(other: Rect): Rect {
    return combine(this, other, Math.min, Math.max);
  }

  /**
   * Where this would first run into another if it moved by `velocity`, however fast, or undefined if it
   * would not. It moves nothing. Sliding along an edge is no hit, nor is leaving one that it overlaps.
   *
   * @example
   * const time = box.sweep(velocity, wall)?.time ?? 1;
   * box.x += velocity.x * time;
   */
  sweep(velocity: Point, other: Rect): SweepHit | undefined {
    const [enterX, leaveX] = crossing(other.x - this.right, other.right - this.x, velocity.x);
    const [enterY, leaveY] = crossing(other.y - this.bottom, other.bottom - this.y, velocity.y);

    const time = Math.max(enterX, enterY);
    if (!(time >= 0 && time <= 1 && time < Math.min(leaveX, leaveY))) return undefined;

    const normal = enterX > enterY ? new Vec(-Math.sign(velocity.x), 0) : new Vec(0, -Math.sign(velocity.y));
    return { time: Math.abs(time), normal };
  }

  /** Draws its outermost pixels. */
  draw(surface: Surface, color: Color): void {
    surface.rect(this.x, this.y, this.width, this.height, color);
  }

  /** Fills it with a colour. */
  fill(surface: Surface, color: Color): void {
    surface.fillRect(this.x, this.y, this.width, this.height, color);
  }

  /** A copy that can be changed apart from this one. */
  clone(): Rect {
    return Rect.from(this);
  }

  /** @internal */
  meets(other: Rect): boolean {
    return this.x < other.right && other.x < this.right && this.y < other.bottom && other.y < this.bottom;
  }
}

type Choice = (one: number, other: number) => number;

function combine(one: Rect, other: Rect, start: Choice, end: Choice): Rect {
  const x = start(one.x, other.x);
  const y = start(one.y, other.y);
  return new Rect(x, y, end(one.right, other.right) - x, end(one.bottom, other.bottom) - y);
}

/** In pixels. Rounding may leave a box that was moved up to a wall this far inside it. */
const SLACK = 1e-9;

/** The times between which a move along one axis has gone further than `near` and not as far as `far`. */
function crossing(near: number, far: number, speed: number): [enter: number, leave: number] {
  const from = Math.abs(near) < SLACK ? 0 : near;
  const to = Math.abs(far) < SLACK ? 0 : far;

  if (speed === 0) return from < 0 && to > 0 ? [-Infinity, Infinity] : [Infinity, -Infinity];
  return speed > 0 ? [from / speed, to / speed] : [to / speed, from / speed];
}
