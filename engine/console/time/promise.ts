// The language's `Promise`, but with its state in plain sight and its jobs in the console's own queue. Nothing here
// may have a side effect, so that an export carries it only if its cart has a use for it.
import { holding } from "../../base/holding";
import { currentScheduler } from "./current-scheduler";
import type { Scheduler } from "./scheduler";
import type { TaskGroup } from "./task-group";

type Callable = (...values: unknown[]) => unknown;
type Settle = (value?: unknown) => void;
type Outcome = "fulfilled" | "rejected";

interface Settlers {
  resolve: Settle;
  reject: Settle;
}

interface Reaction extends Settlers {
  fulfilled?: unknown;
  rejected?: unknown;
  group: TaskGroup | undefined;
}

interface State {
  scheduler: Scheduler;
  /** The one that it was made in. */
  group: TaskGroup | undefined;
  isHandled?: boolean;
  outcome?: Outcome;
  value?: unknown;
  reactions: Reaction[];
}

/** What a combinator makes of the results that it collects. An outcome with no entry settles it at once. */
type Collecting = Partial<Record<Outcome, (value: unknown) => unknown>>;

const STATE = /* @__PURE__ */ Symbol("state");
const itself = (value: unknown): unknown => value;

function stateOn(scheduler: Scheduler): State {
  return { scheduler, group: scheduler.group, reactions: [] };
}

function blank(scheduler: Scheduler): CartPromise {
  return Object.assign(Object.create(CartPromise.prototype), { [STATE]: stateOn(scheduler) });
}

/** A reason that is no `Error` has no stack, so one is made where it is first given. */
function errorFor(reason: unknown, scheduler: Scheduler): unknown {
  if (reason instanceof Error) return reason;

  if (!scheduler.lastRejection || scheduler.lastRejection.reason !== reason) {
    const text =
      typeof reason === "string" ? `"${reason}"` : Object(reason) === reason ? "an object" : String(reason);
    const error = new Error(`A promise was rejected with ${text}, and nothing caught it.`);
    scheduler.lastRejection = { reason, error };
  }
  return scheduler.lastRejection.error;
}

function react({ scheduler, outcome, value }: State, reaction: Reaction): void {
  const job = (): void => {
    const handler = outcome && reaction[outcome];
    try {
      if (typeof handler === "function") reaction.resolve(handler(value));
      else reaction[outcome === "fulfilled" ? "resolve" : "reject"](value);
    } catch (error) {
      reaction.reject(error);
    }
  };
  scheduler.addJob(holding({ reaction, value }, job), reaction.group);
}

function settle(promise: CartPromise, outcome: Outcome, value: unknown): void {
  const state = Object.assign(promise[STATE], { outcome, value });
  if (outcome === "rejected") {
    const error = errorFor(value, state.scheduler);
    if (!state.isHandled) state.scheduler.unhandled.set(promise, error);
  }
  for (const reaction of state.reactions.splice(0)) react(state, reaction);
}

function follow(promise: CartPromise, value: unknown): void {
  try {
    if (value === promise) throw new TypeError("Chaining cycle detected for promise");

    const then = Object(value) === value ? (value as { then?: unknown }).then : undefined;
    if (typeof then === "function") {
      const { scheduler, group } = promise[STATE];
      if (value instanceof Promise) scheduler.onNativePromise?.();

      const adopt = () => start(promise, (...settlers) => then.apply(value, settlers));
      scheduler.addJob(holding({ promise, value }, adopt), group);
    } else settle(promise, "fulfilled", value);
  } catch (error) {
    settle(promise, "rejected", error);
  }
}

function settlersOf(promise: CartPromise): Settlers {
  const once = { promise, isUsed: false };
  const only = (act: Settle): Settle =>
    holding(once, (value?: unknown) => {
      if (once.isUsed) return;
      once.isUsed = true;
      act(value);
    });

  return {
    resolve: only((value) => follow(promise, value)),
    reject: only((reason) => settle(promise, "rejected", reason)),
  };
}

function start(promise: CartPromise, work: (resolve: Settle, reject: Settle) => void): void {
  const { resolve, reject } = settlersOf(promise);
  try {
    work(resolve, reject);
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

export class CartPromise {
  declare readonly [STATE]: State;

  constructor(work: (resolve: Settle, reject: Settle) => void) {
    if (typeof work !== "function") throw new TypeError(`Promise resolver ${String(work)} is not a function`);
    this[STATE] = stateOn(currentScheduler());
    start(this, work);
  }

  get [Symbol.toStringTag](): string {
    return "Promise";
  }

  static get [Symbol.species](): unknown {
    // biome-ignore lint/complexity/noThisInStatic: a cart's subclass gives itself.
    return this;
  }

  static try(work: Callable, ...values: unknown[]): CartPromise {
    return new CartPromise((resolve) => resolve(work(...values)));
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
    state.isHandled = true;
    state.scheduler.unhandled.delete(this);

    const listen = (resolve: Settle, reject: Settle): void => {
      const reaction = { fulfilled, rejected, resolve, reject, group: state.scheduler.group };
      if (state.outcome) react(state, reaction);
      else state.reactions.push(reaction);
    };

    const Kind = Reflect.get(this.constructor, Symbol.species);
    if (Kind && Kind !== CartPromise) return new Kind(listen);

    const next = blank(state.scheduler);
    start(next, listen);
    return next;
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

/** A promise of this scheduler's, whichever console is current. */
export function promiseOn<Value>(
  scheduler: Scheduler,
  work: (resolve: (value: Value) => void) => void,
): Promise<Value> {
  const promise = blank(scheduler);
  work(settlersOf(promise).resolve);
  return promise as unknown as Promise<Value>;
}
