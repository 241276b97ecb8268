// The TypeScript type of a data file's value, from its own shape.
import { OBJECT_TYPES_NAME } from "../../base/object-types";
import { objectTypings } from "../map/object-typings";
import type { DataValue } from "./data-value";

type Fields = { [key: string]: DataValue };

const isFields = (value: DataValue): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const LAST_CHARACTERS = [..."abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"];

// A plain index signature would let a misspelt key through. The second one here fits words that are written out,
// and neither `string` nor such a type as `line${number}`, so a wrong key gives a value that nothing accepts.
const BY_KEY = `type TortugaWord = \`\${Uncapitalize<string>}\${${LAST_CHARACTERS.map((each) => `"${each}"`).join(" | ")}}\`;
interface TortugaByKey<Value> {
  [computed: string]: Value;
  // @ts-ignore It is meant to differ from the signature above.
  [misspelt: TortugaWord]: unknown;
}
`;

/** Past this depth a type is not repeated for computed keys, since each level would double the text. */
const KEYED_DEPTH = 4;

const kindOf = (value: DataValue): string =>
  value === null ? "null" : Array.isArray(value) ? "list" : typeof value;

/**
 * Objects that stand side by side share one type, in which a key that some of them lack is optional. One whose
 * values are all of a kind can be asked for a computed key, unless it is a row of a list.
 */
function objectType(objects: Fields[], depth: number, isRow: boolean): string {
  const byKey = new Map<string, DataValue[]>();
  for (const [key, value] of objects.flatMap((object) => Object.entries(object))) {
    if (!byKey.get(key)?.push(value)) byKey.set(key, [value]);
  }
  if (byKey.size === 0) return "Record<string, any>";

  const members = [...byKey].map(([key, values]) => {
    const mark = values.length < objects.length ? "?" : "";
    return `${JSON.stringify(key)}${mark}: ${typeOfAll(values, depth + 1)}`;
  });
  const exact = `{ ${members.join("; ")} }`;

  const all = [...byKey.values()].flat();
  const isKeyed = !isRow && depth < KEYED_DEPTH && new Set(all.map(kindOf)).size === 1;
  return isKeyed ? `${exact} & TortugaByKey<${typeOfAll(all, depth + 1)}>` : exact;
}

function listType(items: DataValue[], depth: number): string {
  // An empty list shows nothing of what it will hold.
  return items.length === 0 ? "any[]" : `(${typeOfAll(items, depth, true)})[]`;
}

function typeOfAll(values: DataValue[], depth = 0, isRow = false): string {
  const types = [...new Set(values.map(kindOf))].sort().map((kind) => {
    if (kind === "object") return objectType(values.filter(isFields), depth, isRow);
    return kind === "list" ? listType(values.filter((value) => Array.isArray(value)).flat(), depth) : kind;
  });
  return types.join(" | ");
}

/** Declares the types of the wad's data, from each name's JSON. A file that could not be read allows anything. */
export function dataTypings(files: Iterable<[name: string, json: string | undefined]>): string {
  const all = new Map(files);
  const lines = Array.from(all, ([name, json]) => {
    return `  ${JSON.stringify(name)}: ${json === undefined ? "any" : typeOfAll([JSON.parse(json)])};\n`;
  });
  const objects = objectTypings(all.get(OBJECT_TYPES_NAME));
  return lines.length > 0 ? `${BY_KEY}interface TortugaData {\n${lines.join("")}}\n${objects}` : "";
}
