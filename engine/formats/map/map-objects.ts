// The objects placed on a map.
import type { YAMLMap } from "yaml";
import type { MapObject, PropertyValue } from "../../base/game-data";
import { quoted } from "../../problems/wording";
import { entriesOf, Fields, textOf } from "../yaml/fields";
import { mapping, namedValues, onOneLine, unless } from "../yaml/print";
import { errorAt, type YamlNode } from "../yaml/tree";

// Stricter than YAML's numbers, so that a code such as 007 stays text.
const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]\d+)?$/;

export function readObject(node: YamlNode): MapObject {
  const fields = new Fields(node, "an object", ["type", "name", "x", "y", "width", "height", "properties"]);
  const properties = fields.optional("properties");

  return {
    type: fields.text("type", ""),
    name: fields.text("name", ""),
    x: fields.number("x", 0),
    y: fields.number("y", 0),
    width: fields.number("width", 0),
    height: fields.number("height", 0),
    properties: properties ? readProperties(properties) : {},
  };
}

export function readProperties(node: YamlNode): Record<string, PropertyValue> {
  const properties = new Map<string, PropertyValue>();
  for (const { key, value } of entriesOf(node, "properties")) {
    if (properties.has(key.value))
      throw errorAt(key, `the property ${quoted(key.value)} is given twice. Remove one`);
    properties.set(key.value, readProperty(value));
  }

  // This defines each key rather than assigning it, so "__proto__" is a property like any other.
  return Object.fromEntries(properties);
}

function readProperty(node: YamlNode): PropertyValue {
  const text = textOf(node, "a property");
  if (node.type !== "text" || node.style !== "PLAIN") return text;

  if (/^(true|false)$/i.test(text)) return text.toLowerCase() === "true";
  return NUMBER.test(text) && Number.isFinite(Number(text)) ? Number(text) : text;
}

export function objectYaml({ type, name, x, y, width, height, properties }: MapObject): YAMLMap {
  const entries = Object.entries(properties);
  return onOneLine(
    mapping({
      type,
      name: unless("", name),
      x: finite(x),
      y: finite(y),
      width: unless(0, finite(width)),
      height: unless(0, finite(height)),
      properties: entries.length > 0 ? namedValues(entries) : undefined,
    }),
  );
}

function finite(value: number): number {
  return Number.isFinite(value) ? value : 0;
}
