import { DRAWINGS, FIRST_ROW_CODE, NAMES } from "./font.generated";

/** The row of a line at which a drawing starts, unless it is as tall as the line. */
export const CAPITAL_TOP = 2;
export const BASELINE = 9;

/** A drawing, as rows of 0 and 1, and the row of the line at which it starts. */
export type Layer = [top: number, drawing: string[]];

let drawings: Map<string, string[]> | undefined;

/** The build packs the sheets in `drawings/`: each drawing is its width, and a character for each row. */
function readDrawings(): Map<string, string[]> {
  const names = NAMES.split(" ");

  return new Map(
    Array.from(DRAWINGS.matchAll(/(\d+)(\D+)/g), ([, width, rows], place) => [
      names[place],
      Array.from(rows, (row) => (row.charCodeAt(0) - FIRST_ROW_CODE).toString(2).padStart(+width, "0")),
    ]),
  );
}

export function drawingOf(name: string): string[] | undefined {
  drawings ??= readDrawings();
  return drawings.get(name);
}
