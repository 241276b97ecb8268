// Adobe's Glyph Bitmap Distribution Format.
import type { GlyphBox } from "../../../graphics/text/font-data";
import { ProblemError } from "../../../problems/problem";
import { quoted } from "../../../problems/wording";
import type { ForeignFile, ForeignReader } from "../foreign-format";
import { refusal } from "../refusals";
import { checkBox, glyphBox, isCharacter, packGlyphs } from "./font-file";

/** For character sets whose codes are two bytes, the encoding that has them with each high bit set. */
const DOUBLE_BYTE_SETS: Record<string, string> = { JISX0208: "euc-jp", GB2312: "gbk", KSC5601: "euc-kr" };

/** From a glyph's number to its character, or to nothing. */
function decoderFor(file: ForeignFile, registry = "ISO10646", encoding = "1"): (code: number) => string {
  const set = `${registry}-${encoding}`.toUpperCase();
  const asUnicode = (code: number): string => (isCharacter(code) ? String.fromCodePoint(code) : "");
  if (/^(ISO10646|UNICODE|ISO8859-1$|ISO646|ASCII|FONTSPECIFIC)/.test(set)) return asUnicode;

  const doubleByte = DOUBLE_BYTE_SETS[set.split(/[.-]/)[0]];
  try {
    const decoder = new TextDecoder(doubleByte ?? set.replace(/^MICROSOFT-/, ""));
    return (code) => {
      const bytes = doubleByte ? Uint8Array.of((code >> 8) | 128, code | 128) : Uint8Array.of(code);
      const character = code < 0 ? "" : decoder.decode(bytes);
      return character.length === 1 && character !== "\ufffd" ? character : "";
    };
  } catch {
    file.warn(`its character set, ${quoted(set)}, is not known, so its codes are taken for Unicode`);
    return asUnicode;
  }
}

class BdfReader {
  /** The rest of the line, by its first word. */
  readonly header = new Map<string, string>();
  readonly glyphs = new Map<number, GlyphBox>();
  private readonly lines: string[];
  private line = 0;

  constructor(private readonly file: ForeignFile) {
    this.lines = new TextDecoder()
      .decode(file.bytes)
      .trimEnd()
      .split(/\r\n?|\n/);
  }

  read(): void {
    if (this.next()[0] !== "STARTFONT") throw this.error("a BDF font starts with STARTFONT");

    for (let [word, rest] = this.next(); word !== "ENDFONT"; [word, rest] = this.next()) {
      if (word === "STARTCHAR") this.readGlyph();
      else this.header.set(word, rest.replace(/^"(.*)"$/, "$1"));
    }
  }

  numbers(word: string, text: string | undefined, count: number): number[] {
    const numbers = (text ?? "").split(/\s+/, count).map((each) => (each ? Number(each) : Number.NaN));
    if (numbers.length === count && numbers.every(Number.isInteger)) return numbers;
    throw this.error(`${word} needs ${count === 1 ? "a whole number" : `${count} whole numbers`}`);
  }

  private readGlyph(): void {
    const fields = new Map<string, number[]>();
    const counts: Record<string, number> = { ENCODING: 1, DWIDTH: 1, BBX: 4 };
    for (let [word, rest] = this.next(); word !== "BITMAP"; [word, rest] = this.next()) {
      if (word === "ENDCHAR") throw this.error("this glyph has no BITMAP");
      if (Object.hasOwn(counts, word)) fields.set(word, this.numbers(word, rest, counts[word]));
    }

    const [code] = fields.get("ENCODING") ?? this.numbers("this glyph's ENCODING", "", 1);
    const [width, height, left, bottom] = fields.get("BBX") ?? this.numbers("this glyph's BBX", "", 4);
    const [advance] =
      fields.get("DWIDTH") ?? this.numbers("DWIDTH", this.header.get("DWIDTH") ?? `${width}`, 1);
    const box = { advance, left, top: -bottom - height, width, height };
    try {
      checkBox(box);
    } catch (error) {
      throw this.error((error as Error).message);
    }

    const rows: string[] = [];
    for (let [row] = this.next(); row !== "ENDCHAR"; [row] = this.next()) {
      if (!/^[\da-f]+$/i.test(row)) throw this.error(`${quoted(row)} is not a row of hexadecimal digits`);
      rows.push(row);
    }
    if (rows.length < height && width > 0)
      throw this.error(`this glyph has ${rows.length} of the ${height} rows that its BBX says`);

    const isInk = (x: number, y: number): boolean =>
      (Number.parseInt(rows[y][x >> 2], 16) & (8 >> (x & 3))) > 0;
    this.glyphs.set(code, glyphBox(box, isInk));
  }

  private next(): [word: string, rest: string] {
    while (this.line < this.lines.length) {
      const text = this.lines[this.line++].trim();
      const end = text.search(/\s|$/);
      if (text !== "" && !text.startsWith("COMMENT"))
        return [text.slice(0, end), text.slice(end).trimStart()];
    }
    throw this.error("the font is cut short, with no ENDFONT. Copy it again");
  }

  private error(message: string): ProblemError {
    return new ProblemError({ severity: "error", file: this.file.path, line: this.line, column: 1, message });
  }
}

export const readBdf: ForeignReader = (file) => {
  const reader = new BdfReader(file);
  reader.read();
  const { header } = reader;

  const decode = decoderFor(file, header.get("CHARSET_REGISTRY"), header.get("CHARSET_ENCODING"));
  const glyphs = new Map([...reader.glyphs].map(([code, glyph]) => [decode(code), glyph]));
  glyphs.delete("");
  if (glyphs.size === 0) throw refusal(file, "the font has no characters");

  const [, height, , bottom] = reader.numbers("FONTBOUNDINGBOX", header.get("FONTBOUNDINGBOX"), 4);
  const property = (name: string, usual: number): number =>
    reader.numbers(name, header.get(name) ?? `${usual}`, 1)[0];
  const baseline = property("FONT_ASCENT", height + bottom);
  const lineHeight = baseline + property("FONT_DESCENT", -bottom);
  return {
    holds: "font",
    font: {
      type: "dots",
      family: header.get("FAMILY_NAME") ?? header.get("FONT") ?? "",
      size: property("PIXEL_SIZE", lineHeight),
      glyphs: { lineHeight, baseline, ...packGlyphs(glyphs), kerning: {} },
    },
  };
};
