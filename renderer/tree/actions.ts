// What the tree's menus and keys do: each asks what it needs, then changes the project.

import { FileCode, FolderPlus, Import, Music } from "lucide-react";
import type { AssetKind } from "../../engine/console/game-data";
import type { EditableKind } from "../../engine/formats/asset-formats";
import { blankSong } from "../../engine/formats/sound/song";
import { renameWadAsset } from "../../engine/formats/wad-edit";
import type { Command } from "../commands/registry";
import { currentText } from "../documents/document";
import { loadDocuments } from "../documents/reading";
import { getDocument } from "../documents/store";
import { chooseFilesToAdd } from "../imports/dropping";
import { addToWad, changeWad, createFile, createFolder, movePath, removePath } from "../project/operations";
import { folderOf, isWithin, joinPath, nameOf, stemOf } from "../project/paths";
import { type ProjectAsset, useProject } from "../project/store";
import { count } from "../ui/count";
import { askChoice, askText } from "../ui/questions";
import { ASSET_ICONS } from "../workbench/file-icon";
import { openFile } from "../workbench/store";
import { newAsset } from "./NewAssetDialog";
import { complainOfAssetName, complainOfPath, freeName, freeSymbol } from "./names";

const NEW_KINDS: EditableKind[] = ["sprite", "tile", "map", "palette", "shader"];

async function askPath(
  folder: string,
  title: string,
  initial: string,
  confirm: string,
): Promise<string | undefined> {
  const complain = (name: string): string | undefined => complainOfPath(joinPath(folder, name));
  const name = await askText({ title, label: "Name", initial, confirm, complain });
  return name && joinPath(folder, name);
}

function unusedName(folder: string, stem: string, extension = ""): string {
  return freeName(stem, (name) => !complainOfPath(joinPath(folder, name + extension))) + extension;
}

async function newFile(folder: string): Promise<void> {
  const path = await askPath(folder, "New code file", unusedName(folder, "untitled", ".ts"), "Create");
  if (!path) return;

  await createFile(path, "");
  openFile(path);
}

async function newFolder(folder: string): Promise<void> {
  const path = await askPath(folder, "New folder", unusedName(folder, "folder"), "Create");
  if (path) await createFolder(path);
}

/** The commands that make something, in the given folder or else the usual one. */
export function creationCommands(folder?: string): Command[] {
  return [
    ...NEW_KINDS.map((kind) => ({
      id: `file.new.${kind}`,
      title: `New ${kind}…`,
      icon: ASSET_ICONS[kind],
      run: () => newAsset({ kind, folder }),
    })),
    {
      id: "file.new.sound",
      title: "New sound effect…",
      icon: ASSET_ICONS.sound,
      run: () => newAsset({ kind: "sound", folder }),
    },
    {
      id: "file.new.song",
      title: "New song…",
      icon: Music,
      run: () => newAsset({ kind: "sound", folder, from: blankSong(), name: "theme" }),
    },
    { id: "file.new.code", title: "New code file…", icon: FileCode, run: () => newFile(folder ?? "") },
    { id: "file.new.folder", title: "New folder…", icon: FolderPlus, run: () => newFolder(folder ?? "") },
    { id: "file.new.import", title: "Add files…", icon: Import, run: () => chooseFilesToAdd(folder) },
  ];
}

export async function renamePath(path: string): Promise<void> {
  const renamed = (name: string): string => joinPath(folderOf(path), name);
  const name = await askText({
    title: `Rename ${nameOf(path)}`,
    label: "Name",
    initial: nameOf(path),
    confirm: "Rename",
    complain: (text) => complainOfPath(renamed(text), path),
  });
  if (name && renamed(name) !== path) await movePath(path, renamed(name));
}

export async function moveInto(folder: string, path: string): Promise<void> {
  if (folder === folderOf(path) || isWithin(folder, path)) return;
  await movePath(path, joinPath(folder, nameOf(path)));
}

export async function duplicateFile(path: string): Promise<void> {
  await loadDocuments([path]);
  const document = getDocument(path);
  if (!document || document.disk?.isBinary)
    throw new Error(`Only text files and assets can be duplicated here.`);

  const folder = folderOf(path);
  const { settled } = document;
  if (settled) return newAsset({ kind: settled.kind, folder, from: settled, name: stemOf(path) });

  const extension = nameOf(path).slice(stemOf(path).length);
  const copy = await askPath(
    folder,
    `Duplicate ${nameOf(path)}`,
    unusedName(folder, stemOf(path), extension),
    "Duplicate",
  );
  if (!copy) return;

  await createFile(copy, currentText(document));
  openFile(copy);
}

export async function deletePath(path: string): Promise<void> {
  const listed = useProject.getState().assets.filter((asset) => isWithin(asset.path, path)).length;
  const unlisting = listed > 0 ? `This takes ${count(listed, "asset")} out of the wad. ` : "";
  const answer = await askChoice({
    title: `Delete ${nameOf(path)}?`,
    message: `${unlisting}What is deleted can be brought back from File › Local history, or if it is large, from the trash.`,
    confirm: "Delete",
  });
  if (answer) await removePath(path);
}

function askAssetName(
  kind: AssetKind,
  title: string,
  initial: string,
  replacing?: string,
): Promise<string | undefined> {
  return askText({
    title,
    label: kind === "tile" ? "Symbol in maps" : "Name in code",
    initial,
    confirm: replacing === undefined ? "Add" : "Rename",
    complain: (name) => complainOfAssetName(kind, name, replacing),
  });
}

/** Changes the name that the cart knows the asset by. */
export async function renameAsset({ kind, name, path }: ProjectAsset): Promise<void> {
  const newName = await askAssetName(kind, `Rename the ${kind} in ${nameOf(path)}`, name, name);
  if (newName && newName !== name) await changeWad((text) => renameWadAsset(text, kind, name, newName));
}

export async function listInWad(kind: AssetKind, path: string): Promise<void> {
  const name = await askAssetName(
    kind,
    `Add ${nameOf(path)} to the game`,
    kind === "tile" ? freeSymbol() : stemOf(path),
  );
  if (name) await addToWad({ kind, name, path });
}
