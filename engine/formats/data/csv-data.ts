// A table as a list of objects, keyed by its header.
import type { Source } from "../../problems/source";
import { counted, quoted } from "../../problems/wording";
import { LIMITS } from "../files/limits";
import { columnValues } from "./csv-columns";
import { type Cell, readRows } from "./csv-rows";
import type { DataReader } from "./data-value";

const NO_CELL: Cell = { text: "", start: 0, end: 0 };

function checkSize(source: Source, header: Cell[], rows: Cell[][]): void {
  if (header.length * rows.length > LIMITS.tableCells)
    throw source.error(0, `the table has more than ${LIMITS.tableCells} cells. Split it`);

  for (const row of rows) {
    const extra = row.slice(header.length).find(({ text }) => text !== "");
    if (!extra) continue;

    const message = `this cell is past the header's ${counted(header.length, "column")}. Name its column, or put quotes around a cell that holds the separator`;
    throw source.error(extra.start, message);
  }
}

/** A column with no name, or with another's, is given one, so that no cell is lost. */
function nameColumns(source: Source, header: Cell[], used: number[]): string[] {
  const written = new Set(header.map(({ text }) => text.trim()));
  const names = new Set<string>();
  const counts = new Map<string, number>();

  for (const index of used) {
    const text = header[index].text.trim();
    const stem = text || `column${index + 1}`;
    let name = stem;
    while (names.has(name) || (name !== text && written.has(name))) {
      counts.set(stem, (counts.get(stem) ?? 1) + 1);
      name = `${stem}_${counts.get(stem)}`;
    }

    const cause = text ? `another column is called ${quoted(text)}` : "this column has no name";
    if (name !== text) source.warn(header[index].start, `${cause}, so its key is ${quoted(name)}`);
    names.add(name);
  }
  return [...names];
}

export const readCsvData: DataReader = (source, onWord) => {
  const { rows: all, separator } = readRows(source);
  const [header, ...body] = all;
  if (!header) throw source.error(0, "the table is empty. Write the names of its columns on the first line");
  checkSize(source, header, body);

  // Tables that were pasted one under another each bring the header.
  const repeatsHeader = (row: Cell[]): boolean =>
    header.length > 1 && header.every(({ text }, index) => text === (row[index]?.text ?? ""));
  const rows = body.filter((row) => !repeatsHeader(row));

  const used = [...header.keys()].filter((index) => all.some((row) => row[index]?.text));
  const names = nameColumns(source, header, used);
  const columns = used.map((index) => rows.map((row) => row[index] ?? NO_CELL));
  const values = columnValues(source, columns, separator);

  return rows.map((_, row) => {
    const fields = names.map((name, column) => {
      const [value, { start, end }] = [values[column][row], columns[column][row]];
      if (value && typeof value === "string") onWord?.({ value, start, end, isKey: false, context: name });
      return [name, value];
    });
    return Object.fromEntries(fields);
  });
};
