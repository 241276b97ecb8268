// An object's own properties, read and written back without calling a getter or a setter.

/** Stands in the place of a value whose property is not an ordinary one. */
export class OddProperty {
  constructor(readonly descriptor: PropertyDescriptor) {}
}

/** A key and its value by turns. */
export type Properties = readonly unknown[];

export const NO_PROPERTIES: Properties = [];

function contentOf(object: object, key: PropertyKey): unknown {
  const descriptor = Reflect.getOwnPropertyDescriptor(object, key) as PropertyDescriptor;
  return descriptor.writable && descriptor.enumerable && descriptor.configurable
    ? descriptor.value
    : new OddProperty(descriptor);
}

function sameContent(first: unknown, second: unknown): boolean {
  if (!(first instanceof OddProperty && second instanceof OddProperty)) return Object.is(first, second);

  const [one, other] = [first.descriptor, second.descriptor];
  return Object.is(one.value, other.value) && one.get === other.get && one.set === other.set;
}

export function sameItems(first: readonly unknown[], second: readonly unknown[]): boolean {
  if (first.length !== second.length) return false;
  for (let index = 0; index < first.length; index++)
    if (!sameContent(first[index], second[index])) return false;
  return true;
}

export function readProperties(object: object, keys: readonly PropertyKey[]): Properties {
  if (keys.length === 0) return NO_PROPERTIES;

  const properties: unknown[] = [];
  for (const key of keys) properties.push(key, contentOf(object, key));
  return properties;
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
    Reflect.defineProperty(object, key, content instanceof OddProperty ? content.descriptor : ordinary);
  }
}
