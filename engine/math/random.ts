const WORD = 4294967296;

/**
 * Random numbers that the seed decides, the same on every machine. `game.random` is one, and
 * `Math.random()` draws from it. Make your own for a sequence that the rest of the game cannot disturb.
 *
 * @example
 * const dungeon = new Random(levelNumber);
 */
export class Random {
  // The state of Chris Doty-Humphrey's Small Fast Counting generator. Saved replays depend on its sequence.
  private a = 0;
  private b = 0;
  private c = 0;
  private counter = 1;

  /** @param seed Any number. */
  constructor(seed: number) {
    this.a = ((seed % 1) * WORD) | 0;
    this.b = seed | 0;
    this.c = Math.floor(seed / WORD) | 0;

    // Neighbouring seeds need a few rounds to part ways.
    for (let round = 0; round < 15; round++) this.next();
  }

  /**
   * Where it is in its sequence, as four whole numbers. Set it to go on from there.
   *
   * @example
   * game.storage.set("luck", game.random.state);
   * game.random.state = game.storage.get("luck", game.random.state);
   */
  get state(): readonly number[] {
    return [this.a, this.b, this.c, this.counter];
  }

  set state(state: readonly number[]) {
    if (state?.length !== 4 || !state.every(Number.isInteger))
      throw new TypeError("That is not the state of a Random.");
    [this.a, this.b, this.c, this.counter] = state;
  }

  /** A number from 0 up to, but never, 1. */
  next(): number {
    const { a, b, c } = this;
    const word = (a + b + this.counter) | 0;
    this.counter = (this.counter + 1) | 0;
    this.a = b ^ (b >>> 9);
    this.b = (c + (c << 3)) | 0;
    this.c = (((c << 21) | (c >>> 11)) + word) | 0;
    return (word >>> 0) / WORD;
  }

  /** A number from `min` up to, but never, `max`. */
  range(min: number, max: number): number {
    return min + this.next() * (max - min);
  }

  /**
   * A whole number from `min` to `max`, both included.
   *
   * @example
   * const roll = game.random.integer(1, 6);
   */
  integer(min: number, max: number): number {
    const lowest = Math.ceil(min);
    const count = Math.floor(max) - lowest + 1;
    if (!(count > 0)) throw new RangeError(`There is no whole number from ${min} to ${max}.`);
    return lowest + Math.floor(this.next() * count);
  }

  /** True with a probability from 0 (never) to 1 (always). */
  chance(probability: number): boolean {
    return this.next() < probability;
  }

  /** One of the items, which must not be empty. */
  pick<Item>(items: ArrayLike<Item>): Item {
    if (items.length === 0) throw new RangeError("There is nothing to pick from an empty list.");
    return items[this.integer(0, items.length - 1)];
  }

  /** Puts the items in a random order, in place, and returns the same array. */
  shuffle<Item>(items: Item[]): Item[] {
    for (let last = items.length - 1; last > 0; last--) {
      const other = this.integer(0, last);
      [items[last], items[other]] = [items[other], items[last]];
    }
    return items;
  }
}
