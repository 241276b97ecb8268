// What the tree's menus and keys do: each asks what it needs, then changes the project.

import { FileCode, FolderPlus, Import, Music } from "lucide-react";
import type { AssetKind } from "../../../engine/base/game-data";
import { isEditable } from "../../../engine/formats/assets/asset-kinds";
import type { EditableKind } from "../../../engine/formats/document/kind-of-asset";
import { folderOf, isWithin, joinPath, nameOf, stemOf } from "../../../engine/formats/files/project-paths";
import { blankSong } from "../../../engine/formats/sound/song";
import type { Command } from "../../base/commands/registry";
import { askText } from "../../base/ui/questions";
import { chooseFilesToAdd } from "../../editors/imports/dropping";
import { createFile, createFolder, movePath } from "../../model/changes/operations";
import { offerUndo } from "../../model/changes/travelling";
import { currentText } from "../../model/documents/document";
import { loadDocuments } from "../../model/documents/reading";
import { getDocument } from "../../model/documents/store";
import { complainOfEnding, complainOfPath, freeName } from "../../model/project/names";
import { useProject } from "../../model/project/store";
import { openFile } from "../../model/tabs/store";
import { newAsset } from "../../parts/assets/NewAssetDialog";
import { STUDIO_KINDS } from "../../parts/assets/studio-kinds";

const NEW_KINDS: EditableKind[] = (Object.keys(STUDIO_KINDS) as AssetKind[]).filter(isEditable);

/** A BMFont comes with its pictures. */
const FONT_FILES = ".ttf,.otf,.ttc,.woff,.woff2,.bdf,.fnt,.xml,.png";

async function askPath(
  folder: string,
  title: string,
  initial: string,
  confirm: string,
  complainOfName?: (name: string) => string | undefined,
): Promise<string | undefined> {
  const complain = (name: string): string | undefined =>
    complainOfPath(joinPath(folder, name)) ?? complainOfName?.(name);
  const name = await askText({ title, label: "Name", initial, confirm, complain });
  return name && joinPath(folder, name);
}

function unusedName(folder: string, stem: string, extension = ""): string {
  return freeName(stem, (name) => !complainOfPath(joinPath(folder, name + extension))) + extension;
}

async function newFile(folder: string): Promise<void> {
  const path = await askPath(
    folder,
    "New code file",
    unusedName(folder, "untitled", ".ts"),
    "Create",
    (name) =>
      stemOf(name) === nameOf(name)
        ? "End the name with .ts, or with whatever says what kind of file it is."
        : undefined,
  );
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
      title: `New ${STUDIO_KINDS[kind].called ?? kind}…`,
      icon: STUDIO_KINDS[kind].icon,
      run: () => newAsset({ kind, folder }),
    })),
    {
      id: "file.new.song",
      title: "New song…",
      icon: Music,
      run: () => newAsset({ kind: "sound", folder, from: blankSong(), name: "theme" }),
    },
    { id: "file.new.code", title: "New code file…", icon: FileCode, run: () => newFile(folder ?? "") },
    { id: "file.new.folder", title: "New folder…", icon: FolderPlus, run: () => newFolder(folder ?? "") },
    {
      id: "file.new.font",
      title: "Add a font…",
      icon: STUDIO_KINDS.font.icon,
      run: () => chooseFilesToAdd(folder, FONT_FILES),
    },
    { id: "file.new.import", title: "Add files…", icon: Import, run: () => chooseFilesToAdd(folder) },
  ];
}

export async function renamePath(path: string): Promise<void> {
  const renamed = (name: string): string => joinPath(folderOf(path), name);
  const isFile = useProject.getState().entries.some((entry) => entry.path === path && entry.type === "file");
  const name = await askText({
    title: `Rename ${nameOf(path)}`,
    label: "Name",
    initial: nameOf(path),
    confirm: "Rename",
    complain: (text) =>
      complainOfPath(renamed(text), path) ?? (isFile ? complainOfEnding(text, path) : undefined),
  });
  if (name && renamed(name) !== path)
    offerUndo(await movePath(path, renamed(name)), `${nameOf(path)} is now ${name}.`);
}

export async function moveInto(folder: string, path: string): Promise<void> {
  if (folder === folderOf(path) || isWithin(folder, path)) return;

  const to = joinPath(folder, nameOf(path));
  const complaint = complainOfPath(to, path);
  if (complaint) throw new Error(`${nameOf(path)} was not moved. ${complaint}`);
  offerUndo(await movePath(path, to), `${nameOf(path)} is now ${to}.`);
}

export async function duplicateFile(path: string): Promise<void> {
  await loadDocuments([path]);
  const document = getDocument(path);
  if (!document || document.disk?.isBinary)
    throw new Error(`Only text files and assets can be duplicated here.`);

  const folder = folderOf(path);
  const { settled } = document;
  const extension = nameOf(path).slice(stemOf(path).length);
  if (settled) {
    // A data file's ending says how it is written.
    const ending = settled.kind === "data" ? extension : undefined;
    return newAsset({ kind: settled.kind, folder, from: settled, name: stemOf(path), extension: ending });
  }

  const copy = await askPath(
    folder,
    `Duplicate ${nameOf(path)}`,
    unusedName(folder, stemOf(path), extension),
    "Duplicate",
    (name) => complainOfEnding(name, path),
  );
  if (!copy) return;

  await createFile(copy, currentText(document));
  openFile(copy);
}
