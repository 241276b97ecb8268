import { type Problem, ProblemError } from "./problem";

/** A piece of a file's text. */
export interface Region {
  text: string;
  /** Where it starts in the file. */
  offset: number;
  /** False when the file spells it another way (with escapes, say), so only its start is known. */
  exact: boolean;
}

export interface TextEdit {
  start: number;
  end: number;
  text: string;
}

/** A text being read. It turns offsets into lines and columns, and gathers the warnings. */
export class Source {
  readonly warnings: Problem[] = [];
  private readonly lineStarts = [0];

  constructor(
    readonly text: string,
    readonly file: string,
  ) {}

  get whole(): Region {
    return { text: this.text, offset: 0, exact: true };
  }

  place(offset: number): { line: number; column: number } {
    this.findLinesUpTo(offset);

    let low = 0;
    let high = this.lineStarts.length - 1;
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.lineStarts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - this.lineStarts[low] + 1 };
  }

  error(offset: number, message: string): ProblemError {
    return new ProblemError({ severity: "error", file: this.file, ...this.place(offset), message });
  }

  warn(offset: number, message: string): void {
    this.warnings.push({ severity: "warning", file: this.file, ...this.place(offset), message });
  }

  private findLinesUpTo(offset: number): void {
    let start = this.lineStarts[this.lineStarts.length - 1];
    while (start <= offset) {
      const newline = this.text.indexOf("\n", start);
      start = newline < 0 ? Number.POSITIVE_INFINITY : newline + 1;
      this.lineStarts.push(start);
    }
  }
}

/** Where a region's character stands in the file. */
export function offsetIn(region: Region, index: number): number {
  return region.exact ? region.offset + index : region.offset;
}

/** Each line without its newline, one at a time, so that a huge file is refused at its first fault. */
export function* linesOf(text: string): Generator<{ text: string; start: number }> {
  for (let start = 0; start < text.length; ) {
    const end = endOfLine(text, start);
    yield { text: text.slice(start, end), start };
    start = end + 1;
  }
}

export function startOfLine(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
}

/** The offset of the line's newline, or of the text's end. */
export function endOfLine(text: string, offset: number): number {
  const newline = text.indexOf("\n", offset);
  return newline < 0 ? text.length : newline;
}

/** Of edits that overlap, only the first is made. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  const parts: string[] = [];
  let done = 0;
  for (const edit of [...edits].sort((first, second) => first.start - second.start)) {
    if (edit.start < done) continue;
    parts.push(text.slice(done, edit.start), edit.text);
    done = edit.end;
  }
  return parts.join("") + text.slice(done);
}
