// Typed values out of YAML, each with a located message for when it is something else.
import { quoted, suggestion } from "../../problems/wording";
import { errorAt, isMissing, type YamlEntry, type YamlNode } from "./tree";

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const TRUTHS = new Map([
  ["true", true],
  ["yes", true],
  ["on", true],
  ["false", false],
  ["no", false],
  ["off", false],
]);

/** Our own keys and words match whatever their case or joins: `tileSize`, `tile_size`, `TileSize`. */
export function foldKey(key: string): string {
  return key.toLowerCase().replace(/[-_\s]/g, "");
}

/** Whether a place for a list or a mapping holds one of YAML's ways to say nothing. */
export function isNull(node: YamlNode): boolean {
  return node.type === "text" && node.style === "PLAIN" && /^(|~|null)$/i.test(node.value);
}

export function entriesOf(node: YamlNode, what: string): YamlEntry[] {
  if (node.type === "mapping") return node.entries;
  if (isNull(node)) return [];
  throw errorAt(node, `${what} must be lines of "name: value", with a space after each colon`);
}

export function itemsOf(node: YamlNode, what: string): YamlNode[] {
  if (node.type === "list") return node.items;
  if (isNull(node)) return [];
  throw errorAt(node, `${what} must be a list. Start each item with "- "`);
}

export function textOf(node: YamlNode, what: string): string {
  if (node.type === "text") return node.value;
  throw errorAt(node, `${what} must be one value, not a ${node.type}. Put it in quotes if it is text`);
}

export function numberOf(node: YamlNode, what: string): number {
  const text = textOf(node, what).trim();
  if (DECIMAL.test(text) && Number.isFinite(Number(text))) return Number(text);
  throw errorAt(node, `${what} must be a number such as 8 or 0.5, not ${quoted(text)}`);
}

export function numberWithin(node: YamlNode, what: string, least: number, most: number): number {
  const value = numberOf(node, what);
  if (value >= least && value <= most) return value + 0;
  throw errorAt(node, `${what} must be from ${least} to ${most}, not ${value}`);
}

export function wholeNumberOf(node: YamlNode, what: string, most: number): number {
  const text = textOf(node, what).trim();
  const value = DECIMAL.test(text) ? Number(text) : Number.NaN;
  if (Number.isInteger(value) && value >= 1 && value <= most) return value;
  throw errorAt(node, `${what} must be a whole number from 1 to ${most}, not ${quoted(text)}`);
}

export function choiceOf<Word extends string>(node: YamlNode, what: string, words: readonly Word[]): Word {
  const text = textOf(node, what);
  const word = words.find((candidate) => foldKey(candidate) === foldKey(text));
  if (word) return word;
  throw errorAt(node, `${what} cannot be ${quoted(text)}. ${suggestion(text, words)}`);
}

/** A mapping whose keys are ours. A key that is unknown or repeated is an error, since saving would drop it. */
export class Fields {
  private readonly values = new Map<string, YamlNode>();

  constructor(
    readonly node: YamlNode,
    private readonly what: string,
    keys: readonly string[],
  ) {
    for (const { key, value } of entriesOf(node, what)) {
      const name = keys.includes(key.value)
        ? key.value
        : keys.find((known) => foldKey(known) === foldKey(key.value));
      if (name === undefined) {
        throw errorAt(key, `${what} has no key ${quoted(key.value)}. ${suggestion(key.value, keys)}`);
      }
      if (this.values.has(name)) throw errorAt(key, `${quoted(key.value)} is given twice. Remove one`);
      this.values.set(name, value);
    }
  }

  optional(key: string): YamlNode | undefined {
    const node = this.values.get(key);
    return node && !isMissing(node) ? node : undefined;
  }

  required(key: string): YamlNode {
    const node = this.optional(key);
    if (node) return node;
    throw errorAt(this.values.get(key) ?? this.node, `${this.what} needs "${key}". Add it`);
  }

  /** With its accents composed, as they are when a cart asks for the name. */
  text(key: string, fallback: string): string {
    const node = this.optional(key);
    return node ? textOf(node, key).normalize() : fallback;
  }

  number(key: string, fallback: number): number {
    const node = this.optional(key);
    return node ? numberOf(node, key) : fallback;
  }

  /** The first of `words` when the key is left out. */
  choice<Word extends string>(key: string, words: readonly Word[]): Word {
    const node = this.optional(key);
    return node ? choiceOf(node, key, words) : words[0];
  }

  boolean(key: string, fallback: boolean): boolean {
    const node = this.optional(key);
    if (!node) return fallback;
    return TRUTHS.get(foldKey(textOf(node, key))) ?? choiceOf(node, key, ["true", "false"]) === "true";
  }

  list(key: string): YamlNode[] {
    const node = this.optional(key);
    return node ? itemsOf(node, key) : [];
  }

  /** A list that must have something in it. */
  filledList(key: string): YamlNode[] {
    const items = itemsOf(this.required(key), key);
    if (items.length > 0) return items;
    throw errorAt(this.required(key), `"${key}" is empty. Add at least one`);
  }
}
