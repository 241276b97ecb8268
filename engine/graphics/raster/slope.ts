/** Up to here, products of coordinates are exact in a double. */
const EXACT_LIMIT = 1 << 24;
const FRACTION = 0x1_0000_0000;

/**
 * A straight line as `v` for each `u`. Each value is worked out afresh and not by stepping, so a shape can
 * start at the edge of the clip and still have the pixels it would have had without one.
 */
export class Slope {
  private offset = 0;
  private rise = 0;
  private run = 1;

  /** Lays it through two points with whole, finite coordinates, where `u0 <= u1`. */
  aim(u0: number, v0: number, u1: number, v1: number): void {
    if (u0 === u1) {
      this.offset = v0;
      this.rise = 0;
      this.run = 1;
    } else if (Math.max(-u0, u1, Math.abs(v0), Math.abs(v1)) <= EXACT_LIMIT) {
      this.offset = v0 * u1 - u0 * v1;
      this.rise = v1 - v0;
      this.run = u1 - u0;
    } else {
      // Far ends cancel to nothing in doubles, so where the line crosses u = 0 is found in integers.
      const cross = BigInt(v0) * BigInt(u1) - BigInt(u0) * BigInt(v1);
      this.offset = Number((cross * BigInt(FRACTION)) / (BigInt(u1) - BigInt(u0))) / FRACTION;
      this.rise = (v1 / 2 - v0 / 2) / (u1 / 2 - u0 / 2);
      this.run = 1;
    }
  }

  at(u: number): number {
    return (this.offset + this.rise * u) / this.run;
  }
}

export function isFinitePoint(x: number, y: number): boolean {
  return Number.isFinite(x) && Number.isFinite(y);
}
