// The language's objects that hide what they hold, in forms that let a snapshot see it.
import { type Callable, type Holder, holding, isObject } from "./site";

/** Keys that stay weak, and can still be listed. */
class WeakKeys {
  private readonly known = new WeakSet<object>();
  private references: WeakRef<object>[] = [];

  add(key: object): void {
    if (!this.known.has(key)) this.references.push(new WeakRef(key));
    this.known.add(key);
  }

  list(): object[] {
    this.references = this.references.filter((reference) => reference.deref());
    return this.references.map((reference) => reference.deref() as object);
  }
}

const weakKeys = new WeakMap<object, WeakKeys>();

function noteKey(collection: object, key: object): void {
  const keys = weakKeys.get(collection) ?? new WeakKeys();
  weakKeys.set(collection, keys);
  keys.add(key);
}

/** The keys that it has ever had, and that are still alive. */
export function keysOfWeak(collection: object): object[] {
  return weakKeys.get(collection)?.list() ?? [];
}

export class OpenWeakMap extends WeakMap<object, unknown> {
  override set(key: object, value: unknown): this {
    super.set(key, value);
    noteKey(this, key);
    return this;
  }
}

export class OpenWeakSet extends WeakSet<object> {
  override add(key: object): this {
    super.add(key);
    noteKey(this, key);
    return this;
  }
}

/** The target and the handler of each proxy that a cart has made. */
export const proxyParts = new WeakMap<object, unknown[]>();

export const OpenProxy = new Proxy(Proxy, {
  construct(native, parts) {
    const proxy = Reflect.construct(native, parts);
    proxyParts.set(proxy, parts);
    return proxy;
  },
});

export function openBind(target: { bind: Callable }, ...values: unknown[]): unknown {
  const bound = target.bind(...values);
  return target.bind === Function.prototype.bind && isObject(bound)
    ? holding([target, values], bound)
    : bound;
}

/** Where a frozen object of tuning has its values. */
export const THAWED = Symbol("thawed");

/** `Object.freeze`, which leaves an edit a way in. */
export function openFreeze(object: Holder): Holder {
  const values: Holder = {};
  for (const [key, { value, get, set }] of Object.entries(Object.getOwnPropertyDescriptors(object))) {
    if (get || set) continue;
    values[key] = value;
    Object.defineProperty(object, key, { get: () => values[key] });
  }
  return Object.freeze(Object.defineProperty(object, THAWED, { value: values }));
}
