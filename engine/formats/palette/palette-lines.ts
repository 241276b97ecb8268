// Finds the colours in a palette file, as typed by hand or saved by a spreadsheet.
import type { Rgb } from "../../base/game-data";
import { linesOf, type Source } from "../../problems/source";
import { counted, quoted } from "../../problems/wording";
import { LIMITS } from "../files/limits";

interface Field {
  text: string;
  /** Where the text starts in its line. */
  start: number;
}

export interface ColorLine {
  color: Rgb;
  text: string;
  /** Where the line starts in the file. */
  start: number;
  /** Where red, green and blue are written, or the one field that holds all three in hex. */
  fields: readonly Field[];
}

const CHANNELS = [/^(r|red)\b/i, /^(g|green)\b/i, /^(b|blue)\b/i];
const CHANNEL_NAMES = ["red", "green", "blue"];
const NUMBER = /^[+-]?\d+([.,]\d*)?(e[+-]?\d+)?$/i;
const HEX_COLOR = /^#[0-9a-f]{6}$/i;
// A first cell that a spreadsheet wrote, and so no comment: a "#" heading, or an error such as #REF!.
const HASH_CELL = /^\s*(#+[,;]|#N\/A|#[A-Z/0]+[!?][,;\t]|#\t(.*\t)?r(ed)?\t)/i;
const COMMENT = /(?<![^\s,;])(#(?![0-9a-f]{6}\b)|\/\/)/i;
const SLASH_COMMENT = /(?<![^\s,;])\/\//;
/** A colour whose other two numbers a comment has swallowed, as when a spreadsheet's columns are moved. */
const CUT_BY_COMMENT = /^\s*\d+\s+(#|\/\/).*([,;\t]\s*\d+){2}[,;\s]*$/;
const LONGEST_LINE = 4096;

export function readColorLines(source: Source): ColorLine[] {
  const lines: ColorLine[] = [];
  let columns: number[] | undefined;

  for (const { text, start } of linesOf(source.text)) {
    if (text.trim() === "") continue;
    const fields = splitFields(text.slice(0, LONGEST_LINE));
    if (fields.every((field) => field.text === "")) continue;

    const header = headerColumns(fields);
    if (header) columns = header;
    if (header || (lines.length === 0 && isTitle(text, fields))) continue;

    if (lines.length === LIMITS.colors) {
      throw source.error(start, `a palette has at most ${LIMITS.colors} colours. Remove those from here on`);
    }
    const channels = channelFields(fields, columns, source, start);
    lines.push({ color: readColor(channels, source, start), text, start, fields: channels });
  }

  if (lines.length > 0) return lines;
  throw source.error(
    0,
    "the palette has no colours. Write red, green and blue on each line, such as 255,128,0",
  );
}

/** Splits at the line's own separator, up to any comment. Quotes and spaces around a field are dropped. */
function splitFields(line: string): Field[] {
  const comment = line.search(HASH_CELL.test(line) ? SLASH_COMMENT : COMMENT);
  const text = comment < 0 ? line : line.slice(0, comment);

  const unquoted = text.replace(/"[^"]*"/g, (field) => "_".repeat(field.length));
  const separator = [";", ",", "\t", "|"].find(
    (mark) => unquoted.split(mark).filter((part) => part.trim()).length > 2,
  );
  if (!separator) {
    return [...text.matchAll(/[^\s,;|"'()[\]]+/g)].map((word) => ({ text: word[0], start: word.index }));
  }

  let start = 0;
  return unquoted.split(separator).map(({ length }) => {
    const raw = text.slice(start, start + length);
    const padding = raw.match(/^(?:[\s"'([]|rgb\()*/i)?.[0].length ?? 0;
    const field = { text: trimClosers(raw.slice(padding)), start: start + padding };
    start += length + 1;
    return field;
  });
}

function trimClosers(text: string): string {
  let end = text.length;
  while (end > 0 && /[\s"')\],;]/.test(text[end - 1])) end--;
  return text.slice(0, end);
}

function headerColumns(fields: readonly Field[]): number[] | undefined {
  const columns = CHANNELS.map((name) => fields.findIndex(({ text }) => name.test(text)));
  const named = !columns.includes(-1) && !fields.some(isNumber);

  // Words in a title, as in "My red, green and blue", say nothing about columns.
  const isTable = named && Math.max(...columns) - Math.min(...columns) === 2;
  return isTable ? columns : undefined;
}

/** A line with a mistyped number must not pass for a title, or every colour would move up by one. */
function isTitle(line: string, fields: readonly Field[]): boolean {
  const filled = fields.filter(({ text }) => text !== "");
  if (filled.some(({ text }) => HEX_COLOR.test(text)) || CUT_BY_COMMENT.test(line.slice(0, LONGEST_LINE)))
    return false;
  if (!/\p{L}/u.test(line)) return !/\d/.test(line);

  const numbers = filled.filter(isNumber).length;
  if (/[,;\t|]/.test(line) && filled.length >= 3) return numbers < 2 && !isNumber(filled[0]);
  return filled.slice(0, 3).filter(isNumber).length < 2;
}

function channelFields(
  fields: Field[],
  columns: number[] | undefined,
  source: Source,
  start: number,
): Field[] {
  if (columns && Math.max(...columns) < fields.length) return columns.map((column) => fields[column]);

  const numbers = fields.filter(isNumber).length;
  const hex = fields.find(({ text }) => HEX_COLOR.test(text));
  if (hex && numbers < 3) return [hex];
  if (numbers > 3) {
    throw source.error(
      start,
      `this line has ${numbers} numbers, so it is unclear which are red, green and blue. Keep three, or add a header row such as R,G,B,A`,
    );
  }

  const first = fields.findIndex(numbers === 3 ? isNumber : ({ text }) => text !== "");
  const last = fields.findLastIndex(({ text }) => text !== "");
  if (last - first >= 2) return fields.slice(first, first + 3);
  throw source.error(
    start,
    `a colour is three numbers such as 255,128,0, but this line has ${counted(last - first + 1, "value")}. Start a comment with #`,
  );
}

function readColor(fields: readonly Field[], source: Source, start: number): Rgb {
  if (fields.length === 1) {
    const value = Number.parseInt(fields[0].text.slice(1), 16);
    return [value >> 16, (value >> 8) & 255, value & 255];
  }

  const [red, green, blue] = fields.map((field, channel) => {
    // "1.000" and "1,000" may be a thousand, so three decimals are not taken for a whole number.
    const plain = isNumber(field) && !/[.,]\d{3}$/.test(field.text);
    const value = plain ? Number(field.text.replace(",", ".")) : Number.NaN;
    if (Number.isInteger(value) && value >= 0 && value <= 255) return Math.abs(value);
    throw source.error(
      start + field.start,
      `${CHANNEL_NAMES[channel]} must be a whole number from 0 to 255, not ${quoted(field.text)}`,
    );
  });
  return [red, green, blue];
}

function isNumber({ text }: Field): boolean {
  return NUMBER.test(text);
}
