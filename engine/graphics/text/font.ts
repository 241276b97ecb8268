import { layersOf } from "./accents";
import { CAPITAL_TOP, drawingOf, type Layer } from "./packed-drawings";

/** Two rows for accents, seven for capitals and two for descenders, so capitals sit in the middle. */
export const LINE_HEIGHT = 11;

/** A character as the column and row of each of its dots. In a font from a file they may be negative. */
export interface Glyph {
  readonly columns: Uint8Array | Int8Array | Int16Array;
  readonly rows: Uint8Array | Int8Array | Int16Array;
  /** Pixels to the next character. */
  readonly advance: number;
}

const BLANK_WIDTHS: Record<string, number> = { " ": 4, "\u00a0": 4, "\t": 16, "\r": 0, "\u00ad": 0 };
/** The second half of a surrogate pair, and the selectors that follow emoji: one box stands for the whole. */
const UNSEEN = /[\udc00-\udfff]|[\ufe00-\ufe0f]|[\u200b-\u200d]|\ufeff/;

const glyphs = new Map<number, Glyph>();

/** Layers drawings, each from its own top row and centred on the widest. */
function assemble(parts: Layer[]): Glyph {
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

function makeGlyph(character: string): Glyph {
  const advance = UNSEEN.test(character) ? 0 : BLANK_WIDTHS[character];
  if (advance !== undefined) return { columns: new Uint8Array(), rows: new Uint8Array(), advance };

  const drawing = drawingOf(character);
  if (drawing) return assemble([[drawing.length < LINE_HEIGHT ? CAPITAL_TOP : 0, drawing]]);

  const layers = layersOf(character);
  return layers ? assemble(layers) : makeGlyph("□");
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
