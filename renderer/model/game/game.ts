// The game as the documents now describe it, saved or not. The preview and the editors both read it.

import { create } from "zustand";
import type { AssetEntry, AssetKind, GameData, Rgb } from "../../../engine/base/game-data";
import { compileAsset, foreignAsset } from "../../../engine/formats/assets/compile";
import type { AssetDocument } from "../../../engine/formats/document/documents";
import type { ForeignReading } from "../../../engine/formats/foreign/foreign-format";
import { activeColors, resolveSettings } from "../../../engine/formats/project/settings";
import type { AssetSettings } from "../../../engine/formats/wad/asset-settings";
import { EMPTY_WAD } from "../../../engine/formats/wad/wad";
import { withWorld } from "../../../engine/formats/wad/wad-world";
import { DEFAULT_COLORS } from "../../../engine/graphics/default-colors";
import { collectProblems, type Problem } from "../../../engine/problems/problem";
import { same } from "../documents/patch";
import { useDocuments } from "../documents/store";
import { useProject } from "../project/store";
import { useFontInputs, withStudioGlyphs } from "./fonts";
import { withSheetImage } from "./sheet-entries";

/** An entry, and the settings, keep their identity for as long as they do not change. */
export interface GameState extends GameData {
  /** The active palette. */
  colors: readonly Rgb[];
}

export const useGame = create<GameState>(() => ({
  settings: resolveSettings(EMPTY_WAD, [], ""),
  assets: [],
  colors: DEFAULT_COLORS,
}));

const compiled = new WeakMap<AssetDocument, Map<string, AssetEntry>>();

function entryFor(name: string, document: AssetDocument): AssetEntry {
  const byName = compiled.get(document) ?? new Map<string, AssetEntry>();
  const entry = byName.get(name) ?? compileAsset(name, document);
  compiled.set(document, byName.set(name, entry));
  return entry;
}

interface ForeignEntry {
  entry?: AssetEntry;
  /** Why the file cannot be of that kind. */
  problems: Problem[];
}

const adapted = new WeakMap<ForeignReading, Map<string, ForeignEntry>>();

export function entryOfForeign(
  kind: AssetKind,
  name: string,
  reading: ForeignReading,
  path: string,
  settings?: AssetSettings,
): ForeignEntry {
  const byListing = adapted.get(reading) ?? new Map<string, ForeignEntry>();
  const key = JSON.stringify([kind, name, path, settings]);
  const problems: Problem[] = [];
  const found = byListing.get(key) ?? {
    entry: collectProblems(problems, () => foreignAsset(kind, name, reading, path, settings)),
    problems,
  };
  adapted.set(reading, byListing.set(key, found));
  return found;
}

function deriveGame(): void {
  const project = useProject.getState();
  const { documents } = useDocuments.getState();
  const before = useGame.getState();

  const loaded = project.assets.flatMap(({ kind, name, path, settings }) => {
    const reading = documents.get(path)?.disk?.foreign?.reading;
    if (reading) return entryOfForeign(kind, name, reading, path, settings).entry ?? [];

    const document = documents.get(path)?.asset;
    if (document?.kind !== kind) return [];

    const entry = entryFor(name, document);
    return document.kind === "tileset" && document.image !== undefined ? withSheetImage(entry, path) : entry;
  });
  const assets = withStudioGlyphs(withWorld(loaded, project.wad.world));
  const settings = resolveSettings(project.wad, assets, project.name);

  const sameSettings = same(settings, before.settings);
  const sameAssets =
    assets.length === before.assets.length && assets.every((entry, index) => entry === before.assets[index]);
  if (sameSettings && sameAssets) return;

  useGame.setState({
    settings: sameSettings ? before.settings : settings,
    assets: sameAssets ? before.assets : assets,
    colors: activeColors(assets),
  });
}

export function followGame(): void {
  useProject.subscribe(deriveGame);
  useDocuments.subscribe(deriveGame);
  useFontInputs.subscribe(deriveGame);
  deriveGame();
}
