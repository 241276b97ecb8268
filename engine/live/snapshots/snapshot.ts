// The state of a game at one moment. Nothing is cloned: it notes what each object holds, and later writes that back
// into the same objects. So closures, and all that refer to each other, stay as they are.
import { forgetIterators } from "../cursors";
import { proxyParts } from "../open-objects";
import { type Contents, isForeign, kindOf, type ObjectKind } from "./kinds";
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
    const pending = new Set<object>([globalThis]);
    const follow = (value: unknown): void => {
      if (typeof value === "number") {
        if (Number.isNaN(value)) this.lostNumbers++;
      } else if (typeof value === "function" || (typeof value === "object" && value !== null)) {
        if (proxyParts.has(value)) pending.add(value);
        else if (value instanceof OddProperty)
          [value.descriptor.value, value.descriptor.get, value.descriptor.set].forEach(follow);
        else if (!isForeign(value) && !unchanging.has(value)) pending.add(value);
      }
    };

    roots.forEach(follow);
    for (const object of pending) {
      const entry = this.read(object, follow, previous?.entries.get(object));
      this.entries.set(object, entry);
      entry.properties.forEach(follow);
      if (Array.isArray(entry.contents)) entry.contents.forEach(follow);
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
    let kind = object === globalThis ? GLOBALS : PROXY;
    if (object !== globalThis && !proxyParts.has(object)) {
      const prototype: object | null = Object.getPrototypeOf(object);
      kind = kindOf(object, prototype);
      if (
        prototype &&
        prototype !== Object.prototype &&
        !isForeign(Object.getOwnPropertyDescriptor(prototype, "constructor")?.value)
      )
        follow(prototype);
    }
    this.isExact &&= !kind.isSealed;
    this.bytes += BYTES_AN_OBJECT;

    const [properties, contents] = [
      readProperties(object, keysOf(object, kind)),
      kind.read?.(object, last?.contents),
    ];
    const size = contents instanceof Uint8Array ? contents.length : (contents?.length ?? 0) * BYTES_AN_ITEM;
    const bytes = BYTES_AN_ENTRY + properties.length * BYTES_AN_ITEM + size;

    this.wholeBytes += bytes;
    if (this.wholeBytes > MOST_MEGABYTES * 2 ** 20)
      throw new Error(
        `The game was stopped because it holds over ${MOST_MEGABYTES} MB of memory. Look for a list that grows without end.`,
      );
    if (last && sameItems(properties, last.properties) && sameContents(contents, last.contents)) return last;

    this.bytes += bytes;
    return { kind, properties, contents };
  }
}
