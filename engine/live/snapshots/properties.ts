// An object's own properties, read and written back without calling a getter or a setter.
import type { Holder } from "../site";

/** Stands in the place of a value whose property is not an ordinary one. */
export class OddProperty {
  readonly #isOdd = true;

  constructor(readonly descriptor: PropertyDescriptor) {}

  /** Unlike `instanceof`, this runs none of a proxy's traps. */
  static is(value: unknown): value is OddProperty {
    return typeof value === "object" && value !== null && #isOdd in value;
  }
}

const isOdd = OddProperty.is;

/** A key and its value by turns. */
export type Properties = readonly unknown[];

const NO_PROPERTIES: Properties = [];

function contentOf(object: object, key: PropertyKey): unknown {
  const descriptor = Reflect.getOwnPropertyDescriptor(object, key) as PropertyDescriptor;
  return descriptor.writable && descriptor.enumerable && descriptor.configurable
    ? descriptor.value
    : new OddProperty(descriptor);
}

function sameContent(first: unknown, second: unknown): boolean {
  if (Object.is(first, second)) return true;
  if (!isOdd(first) || !isOdd(second)) return false;

  const [one, other] = [first.descriptor, second.descriptor];
  return Object.is(one.value, other.value) && one.get === other.get && one.set === other.set;
}

export function sameItems(first: readonly unknown[], second: readonly unknown[]): boolean {
  if (first.length !== second.length) return false;
  for (let index = 0; index < first.length; index++)
    if (!sameContent(first[index], second[index])) return false;
  return true;
}

/** It gives `last` again if that still holds. A property that was an ordinary one is taken to be one still, which is far quicker. */
export function readProperties(
  object: object,
  keys: readonly PropertyKey[],
  last = NO_PROPERTIES,
): Properties {
  let changed: unknown[] | undefined = keys.length * 2 === last.length ? undefined : [];

  for (let index = 0; index < keys.length; index++) {
    const [key, old] = [keys[index], last[index * 2 + 1]];
    const isKnown = last[index * 2] === key;
    const content = isKnown && !isOdd(old) ? (object as Holder)[key] : contentOf(object, key);

    if (!changed && !(isKnown && sameContent(content, old))) changed = last.slice(0, index * 2);
    changed?.push(key, content);
  }
  return changed ?? last;
}

/** `keys` are those that it has now. Only what differs is written, so that the object keeps its shape, and its speed. */
export function writeProperties(object: object, keys: readonly PropertyKey[], properties: Properties): void {
  let inOrder = 0;
  while (inOrder < keys.length && keys[inOrder] === properties[inOrder * 2]) inOrder++;
  for (const key of keys.slice(inOrder).reverse()) Reflect.deleteProperty(object, key);

  for (let index = 0; index < properties.length; index += 2) {
    const [key, content] = [properties[index] as PropertyKey, properties[index + 1]];
    if (index < inOrder * 2 && sameContent(contentOf(object, key), content)) continue;

    const ordinary = { value: content, writable: true, enumerable: true, configurable: true };
    Reflect.defineProperty(object, key, isOdd(content) ? content.descriptor : ordinary);
  }
}
