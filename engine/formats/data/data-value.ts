// What the readers of data files have in common.
import type { Source } from "../../problems/source";
import { quoted } from "../../problems/wording";
import { LIMITS } from "../files/limits";

export type DataValue = string | number | boolean | null | DataValue[] | { [key: string]: DataValue };

/** A text or a key in a data file, which may be the name of an asset. */
export interface DataWord {
  value: string;
  /** Of all that is written, quotes included. */
  start: number;
  end: number;
  isKey: boolean;
  /** The column or the key that it stands under. */
  context: string;
}

/** Throws a ProblemError. Warnings go to the source. */
export type DataReader = (source: Source, onWord?: (word: DataWord) => void) => DataValue;

export function checkDepth(source: Source, offset: number, depth: number): void {
  if (depth > LIMITS.yamlDepth)
    throw source.error(offset, `this is nested more than ${LIMITS.yamlDepth} deep. Flatten it`);
}

/** Notes where an object's key stands, and refuses it if the object has it already. */
export function claimKey(source: Source, places: Map<string, number>, key: string, offset: number): void {
  const first = places.get(key);
  if (first !== undefined) {
    const { line } = source.place(first);
    throw source.error(offset, `the key ${quoted(key)} is already on line ${line}. Rename or remove one`);
  }
  places.set(key, offset);
}

/** As `JSON.stringify`, but an infinity is a number so large that it reads back as one. */
export function jsonOf(value: DataValue): string {
  if (typeof value === "number") return String(value).replace("Infinity", "1e999");
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(jsonOf)}]`;
  return `{${Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}:${jsonOf(item)}`)}}`;
}
