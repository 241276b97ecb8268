import { tan } from "../math/trigonometry";
import { type Point, Vec } from "../math/vec";

/**
 * A 2×3 matrix, which takes x, y to `a * x + c * y + e`, `b * x + d * y + f`. Steps happen in the order
 * that you write them. As with `Vec`, the methods change nothing, and return a new matrix.
 *
 * @example
 * const matrix = new Matrix().translate(-8, -8).rotate(angle).translate(x, y);
 */
export class Matrix {
  /** How far right a step to the right goes. */
  a: number;
  /** How far down a step to the right goes. */
  b: number;
  /** How far right a step down goes. */
  c: number;
  /** How far down a step down goes. */
  d: number;
  /** The x that 0, 0 goes to. */
  e: number;
  /** The y that 0, 0 goes to. */
  f: number;

  /** With no arguments it leaves every point where it is. */
  constructor(a = 1, b = 0, c = 0, d = 1, e = 0, f = 0) {
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
    this.e = e;
    this.f = f;
  }

  /** How many times larger it makes an area. It is negative if it mirrors. */
  get determinant(): number {
    return this.a * this.d - this.b * this.c;
  }

  /** This, and then a move. */
  translate(x: number, y: number): Matrix {
    return new Matrix(this.a, this.b, this.c, this.d, this.e + x, this.f + y);
  }

  /** This, and then a stretch away from 0, 0. A negative factor mirrors. */
  scale(x: number, y = x): Matrix {
    return this.concat(new Matrix(x, 0, 0, y));
  }

  /** This, and then a clockwise turn about 0, 0 by an angle in radians. */
  rotate(angle: number): Matrix {
    const { x, y } = Vec.fromAngle(angle);
    return this.concat(new Matrix(x, y, -y, x));
  }

  /** This, and then a slant, in radians: `x` shifts lower points to the right, and `y` points on the right down. */
  skew(x: number, y = 0): Matrix {
    return this.concat(new Matrix(1, tan(y), tan(x), 1));
  }

  /** This, and then another matrix. */
  concat(next: Matrix): Matrix {
    const { a, b, c, d, e, f } = this;
    return new Matrix(
      next.a * a + next.c * b,
      next.b * a + next.d * b,
      next.a * c + next.c * d,
      next.b * c + next.d * d,
      next.a * e + next.c * f + next.e,
      next.b * e + next.d * f + next.f,
    );
  }

  /** The matrix that undoes this one, or undefined if this one flattens everything onto a line. */
  invert(): Matrix | undefined {
    const { a, b, c, d, e, f, determinant } = this;
    if (!determinant) return undefined;

    return new Matrix(d, -b, -c, a, c * f - d * e, b * e - a * f).scale(1 / determinant);
  }

  /** Where it takes a point. */
  apply({ x, y }: Point): Vec {
    return new Vec(this.a * x + this.c * y + this.e, this.b * x + this.d * y + this.f);
  }

  /** A copy that can be changed apart from this one. */
  clone(): Matrix {
    return this.translate(0, 0);
  }
}
