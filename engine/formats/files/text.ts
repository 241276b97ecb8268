// Every text file passes through here, so the formats only ever see Unicode with LF line endings.

import type { Problem } from "../../problems/problem";
import { Source } from "../../problems/source";
import {
  decodeStrictly,
  decodeWindows1252,
  detectEncoding,
  type Encoding,
  encodeStrictly,
} from "./encodings";
import { checkFileSize, LIMITS } from "./limits";

/** How a file spelt its text, so that saving can spell it the same way. */
export interface TextStyle {
  encoding: Encoding;
  bom: boolean;
  newline: "\n" | "\r\n" | "\r";
}

export interface DecodedText {
  text: string;
  style: TextStyle;
  warnings: Problem[];
}

export const DEFAULT_TEXT_STYLE: TextStyle = { encoding: "utf-8", bom: false, newline: "\n" };

const BYTE_ORDER_MARK = "\ufeff";
const DOS_END_OF_FILE = "\u001a";

/** Throws a ProblemError for a file that is too large, damaged or not text. */
export function decodeText(bytes: Uint8Array, file: string): DecodedText {
  checkFileSize(bytes.length, file, LIMITS.textBytes);

  const { raw, encoding } = decodeCharacters(bytes, file);
  const source = new Source(tidy(raw), file);
  refuseBinary(source);

  if (encoding === "windows-1252") warnOfGuess(source, bytes);

  const style = { encoding, bom: raw.startsWith(BYTE_ORDER_MARK), newline: commonestNewline(raw) };
  return { text: source.text, style, warnings: source.warnings };
}

/**
 * Moves to UTF-8 when the text does not fit the style's encoding. Throws a ProblemError, naming
 * `file`, rather than make a file too large to open again.
 */
export function encodeText(
  text: string,
  style: TextStyle = DEFAULT_TEXT_STYLE,
  file = "this file",
): Uint8Array {
  const lines = style.newline === "\n" ? text : text.replace(/\r?\n/g, style.newline);
  const marked = style.bom ? BYTE_ORDER_MARK + lines : lines;
  const bytes = encodeStrictly(marked, style.encoding) ?? new TextEncoder().encode(marked);

  checkFileSize(bytes.length, file, LIMITS.textBytes);
  return bytes;
}

function decodeCharacters(bytes: Uint8Array, file: string): { raw: string; encoding: Encoding } {
  const encoding = detectEncoding(bytes);
  const raw = decodeStrictly(bytes, encoding);
  if (raw !== undefined) return { raw, encoding };

  const markedUtf8 = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  if (encoding === "utf-8" && !markedUtf8) return { raw: decodeWindows1252(bytes), encoding: "windows-1252" };

  const damaged = new Source(tidy(new TextDecoder(encoding).decode(bytes)), file);
  throw damaged.error(
    Math.max(0, damaged.text.indexOf("\ufffd")),
    `the file starts as ${encoding.toUpperCase()}, but is not that from here on. Mend this character and save it as UTF-8`,
  );
}

function tidy(raw: string): string {
  const unmarked = raw.replace(/^\ufeff+/, "");
  const text = unmarked.endsWith(DOS_END_OF_FILE) ? unmarked.slice(0, -1) : unmarked;

  // CR CR LF is one line ending that was converted twice.
  return text.includes("\r") ? text.replace(/\r\r?\n|\r/g, "\n") : text;
}

function warnOfGuess(source: Source, bytes: Uint8Array): void {
  const asUtf8 = new Source(tidy(new TextDecoder().decode(bytes)), source.file);
  const strays = occurrences(asUtf8.text, "\ufffd");
  const partlyUtf8 = asUtf8.text.replace(/[\p{ASCII}\ufffd]/gu, "").length >= strays;

  const message = partlyUtf8
    ? "this character is not UTF-8 as the others are, so the whole file was read as Windows-1252. Mend it in an editor set to UTF-8"
    : "the file is not UTF-8, so it was read as Windows-1252. If its letters look wrong, save it as UTF-8";
  asUtf8.warn(Math.max(0, asUtf8.text.indexOf("\ufffd")), message);
  source.warnings.push(...asUtf8.warnings);
}

function refuseBinary(source: Source): void {
  const zero = source.text.indexOf("\0");
  if (zero < 0) return;

  const cause = /[^\0]/.test(source.text)
    ? "the file holds a zero byte, so it is damaged, or is not text in UTF-8, UTF-16 or Windows-1252. Check that it is the right file"
    : "the file holds only zero bytes, as after an interrupted save. Restore an earlier version";
  throw source.error(zero, cause);
}

function commonestNewline(raw: string): TextStyle["newline"] {
  if (!raw.includes("\r")) return "\n";

  const pairs = occurrences(raw, "\r\n");
  const returns = occurrences(raw, "\r") - pairs;
  const feeds = occurrences(raw, "\n") - pairs;
  if (pairs >= returns && pairs >= feeds) return "\r\n";
  return returns > feeds ? "\r" : "\n";
}

function occurrences(text: string, part: string): number {
  let count = 0;
  for (let index = text.indexOf(part); index >= 0; index = text.indexOf(part, index + 1)) count++;
  return count;
}
