// The kinds of object that hold more than their properties, each with the way to read that and to write it back.
import { SimdTarget } from "../../graphics/blit/simd-target";
import { Palette } from "../../graphics/palette";
import { PixelStore } from "../../graphics/pixel-store";
import { Pen } from "../../graphics/raster/pen";
import { keysOfWeak, OpenWeakMap, OpenWeakSet } from "../open-objects";
import { type Closure, ModuleVersion, SCOPE, Site } from "../site";
import { sameItems } from "./properties";

/** A list's items are followed, and bytes are not. */
export type Contents = readonly unknown[] | Uint8Array;

export interface ObjectKind<Kind extends object = object> {
  /** The properties that count, if not all do. */
  keys?(object: Kind): PropertyKey[];
  /** It may give `last` again, if that still holds. */
  read?(object: Kind, last?: Contents): Contents;
  write?(object: Kind, contents: Contents): void;
  /** Whether it holds something that cannot be put back. */
  isSealed?: boolean;
}

/** Arrays with names in them are small, such as the result of a match. Listing a long one's keys is slow. */
const LONGEST_WITH_NAMES = 32;

const none = (): PropertyKey[] => [];
const allBut = (left: string) => (object: object) => Reflect.ownKeys(object).filter((key) => key !== left);

export const PLAIN: ObjectKind = {};
const UNCHANGING: ObjectKind = { keys: none };

function sameBytes(first: Uint8Array, second: Uint8Array): boolean {
  if (first.length !== second.length) return false;

  const [words, others] = [first, second].map(({ buffer, length }) => new Int32Array(buffer, 0, length >> 2));
  for (let index = 0; index < words.length; index++) if (words[index] !== others[index]) return false;
  for (let index = words.length * 4; index < first.length; index++)
    if (first[index] !== second[index]) return false;
  return true;
}

const ARRAY: ObjectKind<unknown[]> = {
  keys(array) {
    if (array.length > LONGEST_WITH_NAMES) return [];
    const keys = Reflect.ownKeys(array);
    return keys.slice(keys.indexOf("length") + 1);
  },
  read: (array) => (array.constructor === Array ? array.slice() : Array.from(array)),
  write(array, items) {
    if (Object.isFrozen(array)) return;
    if (array.length !== items.length) array.length = items.length;
    for (let index = 0; index < items.length; index++) {
      if (!(index in items)) delete array[index];
      else if (!Object.is(array[index], items[index]) || !(index in array)) array[index] = items[index];
    }
  },
};

function pairsOf(map: Map<unknown, unknown>): unknown[] {
  const pairs: unknown[] = [];
  Map.prototype.forEach.call(map, (value, key) => pairs.push(key, value));
  return pairs;
}

const MAP: ObjectKind<Map<unknown, unknown>> = {
  read: pairsOf,
  write(map, pairs) {
    if (sameItems(pairsOf(map), pairs as unknown[])) return;
    Map.prototype.clear.call(map);
    for (let index = 0; index < pairs.length; index += 2)
      Map.prototype.set.call(map, pairs[index], pairs[index + 1]);
  },
};

const SET: ObjectKind<Set<unknown>> = {
  read: (set) => [...Set.prototype.values.call(set)],
  write(set, items) {
    if (sameItems([...Set.prototype.values.call(set)], items as unknown[])) return;
    Set.prototype.clear.call(set);
    for (const item of items) Set.prototype.add.call(set, item);
  },
};

const WEAK_MAP: ObjectKind<OpenWeakMap> = {
  read: (map) => keysOfWeak(map).flatMap((key) => (map.has(key) ? [key, map.get(key)] : [])),
  write(map, pairs) {
    for (const key of keysOfWeak(map)) map.delete(key);
    for (let index = 0; index < pairs.length; index += 2) map.set(pairs[index] as object, pairs[index + 1]);
  },
};

const WEAK_SET: ObjectKind<OpenWeakSet> = {
  read: (set) => keysOfWeak(set).filter((key) => set.has(key)),
  write(set, keys) {
    for (const key of keysOfWeak(set)) set.delete(key);
    for (const key of keys) set.add(key as object);
  },
};

