// Printed code carries marks that say where each piece came from. They are taken out at the end.
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { Unconvertible } from "./syntax";

const MARKS = /\uE000(-?\d+)\uE001/;

/** For code of the compiler's own, which no error is blamed on. */
export const NOWHERE = mark(-1);

export function mark(offset: number): string {
  return `\uE000${offset}\uE001`;
}

/** Turns offsets in esbuild's output into places in the file that its author wrote. */
export class Places {
  private readonly map?: TraceMap;
  private readonly lineStarts = [0];

  constructor(code: string, sourceMap?: string) {
    const clash = code.indexOf("\uE000");
    if (clash >= 0) throw new Unconvertible("the character U+E000 in a pattern or a raw template", clash);

    this.map = sourceMap ? new TraceMap(sourceMap) : undefined;
    for (const { index } of code.matchAll(/\n/g)) this.lineStarts.push(index + 1);
  }

  /** Both count from 1. Line 0 is no place. */
  at(offset: number): { line: number; column: number } {
    if (!this.map || offset < 0) return { line: 0, column: 0 };

    const row = this.lineStarts.findLastIndex((start) => start <= offset);
    const { line, column } = originalPositionFor(this.map, {
      line: row + 1,
      column: offset - this.lineStarts[row],
    });
    return { line: line ?? 0, column: (column ?? 0) + 1 };
  }

  unmark(marked: string): { code: string; places: string } {
    const pieces = marked.split(MARKS);
    const [code, steps]: [string[], number[]] = [[pieces[0]], []];
    let last = { line: 0, column: 0 };

    for (let index = 1; index < pieces.length; index += 2) {
      code.push(pieces[index + 1]);
      if (!this.map) continue;

      const place = this.at(Number(pieces[index]));
      steps.push(pieces[index - 1].length, place.line - last.line, place.column - last.column);
      last = place;
    }
    return { code: code.join(""), places: steps.join() };
  }
}
