// Edits to a YAML mapping that touch only the characters they must.
import { endOfLine, startOfLine, type TextEdit } from "../../problems/source";
import { isMissing, type YamlEntry, type YamlMapping, type YamlNode } from "./tree";

const BARE = /^(?:[\p{L}_]|\.{1,2}\/)[\p{L}\p{M}\p{N}_. /()+-]*$/u;
const SPECIAL_WORDS = /^(true|false|null|yes|no|on|off)$/i;

/** The value as YAML that is safe in a block or between braces, as a key too. */
export function spell(value: string | number): string {
  if (typeof value === "number") return String(value);
  if (BARE.test(value) && !value.endsWith(" ") && !SPECIAL_WORDS.test(value)) return value;
  if (!/[\p{Cc}\p{Cs}]/u.test(value)) return `'${value.replaceAll("'", "''")}'`;

  // Only numbered escapes, since a wad takes the likes of "\t" for part of a Windows path.
  const numbered = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `"${value.replace(/[\p{Cc}\p{Cs}"\\]/gu, numbered)}"`;
}

export function replaceNode({ source, start, end }: YamlNode, text: string): TextEdit {
  // A text under a `|` ends with its line's newline, which the next entry still needs.
  return { start, end: source.text[end - 1] === "\n" ? end - 1 : end, text };
}

export function replaceValue({ key, value }: YamlEntry, text: string): TextEdit {
  if (!isMissing(value)) return replaceNode(value, text);
  return { start: key.end, end: afterColon({ key, value }), text: `: ${text}` };
}

/** The spaces or tabs before the entry on its line. */
export function indentOf({ key }: YamlEntry): string {
  const before = key.source.text.slice(startOfLine(key.source.text, key.start), key.start);
  return before.match(/^[ \t]*/)?.[0] ?? "";
}

/** Adds `lines`, which are one entry, after the mapping's last. Between braces they must be one line. */
export function appendEntry(mapping: YamlMapping, lines: readonly string[]): TextEdit {
  const last = mapping.entries.at(-1);
  if (!last) return insertion(mapping.start + 1, lines[0]);
  if (!mapping.flow)
    return insertion(endOfEntry(last), lines.map((line) => `\n${indentOf(last)}${line}`).join(""));

  const { text } = mapping.source;
  const onItsOwnLine = text.slice(mapping.start, last.key.start).includes("\n");
  if (!onItsOwnLine) return insertion(last.value.end, `, ${lines[0]}`);

  const comment = text.slice(last.value.end, endOfEntry(last)).match(/^,?([ \t]+#.*)$/);
  const end = last.value.end + (comment?.[0].length ?? 0);
  return { start: last.value.end, end, text: `,${comment?.[1] ?? ""}\n${indentOf(last)}${lines[0]}` };
}

/** Gives a block entry that holds nothing, such as `tiles:` or `tiles: {}`, its first line. */
export function fillEntry(entry: YamlEntry, line: string): TextEdit[] {
  const addition = insertion(endOfEntry(entry), `\n${indentOf(entry)}${line}`);
  if (isMissing(entry.value)) return [addition];

  const gap = entry.key.source.text.slice(afterColon(entry), entry.value.start);
  const start = gap.trim() === "" ? afterColon(entry) : entry.value.start;
  return [{ start, end: entry.value.end, text: "" }, addition];
}

/** Removes the entry with the comment on its line. Comments above it stay. */
export function removeEntry(mapping: YamlMapping, entry: YamlEntry): TextEdit {
  const { text } = mapping.source;
  const lineStart = startOfLine(text, entry.key.start);
  const lineEnd = endOfEntry(entry);
  const startsLine = text.slice(lineStart, entry.key.start).trim() === "";
  const endsLine = /^[ \t]*,?[ \t]*(#.*)?$/.test(text.slice(entry.value.end, lineEnd));

  if (!mapping.flow || (startsLine && endsLine)) {
    return lineStart === 0
      ? { start: 0, end: lineEnd + 1, text: "" }
      : { start: lineStart - 1, end: lineEnd, text: "" };
  }

  const index = mapping.entries.indexOf(entry);
  const next = mapping.entries[index + 1];
  const previous = mapping.entries[index - 1];
  if (next) return { start: entry.key.start, end: next.key.start, text: "" };
  if (previous) return { start: previous.value.end, end: entry.value.end, text: "" };
  return { start: mapping.start + 1, end: mapping.end - 1, text: "" };
}

export function insertion(offset: number, text: string): TextEdit {
  return { start: offset, end: offset, text };
}

function afterColon({ key }: YamlEntry): number {
  const colon = key.source.text.slice(key.end, endOfLine(key.source.text, key.end)).match(/^[ \t]*:/);
  return key.end + (colon?.[0].length ?? 0);
}

/** The end of the last line that the entry stands on. */
function endOfEntry({ key, value }: YamlEntry): number {
  return endOfLine(key.source.text, isMissing(value) ? key.end : lastOffsetOf(value));
}

function lastOffsetOf(node: YamlNode): number {
  const last = node.type === "mapping" && !node.flow && !node.alias ? node.entries.at(-1) : undefined;
  return last ? endOfEntry(last) : node.end - 1;
}
