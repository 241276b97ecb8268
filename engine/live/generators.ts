// A running generator as plain data, which a snapshot can put back. The compiler's generator-steps.ts is the other half.
import { iteratorOver } from "./cursors";
import type { Site } from "./site";

type Method = "next" | "throw" | "return";

/** The generator's own variables are further properties, each with a dollar sign in its name. */
export class Frame {
  /** The number of the `yield` that it waits at, or 0. */
  at = 0;
  result: unknown = undefined;
  state: "new" | "waiting" | "running" | "done" = "new";

  private method: Method = "next";
  /** What goes out at a `yield`, and then what comes in. */
  private passed: unknown = undefined;
  private inner: Iterator<unknown> | undefined = undefined;

  constructor(
    readonly site: Site,
    /** It stays the same, so a generator ends on the code that it began on. */
    private readonly step: (frame: Frame) => void,
    readonly $$t: unknown,
    readonly $$u: unknown,
  ) {}

  generator(): CartGenerator {
    return new CartGenerator(this);
  }

  pause(value: unknown, at: number): void {
    this.passed = value;
    this.at = at;
  }

  delegate(source: unknown, at: number): void {
    this.inner = iteratorOver(source);
    this.pause(undefined, at);
  }

  resume(): unknown {
    this.at = 0;
    if (this.method === "throw") throw this.passed;
    return this.passed;
  }

  isReturning(): boolean {
    if (this.method === "return") this.result = this.passed;
    return this.method === "return";
  }

  proceed(method: Method, value: unknown): IteratorResult<unknown> {
    if (this.state === "running") throw new TypeError("Generator is already running");
    if (this.state === "done" || (this.state === "new" && method !== "next")) {
      this.state = "done";
      if (method === "throw") throw value;
      return { value: method === "return" ? value : undefined, done: true };
    }

    this.state = "running";
    this.method = method;
    this.passed = value;
    try {
      const answer = this.runToYield();
      this.state = answer.done ? "done" : "waiting";
      return answer;
    } catch (error) {
      this.state = "done";
      throw error;
    }
  }

  private runToYield(): IteratorResult<unknown> {
    for (;;) {
      const handedOn = this.inner && this.askInner(this.inner);
      if (handedOn) return handedOn;

      this.inner = undefined;
      this.step(this);
      if (this.at === 0) return { value: this.result, done: true };
      if (!this.inner) return { value: this.passed, done: false };
      this.method = "next";
    }
  }

  /** Undefined once it has ended, and `method` and `passed` then say how. */
  private askInner(inner: Iterator<unknown>): IteratorResult<unknown> | undefined {
    try {
      const answer = inner[this.method]?.(this.passed);
      if (!answer && this.method === "throw")
        throw new TypeError("The iterator does not provide a 'throw' method");
      if (!answer) return undefined;
      if (!answer.done) return answer;

      this.passed = answer.value;
      if (this.method === "throw") this.method = "next";
    } catch (error) {
      this.method = "throw";
      this.passed = error;
    }
    return undefined;
  }
}

const FRAME = Symbol("frame");

class CartGenerator {
  readonly [FRAME]: Frame;

  constructor(frame: Frame) {
    this[FRAME] = frame;
  }

  get [Symbol.toStringTag](): string {
    return "Generator";
  }

  next(value?: unknown): IteratorResult<unknown> {
    return this[FRAME].proceed("next", value);
  }

  throw(error?: unknown): IteratorResult<unknown> {
    return this[FRAME].proceed("throw", error);
  }

  return(value?: unknown): IteratorResult<unknown> {
    return this[FRAME].proceed("return", value);
  }
}

// It is iterable, and has whatever helpers the platform's iterators have.
Object.setPrototypeOf(CartGenerator.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].values())));
