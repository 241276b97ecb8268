// What compiled code calls on, and the globals that it is given.
import * as cartGlobals from "../console/cart-globals";
import type { CartConsole } from "../loading/load-cart";
import { defineClass, superReference } from "./classes";
import { cursorOver, cursorOverKeys } from "./cursors";
import { Frame } from "./generators";
import type { Helpers } from "./helper-names";
import type { LoopGuard } from "./loop-guard";
import { OpenProxy, OpenWeakMap, OpenWeakSet, openBind, openFreeze } from "./open-objects";
import type { REPLACED_GLOBALS } from "./program";
import { fresh, Opaque } from "./shapes";
import { type Callable, isObject, SCOPE, SITE, UNSET } from "./site";

export type Globals = Record<(typeof REPLACED_GLOBALS)[number], unknown>;

function ownArguments(..._: unknown[]): IArguments {
  // biome-ignore lint/complexity/noArguments: the cart asked for this very object.
  return arguments;
}

function withAccessors(object: object, rows: [PropertyKey, "get" | "set", Callable][]): object {
  for (const [key, kind, work] of rows)
    Object.defineProperty(object, key, { [kind]: work, configurable: true, enumerable: true });
  return object;
}

export function helpersFor(guard: LoopGuard, now: { tick: number }): Helpers {
  return {
    SCOPE,
    SITE,
    now,
    fresh,
    unset: UNSET,
    guard,
    accessors: withAccessors,
    bind: openBind,
    freeze: openFreeze,
    class: defineClass,
    construct: Reflect.construct,
    parent: Object.getPrototypeOf,
    super: superReference,
    cursor: cursorOver,
    keys: cursorOverKeys,
    frame: (...parts: ConstructorParameters<typeof Frame>) => new Frame(...parts),
    opaque: (...parts: ConstructorParameters<typeof Opaque>) => new Opaque(...parts),
    power: (base: number, exponent: number) =>
      typeof base === "bigint" ? base ** exponent : cartGlobals.Math.pow(base, exponent),
    made: (returned: unknown, self: unknown) => (isObject(returned) ? returned : self),
    argumentsOf: (all: IArguments, ours: number) => ownArguments(...Array.prototype.slice.call(all, ours)),
    field: (object: object, key: PropertyKey, value: unknown) =>
      Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true }),
    early(name: string) {
      throw new ReferenceError(`Cannot access '${name}' before initialization`);
    },
  };
}

export function globalsFor(console: CartConsole): Globals {
  return {
    ...cartGlobals,
    console,
    Proxy: OpenProxy,
    WeakMap: OpenWeakMap,
    WeakSet: OpenWeakSet,
  };
}
