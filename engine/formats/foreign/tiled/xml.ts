import { XMLParser, XMLValidator } from "fast-xml-parser";
import { ProblemError } from "../../../problems/problem";
import type { Source } from "../../../problems/source";
import { visible } from "../../../problems/wording";
import { decoding } from "../refusals";

export interface XmlElement {
  name: string;
  attributes: Record<string, string>;
  children: XmlElement[];
  text: string;
  /** Its offset in the file's text. */
  start: number;
}

/** The parser's node: its name is the key of its children. */
type ParsedNode = Record<string | symbol, unknown>;

const ATTRIBUTES = ":@";
const TEXT = "#text";
const CDATA = "#cdata";
const PLACE = XMLParser.getMetaDataSymbol() as symbol;
const NAMED: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

/** Only what XML itself defines, so no text can grow. */
function unescaped(text: string): string {
  return text.replace(/&(lt|gt|amp|quot|apos|#\d+|#x[\da-fA-F]+);/g, (whole, name: string) => {
    const code = Number(`0${name.slice(1)}`);
    return NAMED[name] ?? (code <= 0x10ffff ? String.fromCodePoint(code) : whole);
  });
}

function textOf(node: ParsedNode): string {
  if (CDATA in node) return (node[CDATA] as ParsedNode[]).map((inner) => inner[TEXT]).join("");
  return TEXT in node ? unescaped(String(node[TEXT])) : "";
}

function elementsOf(nodes: ParsedNode[]): XmlElement[] {
  return nodes.flatMap((node) => {
    const name = Object.keys(node).find((key) => key !== ATTRIBUTES);
    if (name === undefined || name === TEXT || name === CDATA) return [];

    const inner = node[name] as ParsedNode[];
    const written = Object.entries((node[ATTRIBUTES] ?? {}) as Record<string, string>);
    return {
      name,
      attributes: Object.fromEntries(written.map(([key, value]) => [key, unescaped(value)])),
      children: elementsOf(inner),
      text: inner.map(textOf).join(""),
      start: (node[PLACE] as { startIndex?: number } | undefined)?.startIndex ?? 0,
    };
  });
}

function checkWellFormed(source: Source): void {
  const entity = source.text.indexOf("<!ENTITY");
  if (entity >= 0) throw source.error(entity, "XML entities are not supported. Save the file again in Tiled");

  const verdict = XMLValidator.validate(source.text);
  if (verdict === true) return;

  // The validator puts elements that are never closed at the file's start, though the fault is at its end.
  const { msg, line, col } = verdict.err;
  if (msg.startsWith("Invalid '["))
    throw source.error(source.text.length, "the XML is cut short. Save it again in Tiled");

  const message = `the XML is damaged or cut short (${visible(msg.slice(0, 200))}). Save it again in Tiled`;
  throw new ProblemError({ severity: "error", file: source.file, line, column: col, message });
}

/** The root element. Throws a ProblemError. */
export function parseXml(source: Source): XmlElement {
  const parser = new XMLParser({
    preserveOrder: true,
    captureMetaData: true,
    ignoreAttributes: false,
    attributeNamePrefix: "",
    ignoreDeclaration: true,
    ignorePiTags: true,
    processEntities: false,
    parseTagValue: false,
    trimValues: false,
    cdataPropName: CDATA,
  });

  const [root] = decoding({ path: source.file }, "XML", () => {
    checkWellFormed(source);
    return elementsOf(parser.parse(source.text));
  });
  if (!root) throw source.error(0, "the XML holds nothing. Save it again in Tiled");
  return root;
}
