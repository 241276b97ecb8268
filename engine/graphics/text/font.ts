import { DRAWINGS, FIRST_ROW_CODE, NAMES } from "./font.generated";

/** Two rows for accents, seven for capitals and two for descenders, so capitals sit in the middle. */
export const LINE_HEIGHT = 11;

const CAPITAL_TOP = 2;
const SMALL_TOP = 4;
const BASELINE = 9;
const CEDILLA = "\u0327";

/** A character as the column and row of each of its dots. In a font from a file they may be negative. */
export interface Glyph {
  readonly columns: Uint8Array | Int8Array | Int16Array;
  readonly rows: Uint8Array | Int8Array | Int16Array;
  /** Pixels to the next character. */
  readonly advance: number;
}

/** Characters that are drawn as another. */
const LOOKALIKES: Record<string, string> = { "‘": "'", "’": "'", "“": '"', "”": '"', "–": "-", "−": "-" };
const BLANK_WIDTHS: Record<string, number> = { " ": 4, "\u00a0": 4, "\t": 16, "\r": 0, "\u00ad": 0 };
/** The second half of a surrogate pair, and the selectors that follow emoji: one box stands for the whole. */
const UNSEEN = /[\udc00-\udfff]|[\ufe00-\ufe0f]|[\u200b-\u200d]|\ufeff/;

let drawings: Map<string, string[]> | undefined;
const glyphs = new Map<number, Glyph>();

/** The build packs `letters.ts` and `signs.ts`: each drawing is its width, and a character for each row. */
function readDrawings(): Map<string, string[]> {
  const names = NAMES.split(" ");

  return new Map(
    Array.from(DRAWINGS.matchAll(/(\d+)(\D+)/g), ([, width, rows], place) => [
      names[place],
      Array.from(rows, (row) => (row.charCodeAt(0) - FIRST_ROW_CODE).toString(2).padStart(+width, "0")),
    ]),
  );
}

function drawingOf(name: string): string[] | undefined {
  drawings ??= readDrawings();
  return drawings.get(name);
}

/** Layers drawings, each from its own top row and centred on the widest. */
function assemble(...parts: [top: number, drawing: string[]][]): Glyph {
  const width = Math.max(...parts.map(([, drawing]) => drawing[0].length));
  const columns: number[] = [];
  const rows: number[] = [];

  for (const [top, drawing] of parts) {
    for (const [row, line] of drawing.entries()) {
      for (const { index } of line.matchAll(/1/g)) {
        columns.push(index + ((width - line.length + 1) >> 1));
        rows.push(top + row);
      }
    }
  }
  return { columns: Uint8Array.from(columns), rows: Uint8Array.from(rows), advance: width + 1 };
}

/** A capital gives up one of its repeated rows to leave a gap under its accent. */
function shortened(drawing: string[]): string[] {
  const repeated = drawing.findLastIndex((line, row) => line === drawing[row - 1] && line.includes("1"));
  return drawing.filter((_, row) => row !== repeated);
}

function accented(character: string): Glyph | undefined {
  const [letter, mark, secondMark] = character.normalize("NFD");
  const drawing = drawingOf(letter === "i" ? "ı" : letter);
  if (!drawing || !mark || secondMark) return undefined;

  // A mark may have a second form, which sits in the middle of a letter of even width.
  const accent = (drawing[0].length % 2 === 0 && drawingOf(`◌${mark}2`)) || drawingOf(`◌${mark}`);
  if (!accent) return undefined;

  if (mark === CEDILLA) return assemble([CAPITAL_TOP, drawing], [BASELINE, accent]);

  const tall = drawing
    .slice(0, SMALL_TOP - CAPITAL_TOP)
    .join("")
    .includes("1");
  const top = tall ? CAPITAL_TOP + 1 : SMALL_TOP;
  const body = tall ? shortened(drawing) : drawing.slice(SMALL_TOP - CAPITAL_TOP);
  return assemble([top, body.slice(0, LINE_HEIGHT - top)], [top - 3, accent]);
}

function makeGlyph(character: string): Glyph {
  const advance = UNSEEN.test(character) ? 0 : BLANK_WIDTHS[character];
  if (advance !== undefined) return { columns: new Uint8Array(), rows: new Uint8Array(), advance };

  const drawing = drawingOf(LOOKALIKES[character] ?? character);
  if (drawing) return assemble([CAPITAL_TOP, drawing]);
  return accented(character) ?? makeGlyph("□");
}

/** The glyph for a UTF-16 code unit, made the first time it is asked for. */
export function glyphFor(code: number): Glyph {
  let glyph = glyphs.get(code);
  if (glyph === undefined) {
    glyph = makeGlyph(String.fromCharCode(code));
    glyphs.set(code, glyph);
  }
  return glyph;
}
