// Where a generator's `for … of` stands. Unlike the platform's iterators, these can be put back by a snapshot.
import type { Callable, Holder } from "./site";

type View = "keys" | "values" | "entries";
type Collection = Map<unknown, unknown> | Set<unknown>;

export abstract class Cursor {
  value: unknown = undefined;

  /** Moves to the next value, if there is one. */
  abstract advance(): boolean;

  close(): void {}

  next(): IteratorResult<unknown> {
    return this.advance() ? { value: this.value, done: false } : { value: undefined, done: true };
  }
}

class ListCursor extends Cursor {
  private index = 0;

  constructor(
    private readonly list: ArrayLike<unknown>,
    private readonly view: View,
  ) {
    super();
  }

  advance(): boolean {
    if (this.index >= this.list.length) return false;

    const index = this.index++;
    this.value =
      this.view === "values" ? this.list[index] : this.view === "keys" ? index : [index, this.list[index]];
    return true;
  }
}

let rewinds = 0;

/** To be called after a snapshot is put back, when no iterator of the platform's can be trusted. */
export function forgetIterators(): void {
  rewinds++;
}

class CollectionCursor extends Cursor {
  private readonly seen = new Set<unknown>();
  #entries?: Iterator<[unknown, unknown]>;
  #rewinds = -1;

  constructor(
    private readonly collection: Collection,
    private readonly view: View,
  ) {
    super();
  }

  advance(): boolean {
    const isLost = this.#rewinds !== rewinds;
    if (isLost || !this.#entries) this.#entries = this.collection.entries();
    this.#rewinds = rewinds;

    let next = this.#entries.next();
    while (isLost && !next.done && this.seen.has(next.value[0])) next = this.#entries.next();
    if (next.done) return false;

    this.seen.add(next.value[0]);
    this.value = this.view === "entries" ? next.value : next.value[this.view === "keys" ? 0 : 1];
    return true;
  }
}

class IteratorCursor extends Cursor {
  private isOpen = true;

  constructor(readonly iterator: Iterator<unknown>) {
    super();
  }

  advance(): boolean {
    this.isOpen = false;
    const { done, value } = this.iterator.next();
    this.value = value;
    this.isOpen = !done;
    return this.isOpen;
  }

  override close(): void {
    if (this.isOpen) this.iterator.return?.();
  }
}

class KeyCursor extends ListCursor {
  constructor(
    private readonly object: object,
    keys: string[],
  ) {
    super(keys, "values");
  }

  override advance(): boolean {
    while (super.advance()) if ((this.value as string) in this.object) return true;
    return false;
  }
}

const TypedArray: object = Object.getPrototypeOf(Uint8Array.prototype);

/** Over `source`, or with a `view` over what that method of it gives. */
export function cursorOver(source: unknown, view?: View): Cursor {
  if (typeof source === "string" && !view) return new ListCursor([...source], "values");

  const method = (source as Holder | undefined)?.[view ?? Symbol.iterator];
  const isFrom = (prototype: object): boolean => method === (prototype as Holder)[view ?? Symbol.iterator];
  if (isFrom(Array.prototype) || isFrom(TypedArray))
    return new ListCursor(source as unknown[], view ?? "values");
  if (isFrom(Map.prototype)) return new CollectionCursor(source as Collection, view ?? "entries");
  if (isFrom(Set.prototype)) return new CollectionCursor(source as Collection, view ?? "values");

  if (typeof method !== "function")
    throw new TypeError(view ? `${view} is not a function` : `${String(source)} is not iterable`);
  const given = (method as Callable).call(source);
  return view ? cursorOver(given) : new IteratorCursor(given as Iterator<unknown>);
}

/** What `yield*` hands on to. */
export function iteratorOver(source: unknown): Iterator<unknown> {
  const cursor = cursorOver(source);
  return cursor instanceof IteratorCursor ? cursor.iterator : cursor;
}

export function cursorOverKeys(source: unknown): Cursor {
  const keys: string[] = [];
  for (const key in source as object) keys.push(key);
  return new KeyCursor(Object(source), keys);
}
