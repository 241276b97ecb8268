import type { FontData, GlyphBox } from "../../../graphics/text/font-data";

/** What a font's file holds. Outlines stay as they are until a size and the characters are known. */
export type FontFile =
  { type: "outlines"; bytes: Uint8Array } | { type: "dots"; family: string; size: number; glyphs: FontData };

export const FONT_LIMITS = {
  smallest: 4,
  largest: 128,
  /** Of a glyph's box, and of its offsets and its advance. */
  glyphSide: 512,
  /** Over all of a font's glyphs. */
  dots: 256 * 1024 * 1024,
} as const;

export const codeOf = (character: string): number => character.codePointAt(0) ?? 0;

export function isCharacter(code: number): boolean {
  return code >= 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
}

/** Throws an Error with the cause if the numbers are beyond the limits. */
export function checkBox({ advance, left, top, width, height }: Omit<GlyphBox, "bits">): void {
  const fits = [advance, left, top, width, height].every((each) => Math.abs(each) <= FONT_LIMITS.glyphSide);
  if (!fits || width < 0 || height < 0)
    throw new Error(`a glyph's size and offsets must be within ${FONT_LIMITS.glyphSide} pixels`);
}

export function glyphBox(box: Omit<GlyphBox, "bits">, isInk: (x: number, y: number) => boolean): GlyphBox {
  checkBox(box);
  const { width, height } = box;
  const bits = new Uint8Array(Math.ceil((width * height) / 8));
  for (let y = 0, dot = 0; y < height; y++) {
    for (let x = 0; x < width; x++, dot++) if (isInk(x, y)) bits[dot >> 3] |= 128 >> (dot & 7);
  }
  return { ...box, bits };
}

export function packGlyphs(
  glyphs: ReadonlyMap<string, GlyphBox>,
): Pick<FontData, "characters" | "boxes" | "bytes"> {
  const bytes = new Uint8Array([...glyphs.values()].reduce((sum, { bits }) => sum + bits.length, 0));
  const boxes: number[] = [];
  let start = 0;
  for (const { advance, left, top, width, height, bits } of glyphs.values()) {
    // Adding zero makes 0 of -0, which would not survive an export.
    boxes.push(advance + 0, left + 0, top + 0, width, height);
    bytes.set(bits, start);
    start += bits.length;
  }
  return { characters: [...glyphs.keys()].join(""), boxes, bytes };
}
