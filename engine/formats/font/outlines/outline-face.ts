// TrueType, OpenType, WOFF and WOFF2, which fontkit reads.
import { create, type Font } from "fontkit";
import { type GlyphBox, hasDot } from "../../../graphics/text/font-data";
import { codeOf, isCharacter } from "../../foreign/fonts/font-file";
import type { Face } from "../face";
import { type Contour, contoursOf, extentOf } from "./contours";
import { fill } from "./filling";
import { type Anchor, fitToGrid } from "./grid-fitting";
import { eachKerningPair } from "./kerning";
import { designSizeOf } from "./pixel-fonts";

const USUAL_SIZE = 12;
/** Dragging a size passes through many, so only the latest keep their glyphs. */
const SIZES_KEPT = 8;
/** Scripts from here on do not stand on the lines of Latin letters. */
const FIRST_IDEOGRAPHIC = 0x2e80;
/** Glyphs from here on join their neighbours or fill a square, so they keep the widths that they were given. */
const FIRST_BOX_LINE = 0x2500;
const DIGITS = Array.from("0123456789", codeOf);

/** The baseline, and the heights of small letters, capitals, ascenders and descenders. */
function sharedLines(font: Font, scale: number): Anchor[] {
  const samples = [
    ["zхπ", "maxY", 0.2],
    ["HНΗ", "maxY", 0.1],
    ["d", "maxY", 0.2],
    ["pр", "minY", -0.1],
  ] as const;
  const lines = samples.flatMap(([letters, side, bias]) => {
    const code = Array.from(letters, codeOf).find((each) => font.hasGlyphForCodePoint(each));
    const from = code ? font.glyphForCodePoint(code).path.bbox[side] * scale : Number.NaN;
    return Number.isFinite(from) ? { from, to: Math.round(from + bias) } : [];
  });
  return [{ from: 0, to: 0 }, ...lines];
}

/** Fitting changes a glyph's width, so the room beside it is rounded apart from that, and letters never touch. */
function spaced(glyph: GlyphBox, contours: readonly Contour[], advance: number): GlyphBox {
  const [start, end] = extentOf(contours, 0);
  const [before, after] = [start, advance - end];
  const left = before < -0.5 ? Math.round(before) : Math.max(Math.round(before - 0.4), 0);
  const gap = after < -0.5 ? Math.round(after) + 1 : Math.max(Math.round(before + after) - left, 1);
  return { ...glyph, left, advance: Math.max(left + glyph.width + gap, 0) };
}

/** Whether any dots of the two would be neighbours, with the second's origin at `distance` from the first's. */
function wouldTouch(first: GlyphBox, second: GlyphBox, distance: number): boolean {
  const shift = distance + second.left - first.left;
  for (let y = 0; y < first.height; y++) {
    let last = first.width - 1;
    while (last >= 0 && !hasDot(first, last, y)) last--;

    const row = y + first.top - second.top;
    for (let near = Math.max(row - 1, 0); last >= 0 && near <= Math.min(row + 1, second.height - 1); near++) {
      for (let x = 0; x < second.width && x + shift <= last + 1; x++)
        if (hasDot(second, x, near)) return true;
    }
  }
  return false;
}

class OutlineFace implements Face {
  readonly family: string;
  readonly lineHeight: number;
  readonly baseline: number;

  private readonly scale: number;
  private readonly lines: Anchor[];
  private readonly isMonospaced: boolean;
  private readonly glyphs = new Map<string, GlyphBox>();

  constructor(
    private readonly font: Font,
    readonly codes: readonly number[],
    readonly size: number,
    readonly designSize?: number,
  ) {
    this.family = font.fullName ?? font.familyName ?? "";
    this.scale = size / font.unitsPerEm;
    this.baseline = Math.round(font.ascent * this.scale);
    const below = Math.round((Math.abs(font.descent) + font.lineGap) * this.scale);
    this.lineHeight = Math.max(this.baseline + below, 1);
    this.lines = sharedLines(font, this.scale);

    const [narrow, wide] = Array.from("iM", (letter) => font.glyphForCodePoint(codeOf(letter)));
    this.isMonospaced = narrow.id !== 0 && narrow.advanceWidth === wide.advanceWidth;
  }

  glyph(character: string): GlyphBox | undefined {
    const code = codeOf(character);
    if (!this.glyphs.has(character) && this.font.hasGlyphForCodePoint(code))
      this.glyphs.set(character, this.draw(code));
    return this.glyphs.get(character);
  }

  hasDrawn(character: string): boolean {
    return this.glyphs.has(character);
  }

