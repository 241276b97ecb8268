// AngelCode's BMFont: a list of glyphs, and the pictures that they are cut from.
import type { PictureData } from "../../../base/game-data";
import type { GlyphBox } from "../../../graphics/text/font-data";
import { ProblemError } from "../../../problems/problem";
import type { ForeignFile, ForeignReader } from "../foreign-format";
import { readRgbaImage } from "../images/image";
import { decoding, refusal } from "../refusals";
import { type BmRecord, bmRecordsOf } from "./bmfont-records";
import { FONT_LIMITS, glyphBox, isCharacter, packGlyphs } from "./font-file";

interface Page extends PictureData {
  isOpaque: boolean;
}

/** Where a pixel's bytes have the channel that a glyph's `chnl` names. */
const CHANNELS: Record<number, number> = { 1: 2, 2: 1, 4: 0, 8: 3 };
/** What `common` says that a channel holds. */
const [GLYPH, OUTLINE, BOTH] = [0, 1, 2];

function errorIn(file: ForeignFile, { line }: BmRecord, message: string): ProblemError {
  return new ProblemError({ severity: "error", file: file.path, line, column: line && 1, message });
}

function numberIn(file: ForeignFile, record: BmRecord, name: string, usual?: number): number {
  const value = record.fields[name] ?? usual;
  if (value !== "" && Number.isFinite(Number(value))) return Math.round(Number(value));
  throw errorIn(file, record, `"${record.tag}" needs a number for "${name}". Export the font again`);
}

function readPage(file: ForeignFile, record: BmRecord): Page {
  const name = String(record.fields.file ?? "");
  if (name === "") throw errorIn(file, record, "this page names no file. Export the font again");
  if (/\.(tga|dds)$/i.test(name))
    throw errorIn(file, record, "TGA and DDS pages are not read. Export the font with PNG pages");

  const picture = readRgbaImage(file.beside(name));
  return { ...picture, isOpaque: picture.bytes.every((value, place) => place % 4 < 3 || value === 255) };
}

/** Ink is what is opaque, or on a page with no transparency what is light. An outline that came with it is left out. */
function readGlyph(
  file: ForeignFile,
  record: BmRecord,
  common: BmRecord,
  pages: Map<number, Page>,
): GlyphBox {
  const [x, y, width, height, left, down, advance] = "x y width height xoffset yoffset xadvance"
    .split(" ")
    .map((name) => numberIn(file, record, name));
  const box = { advance, left, top: down - numberIn(file, common, "base"), width, height };

  const page = pages.get(numberIn(file, record, "page", 0));
  if (!page)
    throw errorIn(file, record, "this glyph is on a page that the font does not list. Export it again");
  if (width * height > 0 && (x < 0 || y < 0 || x + width > page.width || y + height > page.height))
    throw errorIn(
      file,
      record,
      `this glyph lies outside its page, which is ${page.width}×${page.height}. Export the font again`,
    );

  const [alpha, red] = ["alphaChnl", "redChnl"].map((name) => numberIn(file, common, name, GLYPH));
  const packedIn = numberIn(file, common, "packed", 0)
    ? CHANNELS[numberIn(file, record, "chnl", 15)]
    : undefined;
  const isByColor = page.isOpaque || (red === GLYPH && (alpha === OUTLINE || alpha === BOTH));
  const { bytes } = page;

  return glyphBox(box, (column, row) => {
    const at = ((y + row) * page.width + x + column) * 4;
    if (packedIn !== undefined) return bytes[at + packedIn] >= 128;
    return bytes[at + 3] >= 128 && (!isByColor || Math.max(bytes[at], bytes[at + 1], bytes[at + 2]) >= 128);
  });
}

export const readBmFont: ForeignReader = (file) => {
  const records = bmRecordsOf(file);
  const tagged = (tag: string): BmRecord[] => records.filter((record) => record.tag === tag);
  const characterIn = (record: BmRecord, name: string): string => {
    const code = numberIn(file, record, name);
    return isCharacter(code) ? String.fromCodePoint(code) : "";
  };

  const [[info], [common], [list], chars] = ["info", "common", "chars", "char"].map(tagged);
  if (!common || chars.length === 0)
    throw refusal(file, "this is not a whole BMFont file: it lists no characters. Export it again");
  // Some programs count one too many.
  if (list && chars.length < numberIn(file, list, "count", 0) - 1)
    throw errorIn(
      file,
      list,
      `the font is cut short: it has ${chars.length} of its ${list.fields.count} characters. Export it again`,
    );

  const pages = new Map(tagged("page").map((page) => [numberIn(file, page, "id"), readPage(file, page)]));
  const glyphs = new Map<string, GlyphBox>();
  let dots = 0;
  for (const record of chars) {
    const glyph = decoding(file, "font", () => readGlyph(file, record, common, pages));
    glyphs.set(characterIn(record, "id"), glyph);
    dots += glyph.width * glyph.height;
    if (dots > FONT_LIMITS.dots)
      throw refusal(file, `its glyphs have more than ${FONT_LIMITS.dots} pixels. Export fewer`);
  }
  glyphs.delete("");

  const pairs = tagged("kerning").flatMap((record): [string, number][] => {
    const [first, second] = [characterIn(record, "first"), characterIn(record, "second")];
    return first && second ? [[first + second, numberIn(file, record, "amount") + 0]] : [];
  });
  const [lineHeight, baseline] = ["lineHeight", "base"].map((name) => numberIn(file, common, name));
  return {
    holds: "font",
    font: {
      type: "dots",
      family: String(info?.fields.face ?? ""),
      size: Math.abs(Number(info?.fields.size)) || lineHeight,
      glyphs: { lineHeight, baseline, ...packGlyphs(glyphs), kerning: Object.fromEntries(pairs) },
    },
  };
};
