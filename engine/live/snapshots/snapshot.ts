// The state of a game at one moment. Nothing is cloned: it notes what each object holds, and later writes that back
// into the same objects. So closures, and all that refer to each other, stay as they are.

import { forgetIterators } from "../cursors";
import { proxyParts } from "../open-objects";
import type { Closure } from "../site";
import { isObject, SCOPE, SITE, Site } from "../site";
import { CLOSURE, type Contents, isForeign, kindOf, type ObjectKind } from "./kinds";
import { OddProperty, type Properties, readProperties, sameItems, writeProperties } from "./properties";

interface Entry {
  kind: ObjectKind;
  properties: Properties;
  contents?: Contents;
}

const BYTES_AN_OBJECT = 48;
const BYTES_AN_ENTRY = 96;
const BYTES_AN_ITEM = 8;

/** A page dies with no word at a few times this, and a snapshot doubles what a game holds. */
const MOST_MEGABYTES = 768;

/** The names that the platform has in `globalThis`. Any others are a cart's. */
const PLATFORM_NAMES = new Set(Reflect.ownKeys(globalThis));

const GLOBALS: ObjectKind = {
  keys: (object) =>
    Reflect.ownKeys(object).filter((key) => typeof key === "string" && !PLATFORM_NAMES.has(key)),
};
const PROXY: ObjectKind = { keys: () => [], read: (proxy) => proxyParts.get(proxy) ?? [] };

const EMPTY: Entry = { kind: PROXY, properties: [] };

function canChange(object: object, unchanging: WeakSet<object>): boolean {
  if (typeof object === "function") return !isForeign(object);
  return !(object instanceof Site && object.version.isCurrent) && !unchanging.has(object);
}

const cartPrototypes = new WeakMap<object, boolean>([[Object.prototype, false]]);

function isCarts(prototype: object): boolean {
  let isIt = cartPrototypes.get(prototype);
  if (isIt === undefined) {
    isIt = !isForeign(Object.getOwnPropertyDescriptor(prototype, "constructor")?.value);
    cartPrototypes.set(prototype, isIt);
  }
  return isIt;
}

function kindFor(object: object): ObjectKind {
  if (object === globalThis) return GLOBALS;
  if (proxyParts.has(object)) return PROXY;
  if (typeof object === "function" && (object as Closure)[SITE]?.outline.kind !== "class") return CLOSURE;
  return kindOf(object, Object.getPrototypeOf(object));
}

function keysOf(object: object, { keys }: ObjectKind): PropertyKey[] {
  return keys ? keys(object) : Reflect.ownKeys(object);
}

function sameContents(first?: Contents, second?: Contents): boolean {
  return first === second || (Array.isArray(first) && Array.isArray(second) && sameItems(first, second));
}

export class Snapshot {
  /** About what it takes beside the one before it, with which it shares all that has not changed. */
  bytes = 0;
  /** About what the game holds. */
  wholeBytes = 0;
  /** How many of the game's numbers are NaN. */
  lostNumbers = 0;
  /** False if the game holds something that cannot be put back, such as one of the platform's iterators. */
  isExact = true;

  private readonly entries = new Map<object, Entry>();

  /** It takes all that can be reached from `roots`, but for what `unchanging` has. It throws if that is too much. */
  constructor(roots: readonly unknown[], unchanging: WeakSet<object>, previous?: Snapshot) {
    const pending: object[] = [globalThis];
    const { entries } = this;
    entries.set(globalThis, EMPTY);

    const follow = (value: unknown): void => {
      if (typeof value === "number") {
        if (Number.isNaN(value)) this.lostNumbers++;
      } else if (OddProperty.is(value)) {
        const { descriptor } = value;
        for (const part of [descriptor.value, descriptor.get, descriptor.set]) follow(part);
      } else if (
        isObject(value) &&
        !entries.has(value) &&
        (proxyParts.has(value) || canChange(value, unchanging))
      ) {
        entries.set(value, EMPTY);
        pending.push(value);
      }
    };

    for (const root of roots) follow(root);
    for (const object of pending) {
      const entry = this.read(object, follow, previous?.entries.get(object));
      const { properties, contents } = entry;
      entries.set(object, entry);
      for (let index = 1; index < properties.length; index += 2) follow(properties[index]);
      if (Array.isArray(contents)) for (const item of contents) follow(item);
    }
  }

  objects(): Iterable<object> {
    return this.entries.keys();
  }

  restore(): void {
    for (const [object, { kind, properties, contents }] of this.entries) {
      if (contents) kind.write?.(object, contents);
      writeProperties(object, keysOf(object, kind), properties);
    }
    forgetIterators();
  }

  private read(object: object, follow: (value: unknown) => void, last?: Entry): Entry {
    const kind = last?.kind ?? kindFor(object);
    if (kind === CLOSURE) {
      follow((object as Closure)[SCOPE]);
      follow((object as Closure)[SITE]);
    } else if (kind !== GLOBALS && kind !== PROXY) {
      const prototype: object | null = Object.getPrototypeOf(object);
      if (prototype && isCarts(prototype)) follow(prototype);
    }
    this.isExact &&= !kind.isSealed;
    this.bytes += BYTES_AN_OBJECT;

    const properties = readProperties(object, keysOf(object, kind), last?.properties);
    const contents = kind.read?.(object, last?.contents);
    const size = contents instanceof Uint8Array ? contents.length : (contents?.length ?? 0) * BYTES_AN_ITEM;
    const bytes = BYTES_AN_ENTRY + properties.length * BYTES_AN_ITEM + size;

    this.wholeBytes += bytes;
    if (this.wholeBytes > MOST_MEGABYTES * 2 ** 20)
      throw new Error(
        `The game was stopped because it holds over ${MOST_MEGABYTES} MB of memory. Look for a list that grows without end.`,
      );
    if (last && properties === last.properties && sameContents(contents, last.contents)) return last;

    this.bytes += bytes;
    return { kind, properties, contents };
  }
}
