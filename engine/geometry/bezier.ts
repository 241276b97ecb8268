import type { Color } from "../graphics/color";
import type { StrokeOptions } from "../graphics/draw-options";
import type { Surface } from "../graphics/surface";
import type { Point, Vec } from "../math/vec";
import { Figure } from "./figure";
import { clamp } from "./numbers";
import { Outline } from "./outline/outline";

/** In pixels: how far the straight pieces that stand for a curve may stray from it. */
const TOLERANCE = 0.05;
/** Enough to keep to the tolerance over some ten thousand pixels. */
const MOST_PIECES = 1024;

/**
 * A curve from its first point to its last, pulled towards those between. Its bounds and collisions are
 * right to a twentieth of a pixel.
 *
 * @example
 * const jump = new Bezier([start, { x: 160, y: 0 }, end]);
 * const position = jump.pointAt(game.time % 1);
 */
export class Bezier extends Figure {
  /** Three points make a quadratic curve, and four a cubic one. It takes any number from two. */
  constructor(points: readonly Point[]) {
    super(points, 2, "Bézier curve");
  }

  /** @internal */
  get outline(): Outline {
    return new Outline(this.flatten(), false);
  }

  /** The point for an amount from 0 (its start) to 1 (its end). Equal steps are not equal distances. */
  pointAt(amount: number): Vec {
    return this.rounds(amount)[this.points.length - 1][0];
  }

  /** Which way it runs at that amount, with a length of 1. */
  directionAt(amount: number): Vec {
    // Where control points coincide the last round has no length, and an earlier one gives the direction.
    const chords = this.rounds(amount).map((round) => round[round.length - 1].subtract(round[0]));
    return (chords.findLast((chord) => chord.length > 0) ?? chords[0]).normalize();
  }

  /** The point so many pixels along it, for moving at a steady speed. It stops at the ends. */
  pointAtDistance(distance: number): Vec {
    let left = Math.max(distance, 0);

    for (const edge of this.outline.edges) {
      if (left < edge.length) return edge.pointAt(left / edge.length);
      left -= edge.length;
    }
    return this.points[this.points.length - 1].clone();
  }

  /** The two curves that it is made of, before and after an amount. */
  split(amount: number): [Bezier, Bezier] {
    const rounds = this.rounds(amount);
    const before = rounds.map((round) => round[0]);
    const after = rounds.map((round) => round[round.length - 1]).reverse();
    return [new Bezier(before), new Bezier(after)];
  }

  /** Points along it, ends included, so close that lines between them follow it. A `Polygon` can be made of them. */
  flatten(): Vec[] {
    const { points } = this;
    const degree = points.length - 1;
    const bends = points
      .slice(2)
      .map((point, index) => point.add(points[index]).distanceTo(points[index + 1].scale(2)));

    // Wang's formula.
    const needed = Math.sqrt((degree * (degree - 1) * Math.max(0, ...bends)) / (8 * TOLERANCE));
    const pieces = clamp(Math.ceil(needed) || 1, 1, MOST_PIECES);
    return [
      ...Array.from({ length: pieces }, (_, index) => this.pointAt(index / pieces)),
      points[degree].clone(),
    ];
  }

  /** Draws it, one pixel thick unless `stroke` says otherwise. */
  draw(surface: Surface, color: Color, stroke?: StrokeOptions): void {
    surface.polyline(this.flatten(), color, stroke);
  }

  /** De Casteljau's construction: each round has one point fewer, and the last is on the curve. */
  private rounds(amount: number): Vec[][] {
    let round = this.points;
    const rounds = [round];

    while (round.length > 1) {
      const previous = round;
      round = previous.slice(1).map((point, index) => previous[index].lerp(point, amount));
      rounds.push(round);
    }
    return rounds;
  }
}
