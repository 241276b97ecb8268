import { Quaternion } from "./quaternion";
import { type Point3, Vec3 } from "./vec3";

const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

/** A 4×4 matrix, which moves, turns, stretches or projects points. The methods return a new one. */
export class Matrix4 {
  /** Sixteen numbers, row by row. The translation is at 3, 7 and 11. */
  readonly elements: readonly number[];

  /** From sixteen numbers, row by row. With none, it changes nothing. */
  constructor(elements: ArrayLike<number> = IDENTITY) {
    if (elements.length !== 16) throw new RangeError(`A Matrix4 has 16 numbers, not ${elements.length}.`);
    this.elements = Array.from(elements);
  }

  /** The matrix that scales, then turns, then moves. */
  static compose(position: Point3, rotation = new Quaternion(), scale: Point3 = new Vec3(1, 1, 1)): Matrix4 {
    const right = rotation.apply(new Vec3(scale.x, 0, 0));
    const up = rotation.apply(new Vec3(0, scale.y, 0));
    const back = rotation.apply(new Vec3(0, 0, scale.z));

    // biome-ignore format: a row a line
    return new Matrix4([
      right.x, up.x, back.x, position.x,
      right.y, up.y, back.y, position.y,
      right.z, up.z, back.z, position.z,
      0, 0, 0, 1,
    ]);
  }

  /** How many times larger it makes a volume: negative if it mirrors, and 0 if it flattens. */
  get determinant(): number {
    let sum = 0;
    for (let column = 0; column < 4; column++) sum += this.elements[column] * this.cofactor(0, column);
    return sum;
  }

  /** The matrix that does the other first, and then this. */
  multiply(other: Matrix4): Matrix4 {
    const product = IDENTITY.map((_, place) => {
      const row = place & 12;
      const column = place & 3;

      let sum = 0;
      for (let step = 0; step < 4; step++)
        sum += this.elements[row + step] * other.elements[step * 4 + column];
      return sum;
    });
    return new Matrix4(product);
  }

  /** The matrix that undoes this one. Throws if the determinant is 0. */
  invert(): Matrix4 {
    const { determinant } = this;
    if (determinant === 0) {
      throw new RangeError("A matrix that flattens space cannot be undone. Is a scale 0?");
    }
    return new Matrix4(IDENTITY.map((_, place) => this.cofactor(place & 3, place >> 2) / determinant));
  }

  /** Where a point ends up, after dividing by w. */
  apply(point: Point3): Vec3 {
    const { elements } = this;
    const w = this.dotRow(3, point) + elements[15];
    return new Vec3(
      (this.dotRow(0, point) + elements[3]) / w,
      (this.dotRow(1, point) + elements[7]) / w,
      (this.dotRow(2, point) + elements[11]) / w,
    );
  }

  /** Where a direction ends up: turned and stretched, but not moved. */
  applyToDirection(direction: Point3): Vec3 {
    return new Vec3(this.dotRow(0, direction), this.dotRow(1, direction), this.dotRow(2, direction));
  }

  /** @internal The signed determinant of what is left without a row and a column. */
  cofactor(row: number, column: number): number {
    const { elements } = this;
    const top = ((row + 1) & 3) * 4;
    const middle = ((row + 2) & 3) * 4;
    const bottom = ((row + 3) & 3) * 4;
    const a = (column + 1) & 3;
    const b = (column + 2) & 3;
    const c = (column + 3) & 3;

    const minor =
      elements[top + a] *
        (elements[middle + b] * elements[bottom + c] - elements[middle + c] * elements[bottom + b]) +
      elements[top + b] *
        (elements[middle + c] * elements[bottom + a] - elements[middle + a] * elements[bottom + c]) +
      elements[top + c] *
        (elements[middle + a] * elements[bottom + b] - elements[middle + b] * elements[bottom + a]);
    return (row + column) & 1 ? -minor : minor;
  }

  private dotRow(row: number, { x, y, z }: Point3): number {
    return this.elements[row * 4] * x + this.elements[row * 4 + 1] * y + this.elements[row * 4 + 2] * z;
  }
}
