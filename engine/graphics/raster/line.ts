import type { Pen } from "./pen";
import { isFinitePoint, Slope } from "./slope";

/** A line with one pixel for each step along its longer axis, both ends included, the same either way round. */
export class Segment {
  private readonly slope = new Slope();
  private steep = false;
  private first = 0;
  private last = 0;

  aim(x0: number, y0: number, x1: number, y1: number): this {
    this.steep = Math.abs(y1 / 2 - y0 / 2) > Math.abs(x1 / 2 - x0 / 2);
    if (this.steep) this.lay(y0, x0, y1, x1);
    else this.lay(x0, y0, x1, y1);
    return this;
  }

  /** Leaves out the pixels of the segments already drawn for the same shape. */
  draw(pen: Pen, drawn?: Segment, alsoDrawn?: Segment): void {
    const { steep } = this;
    const start = Math.max(this.first, steep ? pen.top : pen.left);
    const end = Math.min(this.last + 1, steep ? pen.bottom : pen.right);

    for (let along = start; along < end; along++) {
      const across = this.across(along);
      const x = steep ? across : along;
      const y = steep ? along : across;
      if (!drawn?.covers(x, y) && !alsoDrawn?.covers(x, y)) pen.plot(x, y);
    }
  }

  private lay(u0: number, v0: number, u1: number, v1: number): void {
    this.first = Math.min(u0, u1);
    this.last = Math.max(u0, u1);
    if (u0 <= u1) this.slope.aim(u0, v0, u1, v1);
    else this.slope.aim(u1, v1, u0, v0);
  }

  private across(along: number): number {
    return Math.floor(this.slope.at(along) + 0.5);
  }

  private covers(x: number, y: number): boolean {
    const along = this.steep ? y : x;
    return along >= this.first && along <= this.last && this.across(along) === (this.steep ? x : y);
  }
}

const segment = new Segment();

export function drawLine(pen: Pen, x0: number, y0: number, x1: number, y1: number): void {
  if (pen.shows(x0, y0, 1, 1) && pen.shows(x1, y1, 1, 1)) drawInside(pen, x0 | 0, y0 | 0, x1 | 0, y1 | 0);
  else if (isFinitePoint(x0, y0) && isFinitePoint(x1, y1)) segment.aim(x0, y0, x1, y1).draw(pen);
}

/** A segment's pixels, by whole numbers alone, for a line that needs no clipping. */
function drawInside(pen: Pen, x0: number, y0: number, x1: number, y1: number): void {
  const stride = pen.store.width;
  const steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
  const run = steep ? y1 - y0 : x1 - x0;
  const rise = steep ? x1 - x0 : y1 - y0;

  const length = Math.abs(run);
  const along = (steep ? stride : 1) * (run < 0 ? -1 : 1);
  const across = (steep ? 1 : stride) * (rise < 0 ? -1 : 1);
  const gain = 2 * Math.abs(rise);
  // A pixel that is half way goes to the higher coordinate.
  let debt = rise < 0 ? length : length - 1;

  for (let done = 0, offset = y0 * stride + x0; done <= length; done++) {
    pen.put(offset);
    debt -= gain;
    const isDue = debt >> 31;
    debt += (2 * length) & isDue;
    offset += along + (across & isDue);
  }
}
