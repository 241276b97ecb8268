// Gives the game's fonts their glyphs, as a build does, without holding the page up.
import { create } from "zustand";
import type { AssetEntry } from "../../../engine/base/game-data";
import { charactersInUse, charactersOfCode } from "../../../engine/formats/font/characters-in-use";
import { faceOf } from "../../../engine/formats/font/face";
import { carriedCharacters, type ListedFont, withGlyphs } from "../../../engine/formats/font/game-fonts";
import type { CartModule } from "../../../engine/live/program";
import type { Problem } from "../../../engine/problems/problem";
import { same } from "../documents/patch";
import { getDocument } from "../documents/store";
import { setProblems } from "../problems/problems";
import { useProject } from "../project/store";

/** Each change makes the game be worked out again. `turn` counts the large ranges that have been drawn. */
export const useFontInputs = create<{ modules: readonly CartModule[]; turn: number }>(() => ({
  modules: [],
  turn: 0,
}));

const SLICE_MILLISECONDS = 20;

const ofModules = new WeakMap<CartModule, string>();

function charactersInCode(): string {
  const found = useFontInputs.getState().modules.map((module) => {
    const characters = ofModules.get(module) ?? charactersOfCode(module.code);
    ofModules.set(module, characters);
    return characters;
  });
  return found.join("");
}

export function listedFonts(): ListedFont[] {
  const { assets, wad, wadPath = "game.wad" } = useProject.getState();
  return assets.flatMap(({ kind, name, path }) => {
    const content = kind === "font" ? getDocument(path)?.disk?.foreign?.reading?.content : undefined;
    if (content?.holds !== "font") return [];

    const { font, line, column } =
      wad.assets.find((asset) => asset.kind === kind && asset.name === name) ?? {};
    return { ...font, name, path, file: content.font, place: { file: wadPath, line, column } };
  });
}

/** Draws the glyphs that the faces do not have ready yet, one for each step. */
function* drawing(fonts: readonly ListedFont[], inUse: readonly string[]): Generator<void> {
  try {
    for (const font of fonts.filter(({ file }) => file.type === "outlines")) {
      const face = faceOf(font.file, font.size);
      for (const character of carriedCharacters(font, fonts, inUse)) {
        if (face.hasDrawn?.(character)) continue;
        face.glyph(character);
        yield;
      }
    }
  } catch {
    // `withGlyphs` meets the same fault, and reports it.
  }
}

/** Tells whether the work is done. */
function workForSlice(work: Generator<void>): boolean {
  const deadline = performance.now() + SLICE_MILLISECONDS;
  while (!work.next().done) if (performance.now() > deadline) return false;
  return true;
}

let last: { fonts: ListedFont[]; inUse: string; entries: AssetEntry[]; isStale?: boolean } | undefined;
let nextSlice: ReturnType<typeof setTimeout> | undefined;

function finishLater(work: Generator<void>): void {
  nextSlice = setTimeout(() => {
    if (!workForSlice(work)) return finishLater(work);

    if (last) last.isStale = true;
    useFontInputs.setState(({ turn }) => ({ turn: turn + 1 }));
  });
}

/** A glyph that is on its way needs no warning. */
function withoutWarnings(entry: AssetEntry): AssetEntry {
  return entry.kind === "font" ? { ...entry, data: { ...entry.data, inFile: [] } } : entry;
}

function areSame(fonts: readonly ListedFont[], others: readonly ListedFont[]): boolean {
  const settingsOf = (list: readonly ListedFont[]): unknown =>
    list.map((font) => ({ ...font, file: undefined }));
  return (
    same(settingsOf(fonts), settingsOf(others)) &&
    fonts.every(({ file }, place) => file === others[place].file)
  );
}

/** While a large range is being drawn, the fonts have only the characters that the game's code and data use. */
export function withStudioGlyphs(assets: AssetEntry[]): AssetEntry[] {
  const fonts = listedFonts();
  if (fonts.length === 0 && !last?.fonts.length) return assets;

  const inCode = charactersInCode();
  const inUse = charactersInUse(inCode, assets);
  if (!last || last.isStale || last.inUse !== inUse.join("") || !areSame(fonts, last.fonts)) {
    const work = drawing(fonts, inUse);
    const isReady = fonts.every(({ ranges }) => !ranges?.length) || workForSlice(work);
    clearTimeout(nextSlice);
    if (!isReady) finishLater(work);

    const drawn = isReady ? fonts : fonts.map((font) => ({ ...font, ranges: undefined }));
    const problems: Problem[] = [];
    const entries = withGlyphs(assets, drawn, inCode, problems).filter(({ kind }) => kind === "font");
    last = { fonts, inUse: inUse.join(""), entries: isReady ? entries : entries.map(withoutWarnings) };
    setProblems("fonts", problems);
  }

  const { entries } = last;
  return assets.map(
    (asset) => entries.find(({ kind, name }) => kind === asset.kind && name === asset.name) ?? asset,
  );
}
