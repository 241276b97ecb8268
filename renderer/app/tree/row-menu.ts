import { Copy, FileText, FolderOpen, Pencil, Play, Plus, SearchCode, Tag, Trash2 } from "lucide-react";
import type { FileEntry } from "../../../electron/host/contract";
import { mayBeData } from "../../../engine/formats/data/data-syntax";
import { folderOf } from "../../../engine/formats/files/project-paths";
import { REPLAY_EXTENSION } from "../../../engine/formats/replay/replay-checks";
import { menuAction } from "../../base/commands/CommandButton";
import type { Command } from "../../base/commands/registry";
import { call } from "../../base/host/client";
import type { MenuEntry } from "../../base/ui/Menu";
import { showAsText } from "../../model/documents/editing";
import { loadDocuments } from "../../model/documents/reading";
import { getDocument } from "../../model/documents/store";
import { inProject, kindOf, useProject } from "../../model/project/store";
import { openFile } from "../../model/tabs/store";
import { listInWad } from "../../parts/assets/naming";
import { showRename } from "../../parts/references/RenameDialog";
import { showUses } from "../../parts/references/UsesDialog";
import { playReplay } from "../../preview/page/timeline/commands";
import { creationCommands, duplicateFile, renamePath } from "./actions";
import { deletePath } from "./DeleteDialog";

async function openAsText(path: string): Promise<void> {
  await loadDocuments([path]);
  showAsText(path, true);
  openFile(path);
}

function assetCommands(path: string): Command[] {
  const kind = kindOf(path);
  if (path.endsWith(REPLAY_EXTENSION))
    return [{ id: "play", title: "Play it in the game", icon: Play, run: () => playReplay(path) }];
  if (kind === "text") {
    const run = (): Promise<void> => listInWad("data", path);
    return mayBeData(path) ? [{ id: "list", title: "Add to the game as data…", icon: Plus, run }] : [];
  }

  const listed = useProject.getState().assets.find((asset) => asset.path === path);
  const naming = kind === "tile" ? "Change symbol…" : "Change name in code…";
  return [
    {
      id: "text",
      title: "Open as text",
      icon: FileText,
      enabled: () => !getDocument(path)?.disk?.isBinary,
      run: () => openAsText(path),
    },
    listed
      ? { id: "name", title: naming, icon: Tag, run: () => showRename(listed) }
      : { id: "list", title: "Add to the game…", icon: Plus, run: () => listInWad(kind, path) },
  ];
}

function pathCommands({ path, type }: FileEntry): Command[] {
  const reveal = (): unknown => call("files.reveal", { ...inProject(), path });
  return [
    { id: "uses", title: "Find uses…", icon: SearchCode, run: () => showUses(path) },
    { id: "rename", title: "Rename…", icon: Pencil, keys: ["F2"], run: () => renamePath(path) },
    ...(type === "file"
      ? [{ id: "copy", title: "Duplicate…", icon: Copy, run: () => duplicateFile(path) }]
      : []),
    { id: "reveal", title: "Show in file manager", icon: FolderOpen, run: reveal },
    { id: "delete", title: "Delete…", icon: Trash2, keys: ["Delete"], run: () => deletePath(path) },
  ];
}

/** The menu for a row, or for the empty space under the rows. */
export function rowMenu(entry?: FileEntry): MenuEntry[] {
  if (!entry) return creationCommands().map(menuAction);

  const isFile = entry.type === "file";
  const own = [...(isFile ? assetCommands(entry.path) : []), ...pathCommands(entry)];
  const creating = creationCommands(isFile ? folderOf(entry.path) || undefined : entry.path);
  return [...own.map(menuAction), "separator", ...creating.map(menuAction)];
}