const BUFFER: ObjectKind<ArrayBuffer> = {
  read(buffer, last) {
    const bytes = buffer.byteLength > 0 ? new Uint8Array(buffer) : new Uint8Array();
    return last instanceof Uint8Array && sameBytes(bytes, last) ? last : bytes.slice();
  },
  write: (buffer, bytes) =>
    void (
      bytes.length > 0 &&
      bytes.length === buffer.byteLength &&
      new Uint8Array(buffer).set(bytes as Uint8Array)
    ),
};

/** The copy that each store's pixels were last known to be, with its version then. */
const copies = new WeakMap<PixelStore, { version: number; bytes: Uint8Array }>();

// Its version only ever rises, since caches that no snapshot sees are kept by it. So does a palette's.
const PIXELS: ObjectKind<PixelStore> = {
  keys: none,
  read(store) {
    store.stopDeferring();
    store.beginRead();
    const known = copies.get(store);
    const bytes = known?.version === store.version ? known.bytes : store.bytes.slice();
    copies.set(store, { version: store.version, bytes });
    return bytes;
  },
  write(store, contents) {
    store.deferred = undefined;
    const [known, bytes] = [copies.get(store), contents as Uint8Array];
    if (known?.version !== store.version || known.bytes !== bytes) store.copyFrom(bytes);
    copies.set(store, { version: store.version, bytes });
  },
};

const PALETTE: ObjectKind<Palette> = {
  keys: allBut("version"),
  read: () => [],
  write: (palette) => void palette.version++,
};

const PEN: ObjectKind<Pen> = {
  keys: allBut("queue"),
  read: () => [],
  write(pen) {
    pen.queue = undefined;
  },
};

/** Only a site whose code is gone from its module needs this. The others are put back with their modules. */
const SITE_KIND: ObjectKind<Site> = {
  keys: none,
  read: ({ version, index }) => [version, index],
  write: (site, [version, index]) => site.use(version as ModuleVersion, index as number),
};

/** A function of the cart's that is not a class. Its length, name and prototype are taken not to change. */
export const CLOSURE: ObjectKind = { keys: Object.keys };

const DATE: ObjectKind<Date> = {
  read: (date) => [date.getTime()],
  write: (date, [time]) => void date.setTime(time as number),
};
const VIEW: ObjectKind<ArrayBufferView> = { keys: none, read: ({ buffer }) => [buffer] };

const KINDS: readonly [{ prototype: object }, ObjectKind<never>][] = [
  [Array, ARRAY],
  [Map, MAP],
  [Set, SET],
  [OpenWeakMap, WEAK_MAP],
  [OpenWeakSet, WEAK_SET],
  [Date, DATE],
  [ArrayBuffer, BUFFER],
  [Object.getPrototypeOf(Uint8Array), VIEW],
  [DataView, VIEW],
  [PixelStore, PIXELS],
  [Palette, PALETTE],
  [Pen, PEN],
  [SimdTarget, UNCHANGING],
  [Site, SITE_KIND],
  [ModuleVersion, UNCHANGING],
];

/** Whether the platform or the engine made this function, and not the cart. */
export function isForeign(work: unknown): boolean {
  return typeof work === "function" && !Object.hasOwn(work, SCOPE as keyof Closure);
}

const byPrototype = new WeakMap<object, ObjectKind>();

function findKind(prototype: object): ObjectKind {
  const isKin = ({ prototype: other }: { prototype: object }) =>
    other === prototype || Object.prototype.isPrototypeOf.call(other, prototype);
  const tag = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag)?.value;
  if (/ Iterator$|^Iterator Helper$|^WebAssembly\.(Memory|Instance)$/.test(String(tag)))
    return { isSealed: true };
  return (KINDS.find(([type]) => isKin(type))?.[1] as ObjectKind | undefined) ?? PLAIN;
}

export function kindOf(object: object, prototype: object | null): ObjectKind {
  // The prototype of a class that extends Map is no map.
  if (!prototype || prototype === Object.prototype || Object.hasOwn(object, "constructor")) return PLAIN;

  if (!byPrototype.has(prototype)) byPrototype.set(prototype, findKind(prototype));
  return byPrototype.get(prototype) as ObjectKind;
}
