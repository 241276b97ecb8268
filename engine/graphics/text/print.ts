import type { Pen } from "../raster/pen";
import { type Glyph, glyphFor, LINE_HEIGHT } from "./font";

const NEWLINE = 10;
const COMBINING_ACCENT = /[\u0300-\u036f]|\u3099|\u309a/;

/** Joins a letter and a combining accent into the one character that the font has. */
function composed(text: string): string {
  return COMBINING_ACCENT.test(text) ? text.normalize() : text;
}

function drawGlyph(pen: Pen, { columns, rows, advance }: Glyph, x: number, y: number): void {
  if (!(x < pen.right && y < pen.bottom && x + advance > pen.left && y + LINE_HEIGHT > pen.top)) return;

  if (x >= pen.left && y >= pen.top && x + advance <= pen.right && y + LINE_HEIGHT <= pen.bottom) {
    const stride = pen.store.width;
    const corner = (y * stride + x) | 0;
    for (let dot = 0; dot < rows.length; dot++) pen.put(corner + rows[dot] * stride + columns[dot]);
  } else {
    for (let dot = 0; dot < rows.length; dot++) pen.plot(x + columns[dot], y + rows[dot]);
  }
}

export function printText(pen: Pen, text: string, left: number, top: number): void {
  const letters = composed(text);
  let x = left;
  let y = top;

  for (let at = 0; at < letters.length && y < pen.bottom; at++) {
    const code = letters.charCodeAt(at);
    if (code === NEWLINE) {
      x = left;
      y += LINE_HEIGHT;
    } else {
      const glyph = glyphFor(code);
      drawGlyph(pen, glyph, x, y);
      x += glyph.advance;
    }
  }
}

/** The width of the longest line, without the gap after its last letter. */
export function textWidth(text: string): number {
  const letters = composed(text);
  let widest = 0;
  let x = 0;

  for (let at = 0; at < letters.length; at++) {
    const code = letters.charCodeAt(at);
    x = code === NEWLINE ? 0 : x + glyphFor(code).advance;
    widest = Math.max(widest, x - 1);
  }
  return widest;
}

export function measureText(text: string): { width: number; height: number } {
  let height = LINE_HEIGHT;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) height += LINE_HEIGHT;
  return { width: textWidth(text), height };
}
