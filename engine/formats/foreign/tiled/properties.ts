import type { Properties, PropertyValue } from "../../../base/game-data";
import { isFields, type Part } from "./part";

type Entry = [string, PropertyValue];

const DEEPEST_MEMBER = 16;

/** A class's members, and a list's items, are named with dots: "loot.gold". */
function flattened(name: string, value: unknown, depth = 0): Entry[] {
  if (typeof value !== "object") return value === undefined ? [] : [[name, value as PropertyValue]];
  if (value === null || depth > DEEPEST_MEMBER) return [];

  // In JSON, each item of a list has its value beside its type.
  const members = Array.isArray(value)
    ? value.map((item) => (isFields(item) && "value" in item ? item.value : item))
    : value;
  return Object.entries(members).flatMap(([key, member]) => flattened(`${name}.${key}`, member, depth + 1));
}

function entriesOf(property: Part, depth = 0, name = property.text("name")): Entry[] {
  const type = property.text("type");

  if (type === "list" && !Array.isArray(property.fields.value)) {
    const items = depth < DEEPEST_MEMBER ? property.list("items", "item") : [];
    return items.flatMap((item, index) => entriesOf(item, depth + 1, `${name}.${index}`));
  }
  if (type === "bool") return [[name, property.flag("value")]];
  if (["int", "float", "object"].includes(type)) return [[name, Number(property.text("value")) || 0]];
  if (type !== "class" || isFields(property.fields.value))
    return flattened(name, property.fields.value ?? "");

  const members = depth < DEEPEST_MEMBER ? property.list("properties", "property") : [];
  return members
    .flatMap((member) => entriesOf(member, depth + 1))
    .map(([member, value]) => [`${name}.${member}`, value]);
}

export function propertiesOf(part: Part): Properties {
  // Before Tiled 1.2, JSON had them by name.
  const { properties } = part.fields;
  if (isFields(properties))
    return Object.fromEntries(Object.entries(properties).flatMap(([name, value]) => flattened(name, value)));

  return Object.fromEntries(part.list("properties", "property").flatMap((property) => entriesOf(property)));
}

/** Tiles and objects have it as "type" in every version but 1.9. */
export function classOf(part: Part): string {
  return part.text("class") || part.text("type");
}

/** The classes, and the names of the true properties. Early versions of Tiled had only text for these. */
export function flagsOf(classes: readonly string[], properties: Properties): string[] {
  const named = Object.keys(properties).filter((name) => String(properties[name]) === "true");
  return [...new Set([...classes, ...named])].filter(Boolean);
}
