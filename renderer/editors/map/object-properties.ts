import type { MapObject, PropertyValue } from "../../../engine/base/game-data";

type Properties = MapObject["properties"];

/** Numbers, true and false are themselves. Anything else is text, and quotes make text of those too. */
export function readValue(typed: string): PropertyValue {
  const text = typed.trim();
  if (text === "true" || text === "false") return text === "true";
  if (/^-?\d+(\.\d+)?(e[+-]?\d+)?$/.test(text) && Number.isFinite(Number(text))) return Number(text);
  return /^"(.*)"$/s.exec(text)?.[1] ?? text;
}

/** What `readValue` reads as the value. */
export function showValue(value: PropertyValue): string {
  return readValue(String(value)) === value ? String(value) : `"${value}"`;
}

/** Why the property `from` cannot be called `to`, if it cannot. */
export function nameComplaint(properties: Properties, from: string, to: string): string | undefined {
  if (to === from) return undefined;
  if (to === "") return "A property needs a name.";
  // JavaScript puts such keys first, which would move the row from under the cursor.
  if (/^\d+$/.test(to)) return "A name cannot be a number alone.";
  return Object.hasOwn(properties, to) ? "Another property has that name." : undefined;
}

export function renamedProperty(properties: Properties, from: string, to: string): Properties {
  return Object.fromEntries(
    Object.entries(properties).map(([key, value]) => [key === from ? to : key, value]),
  );
}

export function withoutProperty(properties: Properties, name: string): Properties {
  return Object.fromEntries(Object.entries(properties).filter(([key]) => key !== name));
}
