import type { Color } from "../graphics/color";
import type { StrokeOptions } from "../graphics/draw-options";
import type { Surface } from "../graphics/surface";
import { type Point, Vec } from "../math/vec";
import { Figure } from "./figure";
import { traceArea } from "./outline/combine";
import { formOf } from "./outline/form";
import { Outline } from "./outline/outline";
import type { Rect } from "./rect";

const MOST_SIDES = 10_000;

/**
 * A closed shape with straight sides. It may be concave, run either way round, and cross itself, in which
 * case all that it winds around is inside (the non-zero rule).
 */
export class Polygon extends Figure {
  /** From three or more corners, in order. The last is joined to the first. */
  constructor(points: readonly Point[]) {
    super(points, 3, "polygon");
  }

  /** The polygon with a rectangle's corners, which unlike the rectangle can be turned. */
  static fromRect(rect: Rect): Polygon {
    return new Polygon(closedOutlineOf(rect).points);
  }

  /** A polygon with equal sides, whose corners lie `radius` from `x`, `y`. The first is straight above it. */
  static regular(x: number, y: number, radius: number, sides: number): Polygon {
    if (!(Number.isInteger(sides) && sides >= 3 && sides <= MOST_SIDES)) {
      throw new RangeError(`A regular polygon has from 3 to ${MOST_SIDES} sides, not ${sides}.`);
    }

    const corner = (index: number) => new Vec(0, -radius).rotate((2 * Math.PI * index) / sides).add({ x, y });
    return new Polygon(Array.from({ length: sides }, (_, index) => corner(index)));
  }

  /** In square pixels, provided that it does not cross itself. */
  get area(): number {
    return Math.abs(this.outline.signedArea);
  }

  /** The point on which it would balance, as a new vector. Setting it moves the polygon. */
  get center(): Vec {
    const { edges, signedArea, bounds } = this.outline;
    if (signedArea === 0) return bounds.center;

    const [first] = this.points;
    const moment = edges.reduce((sum, { from, to }) => {
      const [one, other] = [from.subtract(first), to.subtract(first)];
      return sum.add(one.add(other).scale(one.cross(other)));
    }, new Vec());
    return first.add(moment.scale(1 / (6 * signedArea)));
  }

  set center(point: Point) {
    this.moveBy(Vec.from(point).subtract(this.center));
  }

  /** @internal */
  get outline(): Outline {
    return new Outline(this.points, true);
  }

  /** Whether a point lies inside. As with a `Rect`, left and top edges count, and right and bottom ones do not. */
  contains(point: Point): boolean {
    return this.outline.contains(point);
  }

  /** The area that both cover, as a polygon for each separate part. */
  intersection(other: Polygon | Rect): Polygon[] {
    return this.combine(other, (mine, theirs) => mine && theirs);
  }

  /** The area that either covers, as a polygon for each separate part. A cut of no width leads to each hole. */
  union(other: Polygon | Rect): Polygon[] {
    return this.combine(other, (mine, theirs) => mine || theirs);
  }

  /** The area that this covers and the other does not, in the same form as a `union`. */
  difference(other: Polygon | Rect): Polygon[] {
    return this.combine(other, (mine, theirs) => mine && !theirs);
  }

  /** Draws its sides, one pixel thick unless `stroke` says otherwise. */
  draw(surface: Surface, color: Color, stroke?: StrokeOptions): void {
    surface.polygon(this.points, color, stroke);
  }

  /** Fills it with a colour. */
  fill(surface: Surface, color: Color): void {
    surface.fillPolygon(this.points, color, { rule: "nonzero" });
  }

  private combine(other: Polygon | Rect, keeps: (mine: boolean, theirs: boolean) => boolean): Polygon[] {
    const mine = this.outline;
    const theirs = closedOutlineOf(other);
    const isKept = (point: Point) => keeps(mine.contains(point), theirs.contains(point));
    return traceArea([...mine.edges, ...theirs.edges], isKept).map((points) => new Polygon(points));
  }
}

function closedOutlineOf(shape: Polygon | Rect): Outline {
  const form = formOf(shape);
  if (form instanceof Outline && form.closed) return form;
  throw new TypeError("This takes a Polygon, a Triangle or a Rect. For a circle, use Polygon.regular().");
}