  kerning(characters: readonly string[]): Record<string, number> {
    const byGlyph = new Map<number, string[]>();
    for (const character of characters) {
      const { id } = this.font.glyphForCodePoint(codeOf(character));
      byGlyph.set(id, [...(byGlyph.get(id) ?? []), character]);
    }

    const amounts = new Map<number, number>();
    eachKerningPair(this.font, new Set(byGlyph.keys()), (left, right, amount) => {
      const pair = left * 0x10000 + right;
      amounts.set(pair, (amounts.get(pair) ?? 0) + amount);
    });

    const kerning: Record<string, number> = {};
    for (const [pair, amount] of amounts) {
      if (Math.round(amount * this.scale) === 0) continue;
      for (const left of byGlyph.get(Math.floor(pair / 0x10000)) ?? []) {
        for (const right of byGlyph.get(pair % 0x10000) ?? []) {
          const pixels = this.kerningInPixels(left, right, amount);
          if (pixels !== 0) kerning[left + right] = pixels;
        }
      }
    }
    return kerning;
  }

  private kerningInPixels(left: string, right: string, amount: number): number {
    let pixels = Math.round(amount * this.scale);
    const [first, second] = [this.glyph(left), this.glyph(right)];
    if (this.designSize || !first || !second) return pixels;

    while (pixels < 0 && wouldTouch(first, second, first.advance + pixels)) pixels++;
    return pixels;
  }

  private draw(code: number): GlyphBox {
    const { glyph, contours, advance } = this.filled(code);
    if (this.designSize || code >= FIRST_BOX_LINE || advance === 0 || glyph.width === 0) return glyph;

    const isEven = this.isMonospaced || (DIGITS.includes(code) && this.hasEvenDigits());
    if (!isEven) return spaced(glyph, contours, advance);

    const widths = this.isMonospaced ? [] : DIGITS.map((digit) => this.filled(digit).glyph.width + 1);
    const cell = Math.max(glyph.advance, ...widths);
    return { ...glyph, advance: cell, left: Math.max((cell - glyph.width) >> 1, 0) };
  }

  /** Such digits stay even, so that a score does not shake as it counts. */
  private hasEvenDigits(): boolean {
    return new Set(DIGITS.map((code) => this.font.glyphForCodePoint(code).advanceWidth)).size === 1;
  }

  private filled(code: number): { glyph: GlyphBox; contours: Contour[]; advance: number } {
    const { id, path, advanceWidth } = this.font.glyphForCodePoint(code);
    // fontkit would keep each outline, which for a whole Chinese font is far more memory than its dots.
    delete (this.font as Font & { _glyphs?: Record<number, unknown> })._glyphs?.[id];

    const contours = contoursOf(path.commands, this.scale);
    const advance = advanceWidth * this.scale;
    const lines = code >= FIRST_IDEOGRAPHIC ? [] : this.lines;
    const fitted = this.designSize ? contours : fitToGrid(contours, this.size, lines);
    return { glyph: fill(fitted, Math.round(advance), !this.designSize), contours, advance };
  }
}

/** A pixel font whose design size is a fraction is drawn at that, when the whole size nearest to it is asked for. */
function exactSize(size: number | undefined, designSize: number | undefined): number {
  if (designSize === undefined) return size ?? USUAL_SIZE;

  const multiple = designSize * Math.max(Math.round((size ?? 0) / designSize), 1);
  return size === undefined || Math.abs(multiple - size) < 1 ? multiple : size;
}

/** Of a collection, the first font. Throws an Error. */
export default function openOutlines(bytes: Uint8Array): (size?: number) => Face {
  const opened = create(bytes);
  const font = "fonts" in opened ? opened.fonts[0] : opened;
  if (!(font.unitsPerEm > 0)) throw new Error("it gives no size for its em");
  const { tables } = (font as Font & { directory: { tables: Record<string, unknown> } }).directory;
  if (!tables.glyf && !tables["CFF "] && !tables.CFF2)
    throw new Error("it has only pictures, and no outlines");

  const codes = [...new Set(font.characterSet)]
    .filter((code) => isCharacter(code) && font.hasGlyphForCodePoint(code))
    .sort((first, second) => first - second);
  if (codes.length === 0) throw new Error("it has no characters");

  const designSize = designSizeOf(font, codes);
  const faces = new Map<number, Face>();
  return (wanted) => {
    const size = exactSize(wanted, designSize);
    const face = faces.get(size) ?? new OutlineFace(font, codes, size, designSize);
    faces.delete(size);
    faces.set(size, face);
    if (faces.size > SIZES_KEPT) faces.delete([...faces.keys()][0]);
    return face;
  };
}
