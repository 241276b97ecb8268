import type { Color } from "../graphics/color";
import type { Surface } from "../graphics/surface";
import { type Point, Vec } from "../math/vec";
import { Rect } from "./rect";
import { CIRCLE_RANK, Shape } from "./shape";

/** A circle, placed by its centre. */
export class Circle extends Shape {
  /** Of its centre. */
  x: number;
  /** Of its centre. */
  y: number;
  /** In pixels. */
  radius: number;

  /** From its centre and its radius. */
  constructor(x: number, y: number, radius: number) {
    super();
    this.x = x;
    this.y = y;
    this.radius = radius;
  }

  /** Its middle, as a new vector. Setting it moves the circle. */
  get center(): Vec {
    return Vec.from(this);
  }

  set center({ x, y }: Point) {
    this.x = x;
    this.y = y;
  }

  /** The square around it, as a new `Rect`. */
  get bounds(): Rect {
    const { x, y, radius } = this;
    return new Rect(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  /** @internal */
  get rank(): number {
    return CIRCLE_RANK;
  }

  /** Moves it by an offset, such as a velocity. */
  moveBy({ x, y }: Point): void {
    this.x += x;
    this.y += y;
  }

  /** Whether a point lies inside. One on the edge does not. */
  contains(point: Point): boolean {
    return this.isWithin(this.radius, point.x, point.y);
  }

  /** Draws its outermost pixels. */
  draw(surface: Surface, color: Color): void {
    surface.circle(this.x, this.y, this.radius, color);
  }

  /** Fills it with a colour. */
  fill(surface: Surface, color: Color): void {
    surface.fillCircle(this.x, this.y, this.radius, color);
  }

  /** A copy that can be changed apart from this one. */
  clone(): Circle {
    return new Circle(this.x, this.y, this.radius);
  }

  /** @internal */
  meets(other: Circle | Rect): boolean {
    if (other instanceof Circle) return this.isWithin(this.radius + other.radius, other.x, other.y);

    const nearestX = Math.min(Math.max(this.x, other.left), other.right);
    const nearestY = Math.min(Math.max(this.y, other.top), other.bottom);
    return this.isWithin(this.radius, nearestX, nearestY);
  }

  private isWithin(distance: number, x: number, y: number): boolean {
    const across = x - this.x;
    const down = y - this.y;
    return distance > 0 && across * across + down * down < distance * distance;
  }
}
