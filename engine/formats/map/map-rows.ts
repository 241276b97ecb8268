// A map's layer as rows of symbols.
import type { Grid } from "../../graphics/grid";
import { linesOf, offsetIn, type Region, type Source, type TextEdit } from "../../problems/source";
import { quoted } from "../../problems/wording";
import type { Size } from "../document/asset-format";
import { LIMITS } from "../files/limits";
import { EMPTY_SYMBOL, isSpace, isSymbol, splitCells } from "./symbols";

interface Line {
  /** Without the YAML indentation. */
  text: string;
  /** Where it starts in its region. */
  start: number;
}

/** A layer as it stands in its file. */
export interface WrittenRows {
  region: Region;
  rows: (Line & { values: Uint16Array })[];
  /** Whether it has spaces for empty cells. */
  spaced: boolean;
}

/** Reads the layers of one map, and numbers their symbols in the order they first appear. */
export class RowReader {
  readonly symbols = [EMPTY_SYMBOL];
  private readonly valuesByName = new Map([[EMPTY_SYMBOL, 0]]);
  private readonly valuesByCell = new Map<string, number>();
  private readonly valuesByAscii = new Int32Array(128).fill(-1);

  /** `legend` has the names that some symbols stand for. */
  constructor(
    private readonly source: Source,
    private readonly legend: ReadonlyMap<string, string> = new Map(),
  ) {}

  read(region: Region, indent = 0): WrittenRows {
    const { lines, spaced } = this.findRows(region, indent);
    return { region, spaced, rows: lines.map((line) => ({ ...line, values: this.readRow(line, region) })) };
  }

  private findRows(region: Region, indent: number): { lines: Line[]; spaced: boolean } {
    const lines: Line[] = [];
    let filledCount = 0;
    let blanks: Line[] = [];

    for (const { text, start } of linesOf(region.text)) {
      const line = { text: text.slice(indent), start: start + Math.min(indent, text.length) };
      if (isBlank(line)) {
        if (filledCount > 0 && lines.length + blanks.length < 2 * LIMITS.mapSide) blanks.push(line);
        continue;
      }
      if (++filledCount > LIMITS.mapSide) throw this.tooLarge(offsetIn(region, start), "rows");
      lines.push(...blanks, line);
      blanks = [];
    }

    const spaced = lines.some(({ text }) => /\p{Zs}/u.test(text.trimEnd()));
    if (spaced && lines.length > LIMITS.mapSide)
      throw this.tooLarge(offsetIn(region, lines[LIMITS.mapSide].start), "rows");
    if (spaced) return { lines, spaced };

    const skipped = lines.find(isBlank);
    if (skipped) {
      this.source.warn(
        offsetIn(region, skipped.start),
        "blank lines are not rows of the map. Write a dot for an empty row",
      );
    }
    return { lines: lines.filter((line) => !isBlank(line)), spaced };
  }

  private readRow({ text, start }: Line, region: Region): Uint16Array {
    const cells = splitCells(text.trimEnd(), LIMITS.mapSide);
    if (cells.length > LIMITS.mapSide) throw this.tooLarge(offsetIn(region, start), "columns");

    const values = new Uint16Array(cells.length);
    const { valuesByAscii } = this;
    for (let column = 0, index = start; column < cells.length; column++) {
      const cell = cells[column];
      const code = cell.charCodeAt(0);
      const known =
        code < 128 && cell.length === 1 ? valuesByAscii[code] : (this.valuesByCell.get(cell) ?? -1);
      values[column] = known >= 0 ? known : this.learn(cell, offsetIn(region, index));
      index += cell.length;
    }
    return values;
  }

  private learn(cell: string, offset: number): number {
    const value = isSpace(cell) ? 0 : this.valueOfSymbol(cell.normalize(), offset);
    if (cell.length === 1 && cell.charCodeAt(0) < 128) this.valuesByAscii[cell.charCodeAt(0)] = value;
    else this.valuesByCell.set(cell, value);
    return value;
  }

  private valueOfSymbol(symbol: string, offset: number): number {
    if (symbol === "\t")
      throw this.source.error(offset, "a tab has no fixed width in a map. Use dots for empty cells");
    if (!isSymbol(symbol)) {
      throw this.source.error(offset, `${quoted(symbol)} is invisible, or only part of a symbol. Remove it`);
    }

    const name = this.legend.get(symbol) ?? symbol;
    const value = this.valuesByName.get(name) ?? this.symbols.push(name) - 1;
    if (value > LIMITS.mapSymbols) {
      throw this.source.error(offset, `a map has at most ${LIMITS.mapSymbols} different symbols. Use fewer`);
    }
    this.valuesByName.set(name, value);
    return value;
  }

  private tooLarge(offset: number, what: string): Error {
    return this.source.error(
      offset,
      `the map is too large: it has more than ${LIMITS.mapSide} ${what}. Split it`,
    );
  }
}

function isBlank({ text }: Line): boolean {
  return text.trim() === "";
}

export function sizeOfRows(layers: readonly WrittenRows[]): Size {
  let width = 0;
  let height = 0;
  for (const { rows } of layers) {
    height = Math.max(height, rows.length);
    for (const { values } of rows) width = Math.max(width, values.length);
  }
  return { width, height };
}

export function gridOfRows({ rows }: WrittenRows, { width, height }: Size): Grid {
  const cells = new Uint16Array(width * height);
  rows.forEach(({ values }, row) => {
    cells.set(values, row * width);
  });
  return { width, height, cells };
}

/** `spellings` has the text for each of the grid's values. */
export function printRows({ width, height, cells }: Grid, spellings: readonly string[]): string[] {
  const line = new Array<string>(width);
  return Array.from({ length: height }, (_, row) => {
    for (let column = 0; column < width; column++)
      line[column] = spellings[cells[row * width + column]] ?? EMPTY_SYMBOL;
    return line.join("");
  });
}

/** Edits that change only the cells whose spelling differs. A short row grows no further than it must. */
export function overwriteRows(
  { region, rows, spaced }: WrittenRows,
  before: readonly string[],
  after: { grid: Grid; spellings: readonly string[] },
): TextEdit[] {
  const { width, cells } = after.grid;
  const filler = spaced ? " " : EMPTY_SYMBOL;

  return rows.flatMap(({ text, start, values }, row) => {
    let line: string[] | undefined;

    for (let column = 0; column < width; column++) {
      const wanted = after.spellings[cells[row * width + column]];
      if (wanted === before[column < values.length ? values[column] : 0]) continue;

      line ??= splitLine(text);
      for (let gap = values.length; gap < column; gap++) {
        if (line[gap] === undefined || line[gap] === "\t") line[gap] = filler;
      }

      // A space at either end could be taken for trailing space or indentation, so a dot goes there.
      const inner = column > 0 && column < values.length - 1;
      line[column] = wanted === EMPTY_SYMBOL && inner ? filler : wanted;
    }

    const offset = region.offset + start;
    return line && region.exact ? [{ start: offset, end: offset + text.length, text: line.join("") }] : [];
  });
}

function splitLine(text: string): string[] {
  return [...splitCells(text, Number.POSITIVE_INFINITY)];
}
