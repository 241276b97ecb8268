import type { MapObject } from "../../base/game-data";
import {
  isLinkTo,
  OBJECT_TYPES_NAME,
  type PropertyType,
  readObjectTypes,
  readPoints,
  valueOn,
} from "../../base/object-types";
import type { DataFile } from "./data-file";

/** A map's objects as carts see them: with their types' defaults, and with points and links worked out. */
export class TypedObjects {
  dataFiles?: ReadonlyMap<string, DataFile>;

  private placed?: readonly MapObject[];
  private json?: string;
  private typed: readonly MapObject[] = [];

  /** It is the same list for as long as the objects and the types are the same. */
  of(placed: readonly MapObject[]): readonly MapObject[] {
    const json = this.dataFiles?.get(OBJECT_TYPES_NAME)?.json;
    if (placed === this.placed && json === this.json) return this.typed;

    const types = readObjectTypes(json);
    this.placed = placed;
    this.json = json;
    this.typed = placed.map((object) => {
      const declared = [...(types.get(object.type)?.properties ?? [])];
      if (declared.length === 0) return object;

      const values = declared.map(([name, type]) => [name, cartValue(object, name, type, placed)]);
      return { ...object, properties: { ...object.properties, ...Object.fromEntries(values) } };
    });
    return this.typed;
  }
}

function cartValue(object: MapObject, name: string, type: PropertyType, all: readonly MapObject[]): unknown {
  const value = valueOn(object, name, type);
  if (type.kind === "number" || type.kind === "flag") return value;
  if (type.kind === "text" || type.kind === "choice") return String(value);
  if (type.kind === "object") return all.find((other) => isLinkTo(value, other));

  const points = (readPoints(value) ?? []).map(({ x, y }) => ({ x: object.x + x, y: object.y + y }));
  return type.kind === "point" ? points[0] : points;
}

function copyOfValue(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOfValue);
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, copyOfValue(each)]));
}

/** A cart may change what it is given, as when it takes the next point off a path. */
export function copyOfObject(object: MapObject): MapObject {
  return { ...object, properties: copyOfValue(object.properties) as MapObject["properties"] };
}
