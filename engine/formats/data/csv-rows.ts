// A table's cells as text, each with its place in the file.
import Papa from "papaparse";
import type { Source } from "../../problems/source";

export interface Cell {
  text: string;
  /** Of all that is written, quotes included. */
  start: number;
  end: number;
}

/** In the order in which they are preferred, since a cell is likelier to hold a comma than a tab. */
const SEPARATORS = ["\t", ";", ","];
/** For a table of one column, whose commas and semicolons are all its cells' own. Text never holds it. */
const NO_SEPARATOR = "\0";
const SAMPLED_ROWS = 50;

/** The one that splits the header, and gives the most rows of the header's width. */
function guessSeparator(text: string): string {
  const fits = SEPARATORS.map((delimiter) => {
    const options = { delimiter, newline: "\n", preview: SAMPLED_ROWS, skipEmptyLines: "greedy" } as const;
    const rows = Papa.parse<string[]>(text.replace(/^[\s,;]*\n/, ""), options).data;
    const width = rows[0]?.length ?? 0;
    return width > 1 ? rows.filter((row) => row.length === width).length : 0;
  });
  const best = Math.max(...fits);
  return best > 0 ? SEPARATORS[fits.indexOf(best)] : NO_SEPARATOR;
}

function placeCells(text: string, texts: string[], rowStart: number): Cell[] {
  let start = rowStart;
  return texts.map((written) => {
    const isQuoted = text[start] === '"';
    const end = start + (isQuoted ? written.replaceAll('"', '""').length + 2 : written.length);
    const cell = isQuoted
      ? { text: written, start, end }
      : {
          text: written.trim(),
          start: end - written.trimStart().length,
          end: start + written.trimEnd().length,
        };

    start = end;
    while (isQuoted && text[start] === " ") start++;
    start++;
    return cell;
  });
}

/** Rows with nothing in them are left out. Throws a ProblemError. */
export function readRows(source: Source): { rows: Cell[][]; separator: string } {
  const declared = /^"?sep=([^"\n])"?[,;\t]*(?:\n|$)/i.exec(source.text);
  const skipped = declared?.[0].length ?? 0;
  const text = source.text.slice(skipped);
  const separator = declared?.[1] ?? (/\.tsv$/i.test(source.file) ? "\t" : guessSeparator(text));

  const rows: Cell[][] = [];
  let start = skipped;
  Papa.parse<string[]>(text, {
    delimiter: separator,
    newline: "\n",
    step({ data, errors: [error], meta }) {
      if (error) {
        const message =
          error.code === "MissingQuotes"
            ? "this cell's quote is never closed. Add the closing one"
            : 'this cell goes on after its closing quote, or has none. Write a quote inside a cell as ""';
        throw source.error(error.index ? skipped + error.index - 1 : start, message);
      }

      if (data.some((cell) => cell.trim() !== "")) rows.push(placeCells(source.text, data, start));
      start = skipped + meta.cursor;
    },
  });
  return { rows, separator };
}
