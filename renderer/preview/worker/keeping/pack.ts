import { Surface } from "../../../../engine/graphics/surface";
import type { KeptObject, KeptState, KeptValue } from "../../messages/kept-value";

export function classNameOf(value: object): string {
  return Object.getPrototypeOf(value)?.constructor?.name ?? "Object";
}

/** Writes the kept values down as plain data. */
export function packKept(
  values: ReadonlyMap<string, object>,
  shared: ReadonlyMap<string, object>,
  tick: number,
): KeptState {
  const sharedNames = new Map([...shared].reverse().map(([name, object]) => [object, name]));
  const ids = new Map<object, number>();

  function pack(value: unknown): KeptValue {
    const uncopyable = value instanceof Promise || value instanceof WeakMap || value instanceof WeakSet;
    if (typeof value === "function" || typeof value === "symbol" || uncopyable) return { is: "own" };
    if (typeof value !== "object" || value === null) return { is: "plain", value };

    const name = sharedNames.get(value);
    if (name !== undefined) return { is: "shared", name };
    if (Symbol.iterator in value && "next" in value) return { is: "own" };

    if (!ids.has(value)) ids.set(value, ids.size);
    return { is: "object", id: ids.get(value) ?? 0 };
  }

  /** Getters are left out: they are the new build's to work out. */
  function fieldsOf(object: object): [string, KeptValue][] {
    const fields = Object.entries(Object.getOwnPropertyDescriptors(object));
    return fields
      .filter(([, field]) => "value" in field && field.enumerable)
      .map(([key, field]) => [key, pack(field.value)]);
  }

  function describe(object: object): KeptObject {
    const className = classNameOf(object);
    if (Array.isArray(object)) return { type: "array", items: Array.from(object, pack) };
    if (object instanceof Set) return { type: "set", items: [...object].map(pack) };
    if (object instanceof Map)
      return { type: "map", entries: [...object].map(([key, value]) => [pack(key), pack(value)]) };
    if (ArrayBuffer.isView(object) || object instanceof Date || object instanceof RegExp)
      return { type: "copy", value: object };
    if (!(object instanceof Surface)) return { type: "fields", className, fields: fieldsOf(object) };

    const { pen: _, ...own } = object;
    return { type: "surface", className, picture: object.toPicture(), fields: fieldsOf(own) };
  }

  const packed = [...values].map(([name, value]): [string, KeptValue] => [name, pack(value)]);

  // Describing one object adds those that it holds to the table, and the loop reaches them in turn.
  const objects: KeptObject[] = [];
  for (const object of ids.keys()) objects.push(describe(object));
  return { tick, values: packed, objects };
}
