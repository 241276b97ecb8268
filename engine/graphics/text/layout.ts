// How text breaks into lines, and how wide they are.
import type { Color } from "../color";
import type { Font, InkedGlyph } from "./bitmap-font";
import { glyphFor, LINE_HEIGHT } from "./font";
import type { TextStyles } from "./styles";
import { unbrokenPieces } from "./unspaced";

/** How `print` lays text out. */
export interface TextOptions {
  /** Where each line lies in `wrap`'s width; with no `wrap`, which part of it is at `x`. */
  align?: "left" | "center" | "right";
  /** The width, in pixels, at which lines break: between words or Japanese and Chinese letters, or inside a word that is too long. */
  wrap?: number;
  /** A whole number of times as large. */
  scale?: number;
  /** The colour of a border round each letter. */
  outline?: Color;
  /** Shows only so many letters, each where it is in the whole text, to type it out. Line breaks do not count. */
  letters?: number;
  /** A font of your own, in place of the console's. */
  font?: Font;
  /**
   * Styles for tags in the text, such as `[red]key[/red]`. Tags nest and take no room, and `[[` shows one `[`.
   * Brackets round any other name are plain text.
   *
   * @example
   * const styles = { red: { color: 8 }, wave: (index: number) => ({ y: Math.sin(game.time * 8 + index) }) };
   * screen.print("Find the [wave][red]key[/red][/wave].", 8, 8, 7, { styles });
   */
  styles?: TextStyles;
}

/** What layout needs of a font. */
export interface Typeface {
  readonly lineHeight: number;
  /** The part of each advance that is a gap, and so does not count at the end of a line. */
  readonly spacing: number;
  glyph(character: string): InkedGlyph;
  /** Whole pixels to add between two neighbours. */
  kerning?(left: string, right: string): number;
}

const BUILT_IN: Typeface = {
  glyph: (character) => glyphFor(character.charCodeAt(0)),
  lineHeight: LINE_HEIGHT,
  spacing: 1,
};
/** Most text is one line of ASCII, which needs neither normalising nor splitting. */
const PLAIN_LINE = /^[ -~]*$/;

export function faceOf({ font }: TextOptions): Typeface {
  return font ?? BUILT_IN;
}

export function sizeOf({ scale = 1 }: TextOptions): number {
  return Math.max(Math.floor(scale), 1);
}

/** Before scaling. It calls `visit` with each glyph and its distance from the start of the line. */
export function widthOf(
  line: string,
  face: Typeface,
  visit?: (glyph: InkedGlyph, x: number) => void,
): number {
  let x = 0;
  let before = "";
  for (const character of line) {
    const glyph = face.glyph(character);
    if (before && face.kerning) x += face.kerning(before, character);
    visit?.(glyph, x);
    x += glyph.advance;
    before = character;
  }
  return Math.max(x - face.spacing, 0);
}

function wrapped(paragraph: string, face: Typeface, most: number): string[] {
  const lines = [""];
  for (const word of (paragraph.match(/ *[^ ]+/g) ?? []).flatMap(unbrokenPieces)) {
    const fits = (text: string): boolean => lines.at(-1) === "" || widthOf(lines.at(-1) + text, face) <= most;
    if (!fits(word)) lines.push("");

    for (const character of lines.length > 1 && lines.at(-1) === "" ? word.trimStart() : word) {
      if (!fits(character)) lines.push("");
      lines[lines.length - 1] += character;
    }
  }
  return lines;
}

/** The lines of a text that has no tags. For one that may have them, see `wrappedLines` in `styled-lines.ts`. */
export function linesOf(text: string, options: TextOptions): string[] {
  const { wrap } = options;
  const paragraphs = PLAIN_LINE.test(text) ? [text] : text.normalize().split(/\r?\n/);
  if (wrap === undefined) return paragraphs;
  return paragraphs.flatMap((paragraph) => wrapped(paragraph, faceOf(options), wrap / sizeOf(options)));
}
