// Text that is wrapped, aligned, enlarged, outlined, or in a font of the cart's own.
import type { Color } from "../color";
import type { Pen } from "../raster/pen";
import { fillRect } from "../raster/rect";
import type { Font, InkedGlyph } from "./bitmap-font";
import { glyphFor, LINE_HEIGHT } from "./font";

/** How `print` lays text out. */
export interface TextOptions {
  /** Where each line lies in `wrap`'s width; with no `wrap`, which part of it is at `x`. */
  align?: "left" | "center" | "right";
  /** The width, in pixels, at which lines break: between words, or inside one that is too long. */
  wrap?: number;
  /** A whole number of times as large. */
  scale?: number;
  /** The colour of a border round each letter. */
  outline?: Color;
  /** Shows only so many letters, each where it is in the whole text, to type it out. Line breaks do not count. */
  letters?: number;
  /** A font of your own, in place of the console's. */
  font?: Font;
}

type Typeface = Pick<Font, "glyph" | "lineHeight" | "spacing">;

const BUILT_IN: Typeface = {
  glyph: (character) => glyphFor(character.charCodeAt(0)),
  lineHeight: LINE_HEIGHT,
  spacing: 1,
};
/** Most text is one line of ASCII, which needs neither normalising nor splitting. */
const PLAIN_LINE = /^[ -~]*$/;
const ALIGNMENTS = { left: 0, center: 0.5, right: 1 };

function widthOf(line: string, face: Typeface): number {
  let width = 0;
  for (const character of line) width += face.glyph(character).advance;
  return Math.max(width - face.spacing, 0);
}

function wrapped(paragraph: string, face: Typeface, most: number): string[] {
  const lines = [""];
  for (const word of paragraph.match(/ *[^ ]+/g) ?? []) {
    const fits = (text: string): boolean => lines.at(-1) === "" || widthOf(lines.at(-1) + text, face) <= most;
    if (!fits(word)) lines.push("");

    for (const character of lines.length > 1 && lines.at(-1) === "" ? word.trimStart() : word) {
      if (!fits(character)) lines.push("");
      lines[lines.length - 1] += character;
    }
  }
  return lines;
}

function layOut(
  text: string,
  { wrap, scale = 1, font }: TextOptions,
): { face: Typeface; size: number; lines: string[] } {
  const face = font ?? BUILT_IN;
  const size = Math.max(Math.floor(scale), 1);
  const paragraphs = PLAIN_LINE.test(text) ? [text] : text.normalize().split(/\r?\n/);
  return {
    face,
    size,
    lines: wrap === undefined ? paragraphs : paragraphs.flatMap((line) => wrapped(line, face, wrap / size)),
  };
}

export function measureTypeset(text: string, options: TextOptions): { width: number; height: number } {
  const { face, size, lines } = layOut(text, options);
  return {
    width: lines.reduce((widest, line) => Math.max(widest, widthOf(line, face)), 0) * size,
    height: lines.length * face.lineHeight * size,
  };
}

interface Dots {
  columns: ArrayLike<number>;
  rows: ArrayLike<number>;
  colors?: readonly number[];
}

const outlines = new WeakMap<InkedGlyph, Dots>();

/** The dots beside a glyph's own, corners included. */
function outlineOf(glyph: InkedGlyph): Dots {
  const known = outlines.get(glyph);
  if (known) return known;

  const around = new Map<string, { x: number; y: number }>();
  for (const [dot, row] of glyph.rows.entries()) {
    for (let side = 0; side < 9; side++) {
      const place = { x: glyph.columns[dot] + (side % 3) - 1, y: row + Math.floor(side / 3) - 1 };
      around.set(`${place.x} ${place.y}`, place);
    }
  }
  for (const [dot, row] of glyph.rows.entries()) around.delete(`${glyph.columns[dot]} ${row}`);

  const dots = {
    columns: Array.from(around.values(), ({ x }) => x),
    rows: Array.from(around.values(), ({ y }) => y),
  };
  outlines.set(glyph, dots);
  return dots;
}

function drawDots(pen: Pen, { columns, rows, colors }: Dots, x: number, y: number, size: number): void {
  for (let dot = 0; dot < rows.length; dot++) {
    if (colors) pen.dip(colors[dot]);
    if (size === 1) pen.plot(x + columns[dot], y + rows[dot]);
    else fillRect(pen, x + columns[dot] * size, y + rows[dot] * size, size, size);
  }
}

export function typeset(
  pen: Pen,
  text: string,
  left: number,
  top: number,
  color: Color,
  options: TextOptions,
): void {
  const { align = "left", wrap = 0, outline, letters = Infinity } = options;
  if (!Object.hasOwn(ALIGNMENTS, align))
    throw new TypeError(`Text is aligned "left", "center" or "right", not "${align}".`);
  const { face, size, lines } = layOut(text, options);

  function eachGlyph(draw: (glyph: InkedGlyph, x: number, y: number) => void): void {
    let shown = 0;
    for (const [index, line] of lines.entries()) {
      const y = top + index * face.lineHeight * size;
      let x =
        left + (align === "left" ? 0 : Math.floor((wrap - widthOf(line, face) * size) * ALIGNMENTS[align]));
      for (const character of y - size < pen.bottom ? line : "") {
        if (!(++shown <= letters)) return;
        const glyph = face.glyph(character);
        draw(glyph, x, y);
        x += glyph.advance * size;
      }
    }
  }

  if (outline !== undefined) {
    pen.dip(outline);
    eachGlyph((glyph, x, y) => drawDots(pen, outlineOf(glyph), x, y, size));
  }

  pen.dip(color);
  eachGlyph((glyph, x, y) => drawDots(pen, glyph, x, y, size));
}
