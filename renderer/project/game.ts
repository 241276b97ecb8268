// The game as the documents now describe it, saved or not. The preview and the editors both read it.
import { create } from "zustand";
import type { AssetEntry, GameData, Rgb } from "../../engine/console/game-data";
import { compileAsset } from "../../engine/formats/compile";
import type { AssetDocument } from "../../engine/formats/documents";
import { resolveSettings } from "../../engine/formats/project";
import { EMPTY_WAD } from "../../engine/formats/wad";
import { DEFAULT_COLORS } from "../../engine/graphics/default-colors";
import { same } from "../documents/patch";
import { useDocuments } from "../documents/store";
import { useProject } from "./store";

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

function activeColors(assets: readonly AssetEntry[]): readonly Rgb[] {
  const main = assets.find((entry) => entry.kind === "palette" && entry.name === "main");
  return main?.kind === "palette" ? main.data.colors : DEFAULT_COLORS;
}

function deriveGame(): void {
  const project = useProject.getState();
  const { documents } = useDocuments.getState();
  const before = useGame.getState();

  const assets = project.assets.flatMap(({ kind, name, path }) => {
    const document = documents.get(path)?.asset;
    return document?.kind === kind ? [entryFor(name, document)] : [];
  });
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
  deriveGame();
}
