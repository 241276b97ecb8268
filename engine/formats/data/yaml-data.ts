// YAML 1.2's core schema, and merge keys. The tree has already bounded the aliases.
import { errorAt, isMissing, readYaml, type YamlMapping, type YamlNode, type YamlText } from "../yaml/tree";
import { checkDepth, claimKey, type DataReader, type DataValue, type DataWord } from "./data-value";

const NUMBER = /^([-+]?(\.\d+|\d+(\.\d*)?)([eE][-+]?\d+)?|0x[\da-fA-F]+|0o[0-7]+)$/;

/** What a text with no quotes stands for. */
export function plainValue(text: string): DataValue {
  if (/^(|~|null|Null|NULL)$/.test(text)) return null;
  if (/^(true|True|TRUE|false|False|FALSE)$/.test(text)) return /^t/i.test(text);
  if (/^[-+]?\.(inf|Inf|INF)$/.test(text)) return Number(text.replace(/\.inf/i, "Infinity"));
  return NUMBER.test(text) ? Number(text) : text;
}

class YamlReader {
  constructor(private readonly onWord?: (word: DataWord) => void) {}

  value(node: YamlNode, context: string, depth: number): DataValue {
    checkDepth(node.source, node.start, depth);

    // An alias's words are written at its anchor, and have been told of there.
    const reader = node.alias ? new YamlReader() : this;
    if (node.type === "list") return node.items.map((item) => reader.value(item, context, depth + 1));
    if (node.type === "mapping") return reader.object(node, context, depth);

    const value = node.style === "PLAIN" ? plainValue(node.value) : node.value;
    if (typeof value === "string") this.tell(node, context, false);
    return value;
  }

  private tell({ value, start, end, style, alias }: YamlText, context: string, isKey: boolean): void {
    if (!alias && !style.startsWith("BLOCK")) this.onWord?.({ value, start, end, isKey, context });
  }

  private object({ entries, source }: YamlMapping, context: string, depth: number): DataValue {
    const places = new Map<string, number>();
    const fields = new Map<string, DataValue>();

    for (const { key, value } of entries) {
      if (key.value === "<<" && key.style === "PLAIN") {
        for (const [name, field] of this.merged(value, context, depth))
          if (!fields.has(name)) fields.set(name, field);
      } else {
        claimKey(source, places, key.value, key.start);
        this.tell(key, context, true);
        fields.set(key.value, this.value(value, key.value, depth + 1));
      }
    }
    return Object.fromEntries(fields);
  }

  private merged(node: YamlNode, context: string, depth: number): [string, DataValue][] {
    return [this.value(node, context, depth + 1)].flat().flatMap((value) => {
      if (typeof value === "object" && value !== null && !Array.isArray(value)) return Object.entries(value);
      throw errorAt(node, '"<<" takes the keys of another mapping. Give it an alias, as in "<<: *base"');
    });
  }
}

export const readYamlData: DataReader = (source, onWord) => {
  const root = readYaml(source);
  if (isMissing(root)) throw source.error(0, "the file is empty. Write [] or {} for no data");
  return new YamlReader(onWord).value(root, "", 0);
};
