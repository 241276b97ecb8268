import type { Jobs } from "./jobs";
import { type Callable, holding, isObject } from "./site";

type Settle = (value?: unknown) => void;
type Outcome = "fulfilled" | "rejected";

interface Settlers {
  resolve: Settle;
  reject: Settle;
}

interface Reaction extends Settlers {
  fulfilled?: unknown;
  rejected?: unknown;
}

interface State {
  outcome?: Outcome;
  value?: unknown;
  reactions: Reaction[];
}

/** What a combinator makes of the results that it collects. An outcome with no entry settles it at once. */
type Collecting = Partial<Record<Outcome, (value: unknown) => unknown>>;

const STATE = Symbol("state");
const itself = (value: unknown): unknown => value;

/** The language's `Promise`, but with its state in plain sight and its jobs in the cart's own queue. */
export function promiseOn(jobs: Jobs): unknown {
  function react({ outcome, value }: State, reaction: Reaction): void {
    const job = (): void => {
      const handler = outcome && reaction[outcome];
      try {
        if (typeof handler === "function") reaction.resolve(handler(value));
        else reaction[outcome === "fulfilled" ? "resolve" : "reject"](value);
      } catch (error) {
        reaction.reject(error);
      }
    };
    jobs.add(holding({ reaction, value }, job));
  }

  function settle(promise: CartPromise, outcome: Outcome, value: unknown): void {
    const state = Object.assign(promise[STATE], { outcome, value });
    if (outcome === "rejected" && state.reactions.length === 0) jobs.unhandled.set(promise, value);
    for (const reaction of state.reactions.splice(0)) react(state, reaction);
  }

  function follow(promise: CartPromise, value: unknown): void {
    try {
      if (value === promise) throw new TypeError("Chaining cycle detected for promise");

      const then = isObject(value) ? value.then : undefined;
      if (typeof then !== "function") settle(promise, "fulfilled", value);
      else
        jobs.add(
          holding({ promise, value }, () => start(promise, (...settlers) => then.apply(value, settlers))),
        );
    } catch (error) {
      settle(promise, "rejected", error);
    }
  }

  function start(promise: CartPromise, work: (resolve: Settle, reject: Settle) => void): void {
    const once = { promise, isUsed: false };
    const only = (act: Settle): Settle =>
      holding(once, (value?: unknown) => {
        if (once.isUsed) return;
        once.isUsed = true;
        act(value);
      });

    const reject = only((reason) => settle(promise, "rejected", reason));
    try {
      work(
        only((value) => follow(promise, value)),
        reject,
      );
    } catch (error) {
      reject(error);
    }
  }

  function combine(
    inputs: Iterable<unknown>,
    collecting: Collecting,
    finish?: (results: unknown[], settlers: Settlers) => void,
  ): CartPromise {
    return new CartPromise((resolve, reject) => {
      const state = { results: [] as unknown[], left: 1, resolve, reject };
      const countDown = (): void => void (--state.left === 0 && finish?.(state.results, state));

      for (const input of inputs) {
        const index = state.results.push(undefined) - 1;
        const on = (collect: Callable | undefined, otherwise: Settle): Settle =>
          holding(state, (value?: unknown) => {
            if (!collect) return otherwise(value);
            state.results[index] = collect(value);
            countDown();
          });

        state.left++;
        CartPromise.resolve(input).then(on(collecting.fulfilled, resolve), on(collecting.rejected, reject));
      }
      countDown();
    });
  }

  class CartPromise {
    readonly [STATE]: State = { reactions: [] };

    constructor(work: (resolve: Settle, reject: Settle) => void) {
      if (typeof work !== "function")
        throw new TypeError(`Promise resolver ${String(work)} is not a function`);
      start(this, work);
    }

    get [Symbol.toStringTag](): string {
      return "Promise";
    }

    static resolve(value?: unknown): CartPromise {
      return value instanceof CartPromise ? value : new CartPromise((resolve) => resolve(value));
    }

    static reject(reason?: unknown): CartPromise {
      return new CartPromise((_, reject) => reject(reason));
    }

    static withResolvers(): Partial<Settlers> & { promise: CartPromise } {
      const settlers: Partial<Settlers> = {};
      return {
        promise: new CartPromise((resolve, reject) => Object.assign(settlers, { resolve, reject })),
        ...settlers,
      };
    }

    static all(inputs: Iterable<unknown>): CartPromise {
      return combine(inputs, { fulfilled: itself }, (results, { resolve }) => resolve(results));
    }

    static allSettled(inputs: Iterable<unknown>): CartPromise {
      const collecting: Collecting = {
        fulfilled: (value) => ({ status: "fulfilled", value }),
        rejected: (reason) => ({ status: "rejected", reason }),
      };
      return combine(inputs, collecting, (results, { resolve }) => resolve(results));
    }

    static any(inputs: Iterable<unknown>): CartPromise {
      return combine(inputs, { rejected: itself }, (errors, { reject }) =>
        reject(new AggregateError(errors, "All promises were rejected")),
      );
    }

    static race(inputs: Iterable<unknown>): CartPromise {
      return combine(inputs, {});
    }

    // biome-ignore lint/suspicious/noThenProperty: it is a promise.
    then(fulfilled?: unknown, rejected?: unknown): CartPromise {
      const state = this[STATE];
      jobs.unhandled.delete(this);
      return new CartPromise((resolve, reject) => {
        const reaction = { fulfilled, rejected, resolve, reject };
        if (state.outcome) react(state, reaction);
        else state.reactions.push(reaction);
      });
    }

    catch(rejected?: unknown): CartPromise {
      return this.then(undefined, rejected);
    }

    finally(work?: unknown): CartPromise {
      if (typeof work !== "function") return this.then();

      const after = (goOn: Callable): Callable =>
        holding({ work }, (value: unknown) =>
          CartPromise.resolve(work()).then(holding({ value }, () => goOn(value))),
        );
      return this.then(
        after(itself),
        after((reason) => {
          throw reason;
        }),
      );
    }
  }
  return Object.defineProperty(CartPromise, "name", { value: "Promise" });
}
