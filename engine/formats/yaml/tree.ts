// YAML as the formats see it: text, lists and mappings that know where they stand in the file.
import { isAlias, isMap, isPair, isScalar, type Pair, type ParsedNode, type Scalar } from "yaml";
import type { ProblemError } from "../../problems/problem";
import { endOfLine, type Region, type Source } from "../../problems/source";
import { quoted } from "../../problems/wording";
import { LIMITS } from "../files/limits";
import { composeYaml } from "./compose";

interface Placed {
  source: Source;
  start: number;
  /** Just past its last value, before any comment. */
  end: number;
  /** Whether the file has an alias here, which `start` and `end` then enclose. */
  alias?: boolean;
}

export interface YamlText extends Placed {
  type: "text";
  value: string;
  style: Scalar.Type;
}

export interface YamlList extends Placed {
  type: "list";
  items: YamlNode[];
}

export interface YamlEntry {
  key: YamlText;
  value: YamlNode;
}

export interface YamlMapping extends Placed {
  type: "mapping";
  flow: boolean;
  entries: YamlEntry[];
}

export type YamlNode = YamlText | YamlList | YamlMapping;

export function readYaml(source: Source): YamlNode {
  return new TreeBuilder(source).build(composeYaml(source).contents, 0);
}

export function errorAt(node: YamlNode, message: string): ProblemError {
  return node.source.error(node.start, message);
}

/** Whether nothing at all was written here. */
export function isMissing(node: YamlNode): boolean {
  return node.type === "text" && node.style === "PLAIN" && node.value === "";
}

/** The characters between a text's quotes, or below its `|`, with their indentation. */
export function regionOf({ source, start, end, style, value, alias }: YamlText): Region {
  const block = style === "BLOCK_LITERAL" || style === "BLOCK_FOLDED";
  const quote = style === "QUOTE_SINGLE" || style === "QUOTE_DOUBLE" ? 1 : 0;
  const offset = block ? endOfLine(source.text, start) + 1 : start + quote;
  const text = source.text.slice(offset, end - quote);

  const respelt = alias || (quote === 1 && /['\\]/.test(text));
  return respelt ? { text: value, offset: start, exact: false } : { text, offset, exact: true };
}

/** What a part of the file would come to with its aliases written out. */
interface Weight {
  values: number;
  characters: number;
}

class TreeBuilder {
  private readonly anchors = new Map<string, { node: YamlNode; weight: Weight }>();
  private readonly total: Weight = { values: 0, characters: 0 };
  private aliases = 0;

  constructor(private readonly source: Source) {}

  /** `near` stands in for the place of a value that was left out. */
  build(parsed: ParsedNode | null, near: number): YamlNode {
    if (!parsed)
      return { type: "text", source: this.source, start: near, end: near, value: "", style: "PLAIN" };
    if (isAlias(parsed)) return this.resolve(parsed.source, parsed.range[0], parsed.range[1]);

    const { values, characters } = this.total;
    const node = this.convert(parsed);
    this.total.values++;
    if (node.type === "text") this.total.characters += node.value.length;

    if (parsed.anchor) {
      const weight = { values: this.total.values - values, characters: this.total.characters - characters };
      this.anchors.set(parsed.anchor, { node, weight });
    }
    return node;
  }

  private convert(parsed: Exclude<ParsedNode, { resolve: unknown }>): YamlNode {
    const { source } = this;
    const [start, end] = parsed.range;
    if (isScalar(parsed)) {
      return { type: "text", source, start, end, value: parsed.source, style: parsed.type ?? "PLAIN" };
    }

    const flow = parsed.flow ?? false;
    if (isMap(parsed)) {
      const entries = parsed.items.map((pair) => this.entry(pair, start));
      return {
        type: "mapping",
        source,
        start,
        end: flow ? end : (entries.at(-1)?.value.end ?? end),
        flow,
        entries,
      };
    }

    const items = parsed.items.map((item) => {
      if (isPair(item))
        throw source.error(start, "this list has a YAML tag that assets do not use. Remove it");
      return this.build(item, start);
    });
    return { type: "list", source, start, end: flow ? end : (items.at(-1)?.end ?? end), items };
  }

  private entry(pair: Pair<ParsedNode, ParsedNode | null>, near: number): YamlEntry {
    const key = this.build(pair.key, near);
    if (key.type !== "text")
      throw errorAt(key, "a name is expected here. Put it in quotes if it holds brackets");

    // A key that was left out, as before an unquoted ":" symbol, is placed at its colon.
    const colon = isMissing(key) ? this.source.text.indexOf(":", key.start) : -1;
    const placed = colon < 0 ? key : { ...key, start: colon, end: colon };
    return { key: placed, value: this.build(pair.value, placed.end) };
  }

  private resolve(name: string, start: number, end: number): YamlNode {
    const anchor = this.anchors.get(name);
    if (!anchor) {
      throw this.source.error(
        start,
        `${quoted(`*${name}`)} is an alias with no anchor before it. Put it in quotes`,
      );
    }

    this.total.values += anchor.weight.values;
    this.total.characters += anchor.weight.characters;
    const tooLarge = this.total.values > LIMITS.yamlTokens || this.total.characters > LIMITS.textBytes;
    if (++this.aliases > LIMITS.yamlAliases || tooLarge) {
      throw this.source.error(start, "the file's aliases are too many, or stand for too much. Use fewer");
    }
    return { ...anchor.node, start, end, alias: true };
  }
}
