// What a table's columns hold. A column has one type, so that code can rely on it.
import type { Source } from "../../problems/source";
import { quoted } from "../../problems/wording";
import type { Cell } from "./csv-rows";
import type { DataValue } from "./data-value";

type DecimalMark = "." | ",";

const MARKS: readonly DecimalMark[] = [".", ","];

/** A leading zero makes a code, such as 007, and not a number. */
function numberPattern(decimal: DecimalMark, thousands: DecimalMark): RegExp {
  const grouped = `[1-9]\\d{0,2}([${thousands} '’\u00a0\u202f])\\d{3}(?:\\1\\d{3})*`;
  return new RegExp(
    `^[-+−]?(?:(?:0|[1-9]\\d*|${grouped})(?:[${decimal}]\\d+)?|[${decimal}]\\d+)(?:[eE][-+]\\d+)?$`,
  );
}

const NUMBERS = { ".": numberPattern(".", ","), ",": numberPattern(",", ".") };

/** As spreadsheets write them in several languages. */
const TRUE = /^(true|wahr|vrai|verdadero|verdadeiro|vero|waar|prawda|истина)$/i;
const FALSE = /^(false|falsch|faux|falso|onwaar|fałsz|ложь)$/i;

/** With fewer numbers than this, one word among them is no sign of a slip. */
const NUMBERS_AROUND_A_SLIP = 2;

function numberOf(text: string, mark: DecimalMark): number | undefined {
  if (!NUMBERS[mark].test(text)) return undefined;

  const plain = text.replace("−", "-").replace(mark === "." ? /[^\d.eE+-]/g : /[^\d,eE+-]/g, "");
  const number = Number(plain.replace(",", "."));
  const losesDigits = /^[-+]?\d+$/.test(plain) && !Number.isSafeInteger(number);
  return losesDigits ? undefined : number;
}

const filled = (cells: Cell[]): Cell[] => cells.filter(({ text }) => text !== "");

/** The marks with which every cell is a number. */
function marksOf(cells: Cell[]): DecimalMark[] {
  return MARKS.filter((mark) => cells.every(({ text }) => numberOf(text, mark) !== undefined));
}

/** For a column such as 1,250 and 2,500, which both marks fit and the rest of the table does not settle. */
function guessMark(source: Source, cells: Cell[], separator: string): DecimalMark {
  const unclear = cells.find(({ text }) => numberOf(text, ".") !== numberOf(text, ","));
  if (!unclear) return ".";

  const hasComma = unclear.text.includes(",");
  const mark = hasComma && separator !== "," ? "," : ".";
  if (hasComma !== (separator === ";")) {
    const message = `the mark in ${quoted(unclear.text)} could be for thousands or for decimals, and it was read as ${numberOf(unclear.text, mark)}. Save the table without thousands marks, or with more or fewer decimals`;
    source.warn(unclear.start, message);
  }
  return mark;
}

function warnOfSlip(source: Source, cells: Cell[]): void {
  const words = cells.filter((cell) => marksOf([cell]).length === 0);
  if (words.length !== 1 || cells.length <= NUMBERS_AROUND_A_SLIP || /^\d+$/.test(words[0].text)) return;

  const [{ text, start }] = words;
  source.warn(
    start,
    `${quoted(text)} is not a number as the cells around it are, so the whole column is text`,
  );
}

/** Each column's values. An empty cell is null among numbers or booleans. */
export function columnValues(source: Source, columns: Cell[][], separator: string): DataValue[][] {
  const marks = columns.map((cells) => marksOf(filled(cells)));
  const proven = new Set(marks.filter(({ length }) => length === 1).flat());

  function readerOf(cells: Cell[], fitting: DecimalMark[]): ((text: string) => DataValue) | undefined {
    if (cells.length === 0) return undefined;
    if (cells.every(({ text }) => TRUE.test(text) || FALSE.test(text))) return (text) => TRUE.test(text);
    if (fitting.length === 0) return void warnOfSlip(source, cells);

    const settled = fitting.length === 1 ? fitting : [...proven];
    const mark = settled.length === 1 ? settled[0] : guessMark(source, cells, separator);
    return (text) => numberOf(text, mark) ?? null;
  }

  return columns.map((cells, index) => {
    const read = readerOf(filled(cells), marks[index]);
    return cells.map(({ text }) => (read ? (text === "" ? null : read(text)) : text));
  });
}
