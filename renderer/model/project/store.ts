import { create } from "zustand";
import type { FileEntry } from "../../../electron/host/contract";
import type { AssetKind } from "../../../engine/base/game-data";
import { kindOfFile } from "../../../engine/formats/assets/asset-formats";
import { foreignKindOfFile } from "../../../engine/formats/foreign/recognise";
import type { AssetSettings } from "../../../engine/formats/wad/asset-settings";
import { EMPTY_WAD, type Wad } from "../../../engine/formats/wad/wad";
import type { Problem } from "../../../engine/problems/problem";

export type DocumentKind = AssetKind | "text";

/** An asset of the wad whose file was found. */
export interface ProjectAsset {
  kind: AssetKind;
  name: string;
  path: string;
  settings?: AssetSettings;
}

export interface ProjectState {
  root: string;
  name: string;
  entries: readonly FileEntry[];
  wadPath?: string;
  /** The wad as it stands in the editor; while that is broken, as it last made sense. */
  wad: Wad;
  /** The cart's main file, if it exists. */
  entry?: string;
  assets: readonly ProjectAsset[];
  /** What files are, by path, where their extension does not decide it. */
  kinds: ReadonlyMap<string, AssetKind>;
  /** By a tileset's path, that of the picture which it uses in place. */
  sheetImages?: ReadonlyMap<string, string>;
  /** What is wrong with the wad and the paths in it. */
  problems: readonly Problem[];
}

export const useProject = create<ProjectState>(() => ({
  root: "",
  name: "",
  entries: [],
  wad: EMPTY_WAD,
  assets: [],
  kinds: new Map(),
  problems: [],
}));

/** The part of a host call's input that names this project. */
export function inProject(): { project: string } {
  return { project: useProject.getState().root };
}

export function kindOf(path: string): DocumentKind {
  return useProject.getState().kinds.get(path) ?? kindOfFile(path) ?? foreignKindOfFile(path) ?? "text";
}
