// The commands of an open project.

import {
  Download,
  FileSearch,
  FolderOpen,
  History,
  House,
  Redo2,
  Save,
  Settings2,
  Undo2,
} from "lucide-react";
import { showPalette } from "../../base/commands/CommandPalette";
import type { Command } from "../../base/commands/registry";
import { call } from "../../base/host/client";
import { setPreferences, usePreferences } from "../../base/preferences/store";
import { hasDrafts } from "../../base/ui/drafts";
import { saveAll, saveDocument } from "../../model/documents/saving";
import { dirtyDocuments, getDocument } from "../../model/documents/store";
import { inProject } from "../../model/project/store";
import { showPanel, useWorkbench } from "../../model/tabs/store";
import { showUses } from "../../parts/references/UsesDialog";
import { showAllMaps } from "../../parts/world/world-command";
import { showExport } from "../export/ExportDialog";
import { giveUpEdits } from "../history/giving-up";
import { showHistory } from "../history/HistoryDialog";
import { creationCommands } from "../tree/actions";
import { switchTo } from "../welcome/switching";
import { closeFile, showNeighbourTab } from "./file-actions";
import { foldPanels } from "./layout-commands";
import { showSettings } from "./SettingsDialog";
import { fileItems } from "./studio-commands";

const activePath = (): string => useWorkbench.getState().active ?? "";
const hasTab = (): boolean => activePath() !== "";
const hasEdits = (): boolean => getDocument(activePath())?.dirty ?? false;

/** A command whose shortcut works wherever the keyboard is. */
function anywhere(keys: string, command: Command): Command {
  return { ...command, keys: [keys], context: "anywhere" };
}

const FILE_COMMANDS: Command[] = [
  anywhere("Mod+S", {
    id: "file.save",
    title: "Save",
    icon: Save,
    enabled: hasTab,
    run: () => saveDocument(activePath()),
  }),
  anywhere("Mod+Shift+S", {
    id: "file.saveAll",
    title: "Save all",
    enabled: () => dirtyDocuments().length > 0 || hasDrafts(),
    run: saveAll,
  }),
  { id: "file.revert", title: "Revert to saved", enabled: hasEdits, run: () => giveUpEdits(activePath()) },
  { id: "file.uses", title: "Find uses of this file…", enabled: hasTab, run: () => showUses(activePath()) },
  {
    id: "file.history",
    title: "Local history…",
    icon: History,
    run: () => showHistory(activePath() || undefined),
  },
  anywhere("Mod+P", {
    id: "file.go",
    title: "Go to file…",
    icon: FileSearch,
    run: () => showPalette("Find a file", fileItems()),
  }),
  {
    id: "file.close",
    title: "Close tab",
    // A browser keeps Ctrl+W for itself.
    keys: window.tortugaShell ? ["Mod+W"] : undefined,
    context: "anywhere",
    enabled: hasTab,
    run: () => closeFile(activePath()),
  },
  {
    id: "studio.autosave",
    title: "Autosave",
    checked: () => usePreferences.getState().autosave,
    run: () => setPreferences({ autosave: !usePreferences.getState().autosave }),
  },
];

const VIEW_COMMANDS: Command[] = [
  foldPanels,
  anywhere("Alt+PageDown", {
    id: "view.nextTab",
    title: "Next tab",
    enabled: hasTab,
    run: () => showNeighbourTab(1),
  }),
  anywhere("Alt+PageUp", {
    id: "view.previousTab",
    title: "Previous tab",
    enabled: hasTab,
    run: () => showNeighbourTab(-1),
  }),
  { id: "view.console", title: "Show the console", run: () => showPanel("console") },
  { id: "view.inspector", title: "Show the inspector", run: () => showPanel("inspector") },
  { id: "view.problems", title: "Show problems", run: () => showPanel("problems") },
];

export const PROJECT_COMMANDS: Command[] = [
  ...creationCommands(),
  ...FILE_COMMANDS,
  ...VIEW_COMMANDS,
  showAllMaps,
  { id: "project.settings", title: "Game settings…", icon: Settings2, run: showSettings },
  anywhere("Mod+E", { id: "project.export", title: "Export game…", icon: Download, run: showExport }),
  {
    id: "project.reveal",
    title: "Show project in file manager",
    icon: FolderOpen,
    run: () => call("files.reveal", { ...inProject(), path: "" }),
  },
  { id: "project.close", title: "Close project", icon: House, run: () => switchTo() },

  // These keep the Edit menu in place while no editor offers its own.
  { id: "edit.undo", title: "Undo", icon: Undo2, enabled: () => false, run: () => {} },
  { id: "edit.redo", title: "Redo", icon: Redo2, enabled: () => false, run: () => {} },
];
