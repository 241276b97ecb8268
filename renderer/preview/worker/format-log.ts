// Turns what a cart logs into text, much as Node does, so that it reads alike in a headless run.
import { LONGEST_TEXT } from "../messages/limits";

const DEEPEST = 3;
const MOST_MEMBERS = 40;
const LINE_WIDTH = 60;

/** The bundler puts an underscore before the name of a class that refers to itself. */
function nameOf(value: object): string {
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  return typeof name === "string" ? name.replace(/^_/, "") : "Object";
}

function firstOf<Item>(items: Iterable<Item>, total: number, describe: (item: Item) => string): string[] {
  const members: string[] = [];
  for (const item of items) {
    if (members.length === MOST_MEMBERS) return [...members, `… ${total - MOST_MEMBERS} more`];
    members.push(describe(item));
  }
  return members;
}

function enclose(open: string, members: string[], close: string): string {
  if (members.length === 0) return open + close;

  const line = members.join(", ");
  const flowing = close === "]" && members.every((member) => member.length < 16);
  if (flowing || (line.length <= LINE_WIDTH && !line.includes("\n"))) return `${open} ${line} ${close}`;
  return `${open}\n  ${members.join(",\n").replaceAll("\n", "\n  ")}\n${close}`;
}

/** A getter is not called, since it could change the game. */
function describeProperty(owner: object, key: string, inner: (value: unknown) => string): string {
  const property = Object.getOwnPropertyDescriptor(owner, key);
  const label = /^[\p{L}_$][\p{L}\d_$]*$/u.test(key) ? key : JSON.stringify(key);
  return `${label}: ${property?.get ? "[Getter]" : inner(property?.value)}`;
}

function describeObject(value: object, inner: (value: unknown) => string): string {
  const name = nameOf(value);
  if (Array.isArray(value)) return enclose("[", firstOf(value, value.length, inner), "]");
  if (value instanceof Set) return enclose(`Set(${value.size}) {`, firstOf(value, value.size, inner), "}");
  if (value instanceof Map) {
    const members = firstOf(value, value.size, ([key, member]) => `${inner(key)} => ${inner(member)}`);
    return enclose(`Map(${value.size}) {`, members, "}");
  }
  if (ArrayBuffer.isView(value) && !(value instanceof DataView)) {
    const numbers = value as Uint8Array;
    return enclose(`${name}(${numbers.length}) [`, firstOf(numbers, numbers.length, inner), "]");
  }

  const keys = Object.keys(value);
  const members = firstOf(keys, keys.length, (key) => describeProperty(value, key, inner));
  return enclose(name === "Object" ? "{" : `${name} {`, members, "}");
}

function describe(value: unknown, outer: readonly object[], budget: { values: number }): string {
  budget.values--;
  if (typeof value === "string") return JSON.stringify(value.slice(0, LONGEST_TEXT));
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return value.name ? `[Function ${value.name}]` : "[Function]";
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : String(value);

  if (value instanceof Error || value instanceof RegExp) return String(value);
  if (value instanceof Date) return value.toJSON() ?? "Invalid Date";
  if (outer.includes(value)) return "[Circular]";
  if (outer.length === DEEPEST || budget.values < 0) return `[${nameOf(value)}]`;
  return describeObject(value, (member) => describe(member, [...outer, value], budget));
}

function formatValue(value: unknown): string {
  try {
    return typeof value === "string" ? value : describe(value, [], { values: 1000 });
  } catch {
    return "[unreadable]";
  }
}

/** Fills `%s` and its kin in a leading text, using up the values. */
function fillPlaceholders(pattern: string, values: unknown[]): string {
  return pattern.replace(/%[sdifoOc%]/g, (placeholder) => {
    if (placeholder === "%%") return "%";
    if (values.length === 0) return placeholder;

    const value = values.shift();
    if (placeholder === "%c") return "";
    return formatValue(placeholder === "%i" && typeof value === "number" ? Math.trunc(value) : value);
  });
}

function shortened(text: string): string {
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT - 1)}…` : text;
}

export function formatLog(values: readonly unknown[]): string {
  if (values.length === 0) return "";

  const [first, ...rest] = values;
  const lead =
    typeof first === "string" && rest.length > 0 ? fillPlaceholders(first, rest) : formatValue(first);
  return shortened([lead, ...rest.map(formatValue)].join(" "));
}
