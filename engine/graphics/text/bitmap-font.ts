import { transparentIndex } from "../colors-in-use";
import type { Surface } from "../surface";
import type { Glyph } from "./font";

/** How a font's sheet is laid out. */
export interface FontOptions {
  /** The sheet's characters, in reading order. */
  characters: string;
  /** Of one cell, in pixels. */
  width: number;
  /** Of one cell, in pixels. */
  height: number;
  /** Gives each character only the width that it covers. If not, each has the whole cell. */
  proportional?: boolean;
  /** Pixels between characters. It is 1 unless given. */
  spacing?: number;
  /** Pixels from one line to the next. It is one more than the cell's height unless given. */
  lineHeight?: number;
  /** Prints the sheet's own colours, and not the one given to `print`. */
  colored?: boolean;
}

/** @internal */
export interface InkedGlyph extends Glyph {
  /** Of each dot. */
  readonly colors?: readonly number[];
}

const LARGEST_CELL = 256;

/**
 * A font of your own, from a sheet of equal cells. It follows the sheet as that is edited.
 *
 * @example
 * const digits = new Font(game.assets.image("digits"), { characters: "0123456789", width: 6, height: 8 });
 * screen.print(score, 4, 4, 7, { font: digits });
 */
export class Font {
  /** Pixels from one line to the next. */
  readonly lineHeight: number;
  /** Pixels between characters. */
  readonly spacing: number;

  private readonly sheet: Surface;
  private readonly options: FontOptions;
  private readonly characters: string[];
  private readonly glyphs = new Map<string, InkedGlyph>();
  private version = -1;

  /** The sheet is a grid of cells, one for each character. */
  constructor(sheet: Surface, options: FontOptions) {
    const { width, height, spacing = 1, lineHeight = height + 1 } = options;
    if (![width, height].every((side) => Number.isInteger(side) && side >= 1 && side <= LARGEST_CELL)) {
      throw new RangeError(
        `A font's cells are from 1 to ${LARGEST_CELL} pixels a side, not ${width} by ${height}.`,
      );
    }

    this.characters = [...options.characters.normalize()];
    const cells = Math.floor(sheet.width / width) * Math.floor(sheet.height / height);
    if (this.characters.length > cells) {
      throw new RangeError(
        `The font has ${this.characters.length} characters, and its sheet only ${cells} cells.`,
      );
    }

    this.sheet = sheet;
    this.options = { ...options };
    this.spacing = Math.floor(spacing);
    this.lineHeight = Math.floor(lineHeight);
  }

  /** @internal One that the sheet lacks is shown in its other case, or else as a space. */
  glyph(character: string): InkedGlyph {
    if (this.version !== this.sheet.version) this.glyphs.clear();
    this.version = this.sheet.version;

    const glyph = this.glyphs.get(character) ?? this.cut(character);
    this.glyphs.set(character, glyph);
    return glyph;
  }

  private cut(character: string): InkedGlyph {
    const { width, proportional, colored } = this.options;
    const cells = [character, character.toUpperCase(), character.toLowerCase()].map((form) =>
      this.characters.indexOf(form),
    );
    const dots = this.dotsOf(cells.find((cell) => cell >= 0) ?? -1);

    const columns = dots.map(({ x }) => x);
    const left = proportional && dots.length > 0 ? columns.reduce((least, x) => Math.min(least, x)) : 0;
    const right = dots.length > 0 ? columns.reduce((most, x) => Math.max(most, x)) + 1 : Math.ceil(width / 2);
    return {
      columns: Uint8Array.from(columns, (x) => x - left),
      rows: Uint8Array.from(dots, ({ y }) => y),
      colors: colored ? dots.map(({ color }) => color) : undefined,
      advance: (proportional ? right - left : width) + this.spacing,
    };
  }

  private dotsOf(cell: number): { x: number; y: number; color: number }[] {
    const {
      sheet,
      options: { width, height },
    } = this;
    const across = Math.max(Math.floor(sheet.width / width), 1);
    const [left, top] = [
      (cell % across) * width + Math.floor(sheet.camera.x),
      Math.floor(cell / across) * height + Math.floor(sheet.camera.y),
    ];

    return Array.from({ length: cell < 0 ? 0 : width * height }, (_, dot) => {
      const [x, y] = [dot % width, Math.floor(dot / width)];
      return { x, y, color: sheet.getPixel(left + x, top + y) };
    }).filter(({ color }) => (sheet.format === "indexed" ? color !== transparentIndex() : color >>> 24 > 0));
  }
}
