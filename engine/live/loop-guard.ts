/** How long the loops are watched, once time is up, to find the one that is at fault. */
const WATCH_MILLISECONDS = 150;

/** A loop reports once in this many turns, until time is up. It is a power of two. */
const TURNS_BETWEEN_REPORTS = 128;

/** Its stack is that of the loop. */
export class EndlessLoop extends Error {}

/** For what turns without being a loop of the cart's. It is blamed only if no such loop turns. */
export const NO_LOOP = 1e9;

function withWholeStack(make: () => EndlessLoop): EndlessLoop {
  const limits = Error as { stackTraceLimit?: number };
  const usual = limits.stackTraceLimit;
  limits.stackTraceLimit = Number.POSITIVE_INFINITY;
  const error = make();
  limits.stackTraceLimit = usual;
  return error;
}

/** Stops code that runs too long. Every loop of a cart reports here now and then. */
export class LoopGuard {
  /** Once it is set every loop throws it, so that no `catch` of the cart's can go on. */
  fault?: EndlessLoop;

  /** A loop reports when its count of turns has none of these bits. */
  mask = TURNS_BETWEEN_REPORTS - 1;

  private deadline = Number.POSITIVE_INFINITY;
  private watchedUntil = 0;
  private message = "";
  private suspect?: { error: EndlessLoop; depth: number };
  /** By function, the loops that have turned since time ran out. */
  private readonly seen = new Map<object, Set<number>>();

  /** Gives the code that runs next so many milliseconds. */
  allow(milliseconds: number, message: string): void {
    this.deadline = performance.now() + milliseconds;
    this.message = message;
    if (this.mask !== 0) return;

    this.mask = TURNS_BETWEEN_REPORTS - 1;
    this.fault = undefined;
    this.suspect = undefined;
    this.seen.clear();
  }

  /** `loop` numbers it within its function, and `nesting` is how many of that function's loops lie around it. */
  turn(site: object, loop: number, nesting: number): void {
    const now = performance.now();
    if (now < this.deadline) return;

    if (this.mask !== 0) this.watchedUntil = now + WATCH_MILLISECONDS;
    this.mask = 0;
    const loops = this.seen.get(site) ?? new Set();
    if (!this.fault && !loops.has(loop)) this.consider(nesting);
    this.seen.set(site, loops.add(loop));

    if (now > this.watchedUntil) this.fault ??= this.suspect?.error;
    if (this.fault) throw this.fault;
  }

  /** The loops inside an endless one go on turning, and those around it do not. So it is the outermost that turns. */
  private consider(nesting: number): void {
    const error = withWholeStack(() => new EndlessLoop(this.message));
    const depth = String(error.stack).split("\n").length * 1000 + nesting;
    if (!this.suspect || depth < this.suspect.depth) this.suspect = { error, depth };
  }
}
