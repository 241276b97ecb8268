// The TypeScript type of a data file's value, from its own shape.
import type { DataValue } from "./data-value";

type Fields = { [key: string]: DataValue };

const isFields = (value: DataValue): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Objects that stand side by side share one type, in which a key that some of them lack is optional. */
function objectType(objects: Fields[]): string {
  const byKey = new Map<string, DataValue[]>();
  for (const [key, value] of objects.flatMap((object) => Object.entries(object))) {
    if (!byKey.get(key)?.push(value)) byKey.set(key, [value]);
  }

  const members = [...byKey].map(
    ([key, values]) =>
      `${JSON.stringify(key)}${values.length < objects.length ? "?" : ""}: ${typeOfAll(values)}`,
  );
  return `{ ${members.join("; ")} }`;
}

function listType(items: DataValue[]): string {
  // An empty list shows nothing of what it will hold.
  return items.length === 0 ? "any[]" : `(${typeOfAll(items)})[]`;
}

function typeOfAll(values: DataValue[]): string {
  const [lists, objects] = [values.filter((value) => Array.isArray(value)), values.filter(isFields)];
  const types = new Set<string>(values.map((value) => (value === null ? "null" : typeof value)));
  types.delete("object");
  if (lists.length > 0) types.add(listType(lists.flat()));
  if (objects.length > 0) types.add(objectType(objects));
  return [...types].sort().join(" | ");
}

/** Declares the types of the wad's data, from each name's JSON. A file that could not be read allows anything. */
export function dataTypings(files: Iterable<[name: string, json: string | undefined]>): string {
  const lines = Array.from(files, ([name, json]) => {
    return `  ${JSON.stringify(name)}: ${json === undefined ? "any" : typeOfAll([JSON.parse(json)])};\n`;
  });
  return lines.length > 0 ? `interface TortugaData {\n${lines.join("")}}\n` : "";
}
