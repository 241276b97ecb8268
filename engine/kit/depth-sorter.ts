/**
 * Draws things in the order of their depth, so that what stands lower on the screen covers what is behind it.
 *
 * @example
 * const sorter = new DepthSorter();
 * sorter.add(box.bottom, () => screen.draw(hero.frame, box.x, box.y));
 * sorter.draw();
 */
export class DepthSorter {
  private waiting: { depth: number; draw: () => void }[] = [];

  /** Puts off a drawing until `draw`. A greater depth is drawn later, and equal ones in the order added. */
  add(depth: number, draw: () => void): void {
    // Browsers sort differently when a comparison gives NaN.
    if (!(depth >= -Infinity))
      throw new TypeError(`A depth is a number, such as box.bottom, and not ${depth}.`);
    this.waiting.push({ depth, draw });
  }

  /** Makes the drawings that were added, and forgets them. */
  draw(): void {
    const sorted = this.waiting.sort((one, other) => one.depth - other.depth || 0);
    this.waiting = [];
    for (const { draw } of sorted) draw();
  }
}
