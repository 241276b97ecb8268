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

export function renamedProperty(properties: Properties, from: string, to: string): Properties {
  return Object.fromEntries(
    Object.entries(properties).map(([key, value]) => [key === from ? to : key, value]),
  );
}

export function withoutProperty(properties: Properties, name: string): Properties {
  return Object.fromEntries(Object.entries(properties).filter(([key]) => key !== name));
}
