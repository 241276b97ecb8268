// The text forms in which palettes are shared.
import type { Rgb } from "../../base/game-data";
import { linesOf, Source } from "../../problems/source";
import { quoted } from "../../problems/wording";
import { LIMITS } from "../files/limits";
import { decodeText } from "../files/text";
import type { ForeignReader } from "./foreign-format";

interface PaletteForm {
  /** Lines that hold no colour. */
  passOver: RegExp;
  /** Its three groups are red, green and blue. */
  color: RegExp;
  radix: 10 | 16;
  example: string;
}

const DECIMAL = /^(\d+)\s+(\d+)\s+(\d+)(?:\s.*)?$/;
const PAIR = "([\\da-f]{2})";

function readColors(source: Source, { passOver, color, radix, example }: PaletteForm): Rgb[] {
  const colors: Rgb[] = [];
  for (const { text, start } of linesOf(source.text)) {
    const line = text.trim();
    if (line === "" || (passOver.test(line) && !color.test(line))) continue;

    const channels = color
      .exec(line)
      ?.slice(1)
      .map((digits) => Number.parseInt(digits, radix));
    if (!channels) throw source.error(start, `${quoted(line)} is not a colour. Write one such as ${example}`);
    if (channels.some((value) => value > 255))
      throw source.error(start, `${Math.max(...channels)} is out of range. Use 0 to 255`);
    if (colors.push([channels[0], channels[1], channels[2]]) > LIMITS.colors) {
      throw source.error(start, `a palette has at most ${LIMITS.colors} colours. Remove the rest`);
    }
  }

  if (colors.length === 0)
    throw source.error(0, `the palette has no colours. Write one on each line, such as ${example}`);
  return colors;
}

function reader(form: PaletteForm, check?: (source: Source, colors: Rgb[]) => void): ForeignReader {
  return (file) => {
    const { text, warnings } = decodeText(file.bytes, file.path);
    for (const { message } of warnings) file.warn(message);

    const source = new Source(text, file.path);
    const colors = readColors(source, form);
    check?.(source, colors);
    return { holds: "colors", colors };
  };
}

function checkJascCount(source: Source, colors: Rgb[]): void {
  const count = /^\s*JASC-PAL\s+\d+\s+(\d+)/di.exec(source.text);
  if (!count?.indices)
    throw source.error(0, 'a JASC palette starts with "JASC-PAL", its version and its number of colours');
  if (Number(count[1]) !== colors.length) {
    throw source.error(
      count.indices[1]?.[0] ?? 0,
      `it says that it has ${count[1]} colours, but has ${colors.length}. It may be cut short`,
    );
  }
}

export const readGimpPalette = reader({
  passOver: /^(GIMP Palette|#|(Name|Columns|Channels):)/i,
  color: DECIMAL,
  radix: 10,
  example: "255 128 0",
});

export const readJascPalette = reader(
  { passOver: /^(JASC-PAL|\d+)$/i, color: DECIMAL, radix: 10, example: "255 128 0" },
  checkJascCount,
);

/** Its first two digits are an alpha, which our palettes do not have. */
export const readPaintNetPalette = reader({
  passOver: /^;/,
  color: new RegExp(`^[\\da-f]{2}${PAIR.repeat(3)}$`, "i"),
  radix: 16,
  example: "FFff8000",
});

export const readHexPalette = reader({
  passOver: /^(;|\/\/|#\s)/,
  color: new RegExp(`^#?${PAIR.repeat(3)}$`, "i"),
  radix: 16,
  example: "ff8000",
});

function digitsOf(color: Rgb): string {
  return color.map((channel) => channel.toString(16).padStart(2, "0")).join("");
}

/** Each form's lines, by its extension. */
export const PALETTE_WRITERS: Readonly<Record<string, (colors: readonly Rgb[], name: string) => string[]>> = {
  ".gpl": (colors, name) => [
    "GIMP Palette",
    `Name: ${name.replace(/\s+/g, " ")}`,
    "#",
    ...colors.map((color) => `${color.join("\t")}\t${digitsOf(color)}`),
  ],
  ".hex": (colors) => colors.map(digitsOf),
  ".pal": (colors) => ["JASC-PAL", "0100", String(colors.length), ...colors.map((color) => color.join(" "))],
  ".txt": (colors) => [";paint.net Palette File", ...colors.map((color) => `FF${digitsOf(color)}`)],
};

/** With CRLF, which some of the programs that read these insist on. */
export function writePalette(extension: string, colors: readonly Rgb[], name: string): Uint8Array {
  return new TextEncoder().encode(`${PALETTE_WRITERS[extension](colors, name).join("\r\n")}\r\n`);
}
