import { EXTENSIONS } from "../../../engine/formats/assets/asset-formats";
import type { EditableKind } from "../../../engine/formats/document/kind-of-asset";
import { foldName } from "../../../engine/formats/files/paths";
import { folderOf, joinPath, stemOf } from "../../../engine/formats/files/project-paths";
import type { ImportPlan } from "../../../engine/formats/importing/import-plan";
import { createAssets, type NewAsset } from "../../model/changes/operations";
import { same } from "../../model/documents/patch";
import { useGame } from "../../model/game/game";
import { complainOfAssetName, complainOfPath, freeName } from "../../model/project/names";
import { useProject } from "../../model/project/store";
import { openFile } from "../../model/tabs/store";
import { fixingTileSize, mainPalette } from "./game-changes";

/** One level of an LDtk project, and the name that the wad has for it. */
export interface CopiedLevel {
  name: string;
  listedAs?: string;
}

/** A new file beside another, with the same stem if that is free. */
export function unusedPath(beside: string, kind: EditableKind | "folder", stem = stemOf(beside)): string {
  const pathOf = (name: string): string =>
    joinPath(folderOf(beside), name + (kind === "folder" ? "" : EXTENSIONS[kind]));
  return pathOf(freeName(stem, (name) => !complainOfPath(pathOf(name))));
}

/** The copy takes the original's name in the wad if it is of the same kind, so the cart goes on working. */
function nameFor(source: string, kind: EditableKind): string | undefined {
  const listed = useProject.getState().assets.find((asset) => asset.path === source && asset.kind === kind);
  return (
    listed?.name ??
    (kind === "tile" ? undefined : freeName(stemOf(source), (name) => !complainOfAssetName(kind, name)))
  );
}

function nameForLevel({ name, listedAs }: CopiedLevel): string {
  return listedAs ?? freeName(name, (each) => !complainOfAssetName("map", each));
}

/** It is the name of the tileset's file too, so it keeps only what is safe in one. */
export function nameTileset(source: string, wanted: string | undefined, others: readonly string[]): string {
  const stem = (wanted ?? stemOf(source)).normalize().replace(/[^\p{L}\p{N}_-]+/gu, "-");
  const isTaken = (name: string): boolean => others.some((other) => foldName(other) === foldName(name));
  return freeName(
    stem,
    (name) =>
      !isTaken(name) && !complainOfAssetName("tileset", name) && !complainOfPath(tilesetPath(source, name)),
  );
}

function tilesetPath(source: string, name: string): string {
  return joinPath(folderOf(source), name + EXTENSIONS.tileset);
}

function newAssets(source: string, { main, tiles, tilesets }: ImportPlan, level?: CopiedLevel): NewAsset[] {
  const tileAssets = [
    ...Array.from(tiles, ([symbol, document]) => ({
      name: nameFor(source, "tile") ?? symbol,
      path: unusedPath(source, "tile"),
      document,
    })),
    ...Array.from(tilesets, ([name, document]) => ({ name, path: tilesetPath(source, name), document })),
  ];
  return main
    ? [
        {
          name: level ? nameForLevel(level) : (nameFor(source, main.kind) ?? ""),
          path: unusedPath(source, main.kind),
          document: main,
        },
        ...tileAssets,
      ]
    : tileAssets;
}

/** Where the game's colours go if its palette cannot take them. */
export function newPalettePath(source: string): string {
  return unusedPath(source, "palette", "main");
}

/** Writes the plan's assets and its palette as one change, and opens the first. `tileSize` is the game's from then on. */
export async function carryOut(
  source: string,
  plan: ImportPlan,
  tileSize: number,
  level?: CopiedLevel,
): Promise<void> {
  const assets = newAssets(source, plan, level);
  const palette = { kind: "palette", colors: plan.colors } as const;
  const changesPalette = !same(plan.colors, useGame.getState().colors);
  const main = mainPalette();

  const newPalette =
    changesPalette && !main?.isEditable
      ? [{ name: "main", path: newPalettePath(source), document: palette }]
      : [];
  const addedSizes = [...plan.tiles.values(), ...plan.tilesets.values()].map(({ size }) => size);
  await createAssets([...assets, ...newPalette], {
    editWad: fixingTileSize(tileSize, addedSizes),
    replaced: changesPalette && main?.isEditable ? new Map([[main.path, palette]]) : undefined,
  });
  openFile(assets[0].path);
}
