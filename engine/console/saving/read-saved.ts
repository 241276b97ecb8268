import { Random } from "../../math/random";
import { Vec } from "../../math/vec";
import { TYPED_ARRAYS, TYPED_MARK } from "./saved-text";

function make(type: string, content: never): unknown {
  if (type === "undefined") return undefined;
  if (type === "Number") return Number(content);
  if (type === "Set") return new Set(content);
  if (type === "Map") return new Map(content);
  if (type === "Vec") return new Vec(content[0], content[1]);
  if (type === "Random") return Object.assign(new Random(0), { state: content });
  if (TYPED_ARRAYS.includes(type)) return Reflect.get(globalThis, type).from(content);
  throw new TypeError(`Saved data has no type called ${type}.`);
}

function revive(_key: string, value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;

  const entries = Object.entries(value);
  const tag = entries.find(([key]) => /^\$[^$]/.test(key));
  const made = tag ? make(tag[0].slice(1), tag[1] as never) : {};
  for (const [key, field] of entries) {
    const property = { value: field, writable: true, enumerable: true, configurable: true };
    if (key !== tag?.[0]) Object.defineProperty(made, key.replace(/^\$/, ""), property);
  }
  return made;
}

/** Throws if the text is damaged. */
export function readSaved(text: string): unknown {
  return text.startsWith(TYPED_MARK) ? JSON.parse(text.slice(TYPED_MARK.length), revive) : JSON.parse(text);
}
