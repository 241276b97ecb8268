// A font that the wad lists.
import { currentConsole } from "../../base/current-console";
import { Surface } from "../../graphics/surface";
import { Font, type InkedGlyph } from "../../graphics/text/bitmap-font";
import { glyphFor } from "../../graphics/text/font";
import { type FontData, type GlyphBox, hasDot, indexGlyphs } from "../../graphics/text/font-data";
import { BASELINE } from "../../graphics/text/packed-drawings";

/** What is worked out from a font's data, and so is no part of a game's state. */
interface Unpacked {
  boxOf(character: string): GlyphBox | undefined;
  /** By the baseline that they stand on, and then by character. */
  glyphs: Map<number, Map<string, InkedGlyph | undefined>>;
  /** The built-in font's, moved onto this one's baseline. */
  builtIn: Map<string, InkedGlyph>;
  hasWarned?: boolean;
}

const unpacked = new WeakMap<FontData, Unpacked>();

function unpack(data: FontData): Unpacked {
  const known = unpacked.get(data) ?? { boxOf: indexGlyphs(data), glyphs: new Map(), builtIn: new Map() };
  unpacked.set(data, known);
  return known;
}

function dotsOf(box: GlyphBox, baseline: number): InkedGlyph {
  const columns: number[] = [];
  const rows: number[] = [];
  for (let y = 0; y < box.height; y++) {
    for (let x = 0; x < box.width; x++) {
      if (!hasDot(box, x, y)) continue;
      columns.push(box.left + x);
      rows.push(baseline + box.top + y);
    }
  }
  return { columns: Int16Array.from(columns), rows: Int16Array.from(rows), advance: box.advance };
}

function builtInGlyph(character: string, baseline: number): InkedGlyph {
  const { columns, rows, advance } = glyphFor(character.charCodeAt(0));
  return { columns, rows: Int16Array.from(rows, (row) => row + baseline - BASELINE), advance };
}

/** Gives false if there is a warning that could not be heard yet. */
function warnIfLeftOut(name: string, data: FontData, character: string): boolean {
  const { inFile = [] } = data;
  const known = unpack(data);
  const code = character.codePointAt(0) ?? 0;
  const isInFile = inFile.some(
    (first, place) => place % 2 === 0 && code >= first && code <= inFile[place + 1],
  );
  if (!isInFile || code < 32 || known.hasWarned) return true;

  const range = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  const message = `the font "${name}" has "${character}", but the game does not carry it, since no code or data has it. Add ${range}, or a range that holds it, to the font's "ranges" in the wad`;
  known.hasWarned = currentConsole()?.warn?.(message) ?? true;
  return known.hasWarned;
}

export class AssetFont extends Font {
  declare lineHeight: number;
  private data!: FontData;

  /** `fonts` are the game's, among which its fallback is. */
  constructor(
    private readonly name: string,
    private readonly fonts: ReadonlyMap<string, AssetFont>,
  ) {
    super(new Surface(1, 1), { characters: "", width: 1, height: 1, spacing: 0 });
  }

  reload(data: FontData): void {
    this.data = data;
    this.lineHeight = data.lineHeight;
  }

  kerning(left: string, right: string): number {
    return this.data.kerning[left + right] ?? 0;
  }

  /** From this font, its fallbacks in turn, or else the built-in one, always on this font's baseline. */
  override glyph(character: string): InkedGlyph {
    const { baseline } = this.data;
    let font: AssetFont | undefined = this;
    // Counting ends a circle of fallbacks.
    for (let tried = 0; font && tried <= this.fonts.size; tried++) {
      const glyph = font.ownGlyph(character, baseline);
      if (glyph) return glyph;
      font = this.fonts.get(font.data.fallback ?? "");
    }

    const { builtIn } = unpack(this.data);
    const glyph = builtIn.get(character) ?? builtInGlyph(character, baseline);
    builtIn.set(character, glyph);
    return glyph;
  }

  private ownGlyph(character: string, baseline: number): InkedGlyph | undefined {
    const { boxOf, glyphs } = unpacked.get(this.data) ?? unpack(this.data);
    let known = glyphs.get(baseline);
    if (!known) {
      known = new Map();
      glyphs.set(baseline, known);
    }

    if (!known.has(character)) {
      const box = boxOf(character);
      if (box || warnIfLeftOut(this.name, this.data, character))
        known.set(character, box && dotsOf(box, baseline));
    }
    return known.get(character);
  }
}
