// Gives a game's fonts their glyphs. The studio, headless runs and exports all come through here, and so agree.
import type { AssetEntry } from "../../base/game-data";
import type { FontData, GlyphBox } from "../../graphics/text/font-data";
import { collectProblems, type Problem } from "../../problems/problem";
import { quoted, suggestion } from "../../problems/wording";
import { codeOf, FONT_LIMITS, type FontFile, packGlyphs } from "../foreign/fonts/font-file";
import { decoding, refusal } from "../foreign/refusals";
import type { FontSettings } from "../wad/font-settings";
import { charactersInUse } from "./characters-in-use";
import { type Face, faceOf } from "./face";
import { parseRange, runsOf } from "./ranges";

/** A font of the wad whose file could be read. */
export interface ListedFont extends FontSettings {
  name: string;
  path: string;
  file: FontFile;
  /** Where the wad lists it. */
  place: Pick<Problem, "file" | "line" | "column">;
}

/** The font and its fallbacks in turn, as far as they lead without a circle. */
export function fallbackChain(font: ListedFont, fonts: readonly ListedFont[]): ListedFont[] {
  const chain = [font];
  for (;;) {
    const next = fonts.find(({ name }) => name === chain.at(-1)?.fallback);
    if (!next || chain.includes(next)) return chain;
    chain.push(next);
  }
}

/** Those that the face has, of the characters in use, its own ranges, and those of the fonts that fall back on it. */
export function carriedCharacters(
  font: ListedFont,
  fonts: readonly ListedFont[],
  inUse: readonly string[],
): string[] {
  const ranges = fonts
    .filter((other) => fallbackChain(other, fonts).includes(font))
    .flatMap((other) => other.ranges ?? [])
    .flatMap((written) => parseRange(written) ?? []);
  const used = new Set(inUse.map(codeOf));

  return faceOf(font.file, font.size)
    .codes.filter((code) => used.has(code) || ranges.some(([first, last]) => code >= first && code <= last))
    .flatMap((code) => (code < 32 ? [] : String.fromCodePoint(code)));
}

function warningsOf(font: ListedFont, face: Face, fonts: readonly ListedFont[]): string[] {
  const { name, size, fallback, file } = font;
  const warnings: string[] = [];
  const names = fonts.map((other) => other.name);
  if (fallback !== undefined && !names.includes(fallback)) {
    const mend = suggestion(fallback, names);
    warnings.push(
      `the fallback ${quoted(fallback)} is not one of the game's fonts, so it is ignored. ${mend}`,
    );
  }

  const { designSize } = face;
  if (size === undefined || designSize === undefined) return warnings;
  if (file.type === "dots" && size !== designSize) {
    warnings.push(
      `${quoted(name)} is a bitmap font, and stays at its one size, ${designSize}. Remove "size", and enlarge it with print's scale`,
    );
  } else if (Math.abs(face.size / designSize - Math.round(face.size / designSize)) > 0.001) {
    warnings.push(
      `${quoted(name)} is a pixel font, and is uneven at size ${size}. Use ${Math.round(designSize)} or a multiple of it`,
    );
  }
  return warnings;
}

/** Those of the characters that the face has. Throws if the file is damaged there. */
export function drawFont(
  face: Face,
  characters: readonly string[],
  { path, fallback }: ListedFont,
): FontData {
  if (characters.length * face.size * face.size > FONT_LIMITS.dots) {
    const message = `${characters.length} glyphs at size ${face.size} are too many. Name fewer ranges, or a smaller size`;
    throw refusal({ path }, message);
  }

  const glyphs = new Map<string, GlyphBox>();
  for (const character of characters) {
    const glyph = face.glyph(character);
    if (glyph) glyphs.set(character, glyph);
  }
  return {
    lineHeight: face.lineHeight,
    baseline: face.baseline,
    ...packGlyphs(glyphs),
    kerning: face.kerning([...glyphs.keys()]),
    ...(fallback === undefined ? {} : { fallback }),
    inFile: runsOf(face.codes),
  };
}

/** The last entry that was made from a face under each name, so that an entry changes only when it must. */
const lastMade = new WeakMap<Face, Map<string, { from: string; entry: AssetEntry }>>();

/** Throws a ProblemError. Its file's reader must be loaded: see `loadReaderOf`. */
function fontEntry(font: ListedFont, characters: () => readonly string[]): AssetEntry {
  return decoding(font, "font", () => {
    const face = faceOf(font.file, font.size);
    const wanted = characters();
    const from = `${font.fallback}\n${wanted.join("")}`;
    const byName = lastMade.get(face) ?? new Map<string, { from: string; entry: AssetEntry }>();
    const last = byName.get(font.name);
    if (last?.from === from) return last.entry;

    const entry: AssetEntry = { kind: "font", name: font.name, data: drawFont(face, wanted, font) };
    lastMade.set(face, byName.set(font.name, { from, entry }));
    return entry;
  });
}

/** `inCode` is from `charactersOfCode`. A font that proves to be damaged is a problem, and stays without glyphs. */
export function withGlyphs(
  assets: readonly AssetEntry[],
  fonts: readonly ListedFont[],
  inCode: string,
  problems: Problem[],
): AssetEntry[] {
  const inUse = fonts.length > 0 ? charactersInUse(inCode, assets) : [];

  return assets.map((asset) => {
    const font = asset.kind === "font" && fonts.find(({ name }) => name === asset.name);
    if (!font) return asset;

    const entry = collectProblems(problems, () =>
      fontEntry(font, () => carriedCharacters(font, fonts, inUse)),
    );
    for (const message of entry ? warningsOf(font, faceOf(font.file, font.size), fonts) : []) {
      problems.push({ severity: "warning", ...font.place, message });
    }
    return entry ?? asset;
  });
}
