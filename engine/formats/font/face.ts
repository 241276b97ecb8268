// A font's file at one size, whatever its format.
import { type FontData, type GlyphBox, indexGlyphs } from "../../graphics/text/font-data";
import { codeOf, type FontFile } from "../foreign/fonts/font-file";

export interface Face {
  readonly family: string;
  readonly size: number;
  /** For a bitmap font its only size, and for a pixel font in outlines the one that it was drawn for. */
  readonly designSize?: number;
  readonly lineHeight: number;
  readonly baseline: number;
  /** Of every character that it has, ascending. */
  readonly codes: readonly number[];
  /** Throws an Error if the file is damaged there. */
  glyph(character: string): GlyphBox | undefined;
  /** Whether `glyph` has it ready. */
  hasDrawn?(character: string): boolean;
  kerning(characters: readonly string[]): FontData["kerning"];
}

type FaceMaker = (size?: number) => Face;

let openOutlines: ((bytes: Uint8Array) => FaceMaker) | undefined;

/** `faceOf` can open the file once this is done. The reader of outlines is large, and most games need none. */
export async function loadReaderOf(file: FontFile): Promise<void> {
  if (file.type === "outlines") openOutlines ??= (await import("./outlines/outline-face")).default;
}

function bitmapFace({ family, size, glyphs }: Extract<FontFile, { type: "dots" }>): Face {
  return {
    family,
    size,
    designSize: size,
    lineHeight: glyphs.lineHeight,
    baseline: glyphs.baseline,
    codes: Array.from(glyphs.characters, codeOf).sort((first, second) => first - second),
    glyph: indexGlyphs(glyphs),
    kerning(characters) {
      const wanted = new Set(characters);
      const pairs = Object.entries(glyphs.kerning);
      return Object.fromEntries(pairs.filter(([pair]) => [...pair].every((each) => wanted.has(each))));
    },
  };
}

function open(file: FontFile): FaceMaker {
  if (file.type === "dots") {
    const face = bitmapFace(file);
    return () => face;
  }
  if (!openOutlines) throw new Error("the reader of outlines is not loaded");
  return openOutlines(file.bytes);
}

const opened = new WeakMap<FontFile, FaceMaker>();

/** The same file and size give the same face, which keeps the glyphs that it has drawn. Throws an Error. */
export function faceOf(file: FontFile, size?: number): Face {
  const make = opened.get(file) ?? open(file);
  opened.set(file, make);
  return make(size);
}
