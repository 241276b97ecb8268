// Reads the YAML that Tortuga writes sprites in, without the general parser, whose cost for each
// file is most of the time that a project of thousands of sprites takes to open.
import type { Source } from "../../problems/source";
import type { YamlEntry, YamlMapping, YamlNode, YamlText } from "./tree";

const LONGEST_TEXT = 65_536;
const LINE = /(?:(\w{1,64}):|( {1,8}- )([0-9a-f]+))(?:\n|$)/y;

/** The tree of a text that is only lines of `name:` and `  - hex`. Undefined for any other. */
export function readSimpleLists(source: Source): YamlMapping | undefined {
  const { text } = source;
  if (text.length > LONGEST_TEXT) return undefined;

  const lists: { key: YamlText; items: YamlNode[] }[] = [];
  let firstDash: string | undefined;

  for (let start = 0; start < text.length; start = LINE.lastIndex) {
    LINE.lastIndex = start;
    const [line, name, dash, hex] = LINE.exec(text) ?? [];
    if (!line) return undefined;

    if (name) {
      lists.push({ key: word(source, name, start), items: [] });
      continue;
    }
    firstDash ??= dash;
    if (dash !== firstDash || lists.length === 0) return undefined;
    lists[lists.length - 1].items.push(word(source, hex, start + dash.length));
  }
  if (lists.length === 0 || lists.some(({ items }) => items.length === 0)) return undefined;

  const entries = lists.map(({ key, items }): YamlEntry => {
    const start = items[0].start - "- ".length;
    return { key, value: { type: "list", source, start, end: items[items.length - 1].end, items } };
  });
  return {
    type: "mapping",
    source,
    start: 0,
    end: entries[entries.length - 1].value.end,
    flow: false,
    entries,
  };
}

function word(source: Source, value: string, start: number): YamlText {
  return { type: "text", source, start, end: start + value.length, value, style: "PLAIN" };
}
