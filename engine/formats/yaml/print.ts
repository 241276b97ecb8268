// Builds YAML to print. Everything is text to YAML, so what is quoted is decided here.
import { Document, isNode, type Node, Pair, Scalar, YAMLMap, YAMLSeq } from "yaml";
import { Source } from "../../problems/source";
import { carryComments, commentsIn } from "./comments";
import { composeYaml } from "./compose";

type Value = Node | string | number | boolean;

const BARE_WORDS = /^[\p{L}_][\p{L}\p{N}_. /-]*$/u;
const SPECIAL_WORDS = /^(true|false|null|yes|no|on|off)$/i;

/** Text that is printed as it is, with no quotes: a number or a line of hex. */
export function bare(text: string): Scalar {
  return new Scalar(text);
}

/** Rows under a `|`. */
export function block(rows: readonly string[]): Scalar {
  return Object.assign(new Scalar(`${rows.join("\n")}\n`), { type: Scalar.BLOCK_LITERAL });
}

/** Leaves out the keys whose value is undefined. */
export function mapping(entries: Record<string, Value | undefined>): YAMLMap {
  return namedValues(Object.entries(entries));
}

/** A mapping whose keys are the user's, in their order. */
export function namedValues(entries: readonly (readonly [string, Value | undefined])[]): YAMLMap {
  const node = new YAMLMap();
  for (const [key, value] of entries) {
    if (value !== undefined) node.items.push(new Pair(toNode(key), toNode(value)));
  }
  return node;
}

export function list(items: readonly Value[]): YAMLSeq {
  return Object.assign(new YAMLSeq(), { items: items.map(toNode) });
}

export function onOneLine<Collection extends YAMLMap | YAMLSeq>(node: Collection): Collection {
  return Object.assign(node, { flow: true });
}

/** For a key that is left out when it has its default. */
export function unless<Type>(fallback: Type, value: Type): Type | undefined {
  return value === fallback ? undefined : value;
}

export interface Layout {
  /** Spaces a level, where there is no previous text to take it from. */
  indent?: number;
  /** An earlier text of the same form, whose comments and indentation are kept. */
  previous?: string;
  /** The comments of an earlier text of another form, which go at the top. */
  heading?: readonly string[];
}

export function printYaml(root: YAMLMap, { indent = 2, previous, heading = [] }: Layout = {}): string {
  const document = new Document(undefined, { schema: "failsafe" });
  document.contents = root;
  if (heading.length > 0) document.commentBefore = heading.join("\n");
  if (previous) carryComments(composeYaml(new Source(previous, "")), document);

  return document.toString({
    indent: previous?.match(/^( {2,8})[^\s#]/m)?.[1].length ?? indent,
    indentSeq: !previous?.match(/^- /m),
    lineWidth: 0,
    doubleQuotedAsJSON: true,
    flowCollectionPadding: false,
  });
}

/** The comments of a YAML text, each without its `#`. */
export function commentsOfYaml(text: string): string[] {
  return commentsIn(composeYaml(new Source(text, "")));
}

function toNode(value: Value): Node {
  if (isNode(value)) return value;
  if (typeof value !== "string") return bare(String(value));

  const readsAsText = BARE_WORDS.test(value) && !SPECIAL_WORDS.test(value);
  return Object.assign(new Scalar(value), { type: readsAsText ? Scalar.PLAIN : Scalar.QUOTE_DOUBLE });
}
