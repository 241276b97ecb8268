// A project's object types, which are the data file that the wad calls "object-types".
import type { Point } from "../math/vec";
import type { MapObject, PropertyValue } from "./game-data";

export const OBJECT_TYPES_NAME = "object-types";
export const OBJECT_TYPES_KEY = "objectTypes";
export const PROPERTY_KINDS = ["number", "flag", "choice", "text", "point", "path", "object"] as const;

export type PropertyKind = (typeof PROPERTY_KINDS)[number];

export interface PropertyType {
  kind: PropertyKind;
  /** The default, as a map would write it. */
  usual: PropertyValue;
  choices: readonly string[];
}

export interface ObjectType {
  sprite?: string;
  width?: number;
  height?: number;
  properties: ReadonlyMap<string, PropertyType>;
}

export type ObjectTypes = ReadonlyMap<string, ObjectType>;

/** Told of each fault, with the keys that lead to it. */
type Complain = (keys: string[], message: string) => void;

const KIND_OF_VALUE: Record<string, PropertyKind> = { number: "number", boolean: "flag" };

function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The points of a text such as "16 0, 32 -8". Undefined if it is anything else. */
export function readPoints(value: unknown): Point[] | undefined {
  if (typeof value !== "string") return undefined;
  if (value.trim() === "") return [];

  const pairs = value.split(",").map((pair) => pair.trim().split(/\s+/).map(Number));
  const isSound = pairs.every((pair) => pair.length === 2 && pair.every(Number.isFinite));
  return isSound ? pairs.map(([x, y]) => ({ x, y })) : undefined;
}

/** Whether a property can hold a value. Any value can be read as text, or as an object's name. */
export function fits({ kind, choices }: Omit<PropertyType, "usual">, value: unknown): value is PropertyValue {
  if (kind === "number") return typeof value === "number";
  if (kind === "flag") return typeof value === "boolean";
  if (kind === "choice") return choices.includes(String(value));
  if (kind === "point") return readPoints(value)?.length === 1;
  if (kind === "path") return readPoints(value) !== undefined;
  return typeof value !== "object" && value !== undefined;
}

/** The default of a property that states none. */
export function blankValue(kind: PropertyKind, choices: readonly string[]): PropertyValue {
  const blanks = { number: 0, flag: false, choice: choices[0], point: "0 0", text: "", path: "", object: "" };
  return blanks[kind] ?? "";
}

function readFields(given: unknown, known: string[] | undefined, keys: string[], complain: Complain) {
  if (!isMapping(given)) {
    if (given !== null && given !== undefined) complain(keys, 'this must be lines of "name: value"');
    return {};
  }
  for (const key of Object.keys(given))
    if (known && !known.includes(key)) complain([...keys, key], `the keys here are ${known.join(", ")}`);
  return given;
}

function readProperty(given: unknown, keys: string[], complain: Complain): PropertyType {
  const long = isMapping(given) ? given : { default: given ?? undefined };
  const fields = readFields(long, ["kind", "default", "choices"], keys, complain);
  const choices = Array.isArray(fields.choices) ? fields.choices.map(String) : [];
  const stated = PROPERTY_KINDS.find((kind) => kind === fields.kind);
  const kind = stated ?? (choices.length > 0 ? "choice" : (KIND_OF_VALUE[typeof fields.default] ?? "text"));

  if (fields.kind !== undefined && !stated) complain(keys, `a kind is one of ${PROPERTY_KINDS.join(", ")}`);
  if (kind === "choice" && choices.length === 0) complain(keys, "a choice needs a list of choices");
  if (fits({ kind, choices }, fields.default)) return { kind, choices, usual: fields.default };

  if (fields.default !== undefined) complain(keys, `the default does not suit the kind "${kind}"`);
  return { kind, choices, usual: blankValue(kind, choices) };
}

function readType(given: unknown, keys: string[], complain: Complain): ObjectType {
  const fields = readFields(given, ["sprite", "width", "height", "properties"], keys, complain);
  const within = [...keys, "properties"];
  const properties = Object.entries(readFields(fields.properties, undefined, within, complain));

  function size(key: string): number | undefined {
    const value = fields[key];
    if (typeof value === "number" && value >= 0 && value < Infinity) return value;
    if (value !== undefined) complain([...keys, key], "a size is a number of pixels");
    return undefined;
  }

  return {
    sprite: fields.sprite ? String(fields.sprite) : undefined,
    width: size("width"),
    height: size("height"),
    properties: new Map(
      properties.map(([name, each]) => [name, readProperty(each, [...within, name], complain)]),
    ),
  };
}

/** Makes what it can of a file with faults. One without the key "objectTypes" is ordinary data, and has none. */
export function readObjectTypes(json: string | undefined, complain: Complain = () => {}): ObjectTypes {
  const file: unknown = json ? JSON.parse(json) : undefined;
  const keys = [OBJECT_TYPES_KEY];
  const types = readFields(isMapping(file) ? file[OBJECT_TYPES_KEY] : undefined, undefined, keys, complain);
  return new Map(
    Object.entries(types).map(([name, type]) => [name, readType(type, [...keys, name], complain)]),
  );
}

/** An object's own value, or the default if it has none that fits. */
export function valueOn({ properties }: MapObject, name: string, type: PropertyType): PropertyValue {
  const own = Object.hasOwn(properties, name) ? properties[name] : undefined;
  return fits(type, own) ? own : type.usual;
}

/** Whether a link's value means an object: by its name, or by the id that another editor gave it. */
export function isLinkTo(value: PropertyValue, { name, id }: MapObject): boolean {
  return value !== "" && (String(value) === name || value === id);
}
