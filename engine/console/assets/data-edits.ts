// Brings an edit of a data file into the objects and lists that a cart holds. Only what differs between the
// file's two versions is written, so what the cart has changed elsewhere stays. `Reflect` does the writing,
// since it passes over what a cart has frozen.

type Fields = Record<string, unknown>;

const isObject = (value: unknown): value is Fields => typeof value === "object" && value !== null;

/** Every object and list of a value, in the file's order. */
export function objectsIn(value: unknown, found: object[] = []): object[] {
  if (isObject(value)) {
    found.push(value);
    for (const item of Object.values(value)) objectsIn(item, found);
  }
  return found;
}

/** It defines, since to assign to a key called `__proto__` would change the prototype. */
function put(target: object, key: string | number, value: unknown): void {
  Reflect.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
}

/** Ways to tell that two items of a list are one, the surest first: all of it, its name, and then its turn. */
const LIKENESSES: ((item: Fields) => unknown)[] = [
  (item) => JSON.stringify(item),
  (item) => JSON.stringify(item.id ?? item.name ?? Object.values(item)[0]),
  (item) => Array.isArray(item),
];

/** For each object of `after`, the one of `before` that it is a later version of. */
function pairItems(before: unknown[], after: unknown[]): Map<unknown, Fields> {
  const pairs = new Map<unknown, Fields>();
  const unpaired = new Set(before.filter(isObject).reverse());

  for (const likeness of LIKENESSES) {
    const alike = new Map<unknown, Fields[]>();
    for (const item of unpaired) {
      if (!alike.get(likeness(item))?.push(item)) alike.set(likeness(item), [item]);
    }

    for (const item of after) {
      const earlier = isObject(item) && !pairs.has(item) && alike.get(likeness(item))?.pop();
      if (!earlier) continue;
      pairs.set(item, earlier);
      unpaired.delete(earlier);
    }
  }
  return pairs;
}

/** A list that the cart has shuffled or taken from loses what the file lost, and gains the rest in its place. */
function editChangedList(held: unknown[], was: unknown[], now: unknown[]): unknown[] {
  const surplus = new Map<unknown, number>();
  for (const item of was) surplus.set(item, (surplus.get(item) ?? 0) + 1);

  function take(item: unknown): boolean {
    const count = surplus.get(item) ?? 0;
    surplus.set(item, count - 1);
    return count > 0;
  }

  const added = now.filter((item) => !take(item));
  return held.flatMap((item) => (take(item) ? added.splice(0, 1) : [item])).concat(added);
}

class Edit {
  /** The cart's object for each one of the file, in either version. */
  constructor(private readonly held: Map<unknown, object>) {}

  heldFor(value: unknown): unknown {
    return this.held.get(value) ?? value;
  }

  /** Gives what the cart is to have for `after`. */
  apply(before: unknown, after: unknown): unknown {
    const target = this.held.get(before);
    if (!target || !isObject(after) || Array.isArray(before) !== Array.isArray(after)) return after;

    this.held.set(after, target);
    if (Array.isArray(after)) this.editList(target as unknown[], before as unknown[], after);
    else this.editFields(target as Fields, before as Fields, after);
    return target;
  }

  private editFields(target: Fields, before: Fields, after: Fields): void {
    const [oldKeys, keys] = [Object.keys(before), Object.keys(after)];
    for (const key of oldKeys) if (!Object.hasOwn(after, key)) Reflect.deleteProperty(target, key);

    for (const key of keys) {
      const earlier = Object.hasOwn(before, key) ? before[key] : undefined;
      const value = this.apply(earlier, after[key]);
      if (value !== this.heldFor(earlier)) put(target, key, value);
    }

    if (keys.every((key, index) => key === oldKeys[index])) return;
    for (const key of keys) {
      const value = target[key];
      if (Object.hasOwn(target, key) && Reflect.deleteProperty(target, key)) put(target, key, value);
    }
  }

  private editList(target: unknown[], before: unknown[], after: unknown[]): void {
    const pairs = pairItems(before, after);
    const was = before.map((item) => this.heldFor(item));
    const now = after.map((item) => this.apply(pairs.get(item), item));

    const isAsItWas = target.length === was.length && was.every((item, index) => item === target[index]);
    const items = isAsItWas ? now : editChangedList(target, was, now);
    for (const [index, item] of items.entries()) Reflect.set(target, index, item);
    Reflect.set(target, "length", items.length);
  }
}

/** `objects` are the cart's, one for each of `objectsIn` the old JSON. It gives the same for the new. */
export function editInPlace(
  objects: readonly object[],
  oldJson: string,
  json: string,
): { value: unknown; objects: object[] } {
  const [before, after]: unknown[] = [JSON.parse(oldJson), JSON.parse(json)];
  const edit = new Edit(new Map(objectsIn(before).map((object, index) => [object, objects[index]])));
  const value = edit.apply(before, after);
  return { value, objects: objectsIn(after).map((object) => edit.heldFor(object) as object) };
}
