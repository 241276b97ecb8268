import type { Color } from "../graphics/color";
import { visiblePart } from "../graphics/paint/each-pixel";
import type { Surface } from "../graphics/surface";
import { type Point, Vec } from "../math/vec";
import {
  boxDistance,
  cornersAround,
  type Distance,
  distanceToSegment,
  length,
  polygonDistance,
  repeated,
  smoothMinimum,
} from "./distances";
import { positive } from "./positive";

/**
 * A shape that knows how far every point is from its edge, so that shapes can be joined, cut and melted
 * together. Those with no corners given are centred on 0, 0. A method never changes its shape, and returns
 * a new one. Lengths are pixels.
 *
 * @example
 * const moon = DistanceShape.circle(30).difference(DistanceShape.circle(26).translate(14, -6));
 * moon.translate(160, 120).fill(screen, 10);
 */
export class DistanceShape {
  /** How far a point is from the edge: negative inside, and positive outside. */
  readonly distance: (x: number, y: number) => number;
  /** Whether the distance never overstates, which lets `fill` leap that far. */
  private trusted = false;

  /** A shape of your own, from a function that is negative inside it. */
  constructor(distance: (x: number, y: number) => number) {
    if (typeof distance !== "function")
      throw new TypeError("A DistanceShape is made from a function of x and y.");
    this.distance = distance;
  }

  /** A disc. */
  static circle(radius: number): DistanceShape {
    return DistanceShape.of((x, y) => length(x, y) - radius);
  }

  /** A rectangle. Rounding its corners does not change its size. */
  static box(width: number, height: number, cornerRadius = 0): DistanceShape {
    return DistanceShape.of(boxDistance(width, height, cornerRadius));
  }

  /** A line between two points, with round ends. */
  static segment(from: Point, to: Point, thickness = 1): DistanceShape {
    const start = Vec.from(from);
    const end = Vec.from(to);
    return DistanceShape.of((x, y) => distanceToSegment(x, y, start, end) - thickness / 2);
  }

  /** Three or more corners, either way round. It may be concave, or cross itself (even-odd rule). */
  static polygon(corners: readonly Point[]): DistanceShape {
    if (!(corners?.length >= 3)) throw new RangeError("A polygon needs a list of at least 3 corners.");
    return DistanceShape.of(polygonDistance(corners.map(Vec.from)));
  }

  /** A triangle that points up, with two equal sides. For any other, use `polygon`. */
  static triangle(width: number, height: number): DistanceShape {
    const [x, y] = [width / 2, height / 2];
    return DistanceShape.polygon([new Vec(0, -y), new Vec(x, y), new Vec(-x, y)]);
  }

  /** A diamond, from the lengths of its diagonals. */
  static rhombus(width: number, height: number): DistanceShape {
    const [x, y] = [width / 2, height / 2];
    return DistanceShape.polygon([new Vec(0, -y), new Vec(x, 0), new Vec(0, y), new Vec(-x, 0)]);
  }

  /** A polygon with equal sides, whose corners are `radius` from the centre. One is straight up. */
  static regularPolygon(sides: number, radius: number): DistanceShape {
    return DistanceShape.polygon(cornersAround(sides, [radius]));
  }

  /** A star with its tips at `radius` and its notches at `innerRadius`. One tip is straight up. */
  static star(points: number, radius: number, innerRadius = radius / 2): DistanceShape {
    return DistanceShape.polygon(cornersAround(points, [radius, innerRadius]));
  }

  /** What is in either. With a `smoothness` in pixels, the two melt together as they come near. */
  union(other: DistanceShape, smoothness = 0): DistanceShape {
    return this.join(other, (own, others) => smoothMinimum(own, others, smoothness));
  }

  /** What is in both. A `smoothness` in pixels softens the corners where they cross. */
  intersection(other: DistanceShape, smoothness = 0): DistanceShape {
    return this.join(other, (own, others) => -smoothMinimum(-own, -others, smoothness));
  }

  /** This with the other cut out of it. A `smoothness` in pixels softens the corners of the cut. */
  difference(other: DistanceShape, smoothness = 0): DistanceShape {
    return this.join(other, (own, others) => -smoothMinimum(-own, others, smoothness));
  }

  /** This grown by `radius` on every side, which rounds its corners. A negative radius shrinks it. */
  round(radius: number): DistanceShape {
    return DistanceShape.of((x, y) => this.distance(x, y) - radius, this.trusted);
  }

  /** A band along the edge, half inside it and half outside. */
  outline(thickness = 1): DistanceShape {
    return DistanceShape.of((x, y) => Math.abs(this.distance(x, y)) - thickness / 2, this.trusted);
  }

  /** This, so far to the right and down. */
  translate(right: number, down: number): DistanceShape {
    return DistanceShape.of((x, y) => this.distance(x - right, y - down), this.trusted);
  }

  /** This, turned clockwise about 0, 0 by an angle in radians. */
  rotate(angle: number): DistanceShape {
    const { x: cos, y: sin } = Vec.fromAngle(angle);
    return DistanceShape.of((x, y) => this.distance(x * cos + y * sin, y * cos - x * sin), this.trusted);
  }

  /** This, so many times as large about 0, 0. At 0 nothing is left, and a negative factor turns it over. */
  scale(factor: number): DistanceShape {
    if (factor === 0) return DistanceShape.of(() => Infinity);
    return DistanceShape.of((x, y) => this.distance(x / factor, y / factor) * Math.abs(factor), this.trusted);
  }

  /** The part right of 0, 0 (`"x"`), below it (`"y"`) or both (`"xy"`), with its mirror images. */
  mirror(axes: "x" | "y" | "xy"): DistanceShape {
    if (!["x", "y", "xy"].includes(axes))
      throw new RangeError(`mirror() takes "x", "y" or "xy", not ${axes}.`);
    return DistanceShape.of(
      (x, y) => this.distance(axes === "y" ? x : Math.abs(x), axes === "x" ? y : Math.abs(y)),
      this.trusted,
    );
  }

  /** Endless copies of what lies within one spacing of 0, 0. A spacing of 0 makes none along that axis. */
  repeat(spacingX: number, spacingY = spacingX): DistanceShape {
    for (const spacing of [spacingX, spacingY])
      if (spacing !== 0) positive("A spacing other than 0", spacing);
    return new DistanceShape(repeated(this.distance, spacingX, spacingY));
  }

  /** Whether a point is inside. One on the edge is not. */
  contains({ x, y }: Point): boolean {
    return this.distance(x, y) < 0;
  }

  /** Fills the pixels whose centres are inside. */
  fill(surface: Surface, color: Color): void {
    const { x: left, y: top, width, height } = visiblePart(surface);

    for (let row = 0; row < height; row++) {
      for (let column = 0; column < width; ) {
        const distance = this.distance(left + column + 0.5, top + row + 0.5);
        const leap = this.trusted ? Math.floor(Math.abs(distance)) || 1 : 1;
        const run = Math.min(leap, width - column);
        if (distance < 0) surface.fillRect(left + column, top + row, run, 1, color);
        column += run;
      }
    }
  }

  private static of(distance: Distance, trusted = true): DistanceShape {
    const shape = new DistanceShape(distance);
    shape.trusted = trusted;
    return shape;
  }

  private join(other: DistanceShape, combine: (own: number, others: number) => number): DistanceShape {
    if (!(other instanceof DistanceShape)) throw new TypeError("A DistanceShape joins only with another.");
    const trusted = this.trusted && other.trusted;
    return DistanceShape.of((x, y) => combine(this.distance(x, y), other.distance(x, y)), trusted);
  }
}
