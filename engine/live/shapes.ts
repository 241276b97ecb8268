// What a variable starts as, according to one build. The compiler's shapes.ts prints the code that gives these.
import { THAWED } from "./open-objects";
import { type Closure, type Holder, isObject, SITE, type Site } from "./site";

/** A value that cannot be worked out without running code that may have effects. */
export class Opaque {
  constructor(
    readonly text: string,
    readonly create: () => unknown,
    /** A class has one. */
    readonly site?: Site,
  ) {}
}

/** The objects that a shape has made itself, as against those of the game that it only names. */
const madeByShapes = new WeakSet<object>();

export function fresh(object: object): object {
  madeByShapes.add(object);
  return object;
}

export function isFresh(value: unknown): value is Holder {
  return isObject(value) && madeByShapes.has(value);
}

export function thawed(object: Holder): Holder {
  return (Object.getOwnPropertyDescriptor(object, THAWED)?.value as Holder | undefined) ?? object;
}

/** It calls no getter, and gives that in place of a value. */
export function partOf(object: object, key: PropertyKey): unknown {
  const part = Object.getOwnPropertyDescriptor(object, key);
  return part?.get ?? part?.set ?? part?.value;
}

export function isAccessor(object: object, key: PropertyKey): boolean {
  return !("value" in (Object.getOwnPropertyDescriptor(object, key) ?? { value: 0 }));
}

/** Whether `other`, which is another shape or a value of the game's, is what the shape describes. */
export function describes(
  shape: unknown,
  other: unknown,
  sameText: (before: string, after: string) => boolean,
): boolean {
  if (Object.is(shape, other)) return true;
  if (shape instanceof Opaque)
    return other instanceof Opaque && shape.site === other.site && sameText(shape.text, other.text);
  if (typeof shape === "function")
    return SITE in shape && (shape as Closure)[SITE] === (other as Closure | undefined)?.[SITE];
  if (!isFresh(shape) || !isObject(other) || Object.getPrototypeOf(shape) !== Object.getPrototypeOf(other))
    return false;

  const [keys, parts] = [Object.keys(shape), thawed(other)];
  if (keys.length !== Object.keys(other).length) return false;
  return keys.every((key) => {
    const [part, otherPart] = [partOf(shape, key), partOf(key in parts ? parts : other, key)];
    const isUnknowable = part instanceof Opaque && !isFresh(other);
    return Object.hasOwn(other, key) && (isUnknowable || describes(part, otherPart, sameText));
  });
}

/** The value itself. This runs whatever the shape left out. */
export function realize(shape: unknown): unknown {
  if (shape instanceof Opaque) return shape.create();
  if (!isFresh(shape)) return shape;

  madeByShapes.delete(shape);
  for (const key of Object.keys(shape)) if (!isAccessor(shape, key)) shape[key] = realize(shape[key]);
  return shape;
}
