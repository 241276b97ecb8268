// Edits to a map's list of objects, which keep the links among them whole.
import type { MapObject, PropertyValue } from "../../../engine/base/game-data";
import { isLinkTo, type ObjectTypes, type PropertyKind } from "../../../engine/base/object-types";
import type { Point } from "../../parts/grids/grids";

type Objects = readonly MapObject[];

export function withProperty(object: MapObject, name: string, value: PropertyValue): MapObject {
  return { ...object, properties: { ...object.properties, [name]: value } };
}

export function printPoints(points: readonly Point[]): string {
  return points.map(({ x, y }) => `${x} ${y}`).join(", ");
}

export function moved(objects: Objects, indices: readonly number[], by: Point): MapObject[] {
  const moving = new Set(indices);
  return objects.map((each, at) => (moving.has(at) ? { ...each, x: each.x + by.x, y: each.y + by.y } : each));
}

/** Links to each old name lead to its new one. An empty new name takes the link away. */
function relinked(objects: Objects, names: ReadonlyMap<string, string>, types: ObjectTypes): MapObject[] {
  return objects.map((object) => {
    const kindOf = (key: string): PropertyKind | undefined =>
      types.get(object.type)?.properties.get(key)?.kind;
    const entries = Object.entries(object.properties).flatMap(([key, value]) => {
      const name = kindOf(key) === "object" && value !== "" ? names.get(String(value)) : undefined;
      return name === "" ? [] : [[key, name ?? value]];
    });
    return { ...object, properties: Object.fromEntries(entries) };
  });
}

function freeObjectName(wanted: string, taken: ReadonlySet<string>): string {
  const stem = wanted.replace(/-\d+$/, "");
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${stem}-${number}`;
  return name;
}

export function renamed(objects: Objects, index: number, name: string, types: ObjectTypes): MapObject[] {
  const old = objects[index].name;
  const named = objects.with(index, { ...objects[index], name });
  const wasTarget = objects.findIndex((each) => isLinkTo(old, each)) === index;
  return wasTarget ? relinked(named, new Map([[old, name]]), types) : named;
}

export function without(objects: Objects, indices: readonly number[], types: ObjectTypes): MapObject[] {
  const going = new Set(indices);
  const left = objects.filter((_, at) => !going.has(at));
  const lost = new Map(indices.map((at) => [objects[at].name, ""]));
  for (const { name } of left) lost.delete(name);
  return relinked(left, lost, types);
}

/** Adds copies at the end. One whose name is taken gets another, and links among the copies follow it. */
export function withCopies(objects: Objects, originals: Objects, by: Point, types: ObjectTypes): MapObject[] {
  const taken = new Set(objects.map(({ name }) => name));
  const names = new Map<string, string>();
  const copies = originals.map((object) => {
    const name = object.name && freeObjectName(object.name, taken);
    taken.add(name);
    if (!names.has(object.name)) names.set(object.name, name);
    return { ...object, name, x: object.x + by.x, y: object.y + by.y };
  });
  return [...objects, ...relinked(copies, names, types)];
}

/** Links go by name, so the target is given one if it has none of its own. */
export function linked(objects: Objects, from: number, property: string, to: number): MapObject[] {
  const taken = new Set(objects.toSpliced(to, 1).map(({ name }) => name));
  const isFirst = objects.findIndex((each) => isLinkTo(objects[to].name, each)) === to;
  const name = isFirst
    ? objects[to].name
    : freeObjectName(objects[to].name || objects[to].type || "object", taken);
  const named = objects.with(to, { ...objects[to], name });
  return named.with(from, withProperty(named[from], property, name));
}
