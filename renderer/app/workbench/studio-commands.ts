// The commands that need no open project.

import { FolderOpen, FolderPlus, Info, Keyboard, Search, Settings } from "lucide-react";
import { folderOf, nameOf } from "../../../engine/formats/files/project-paths";
import { type PaletteItem, showPalette } from "../../base/commands/CommandPalette";
import { allCommands, type Command, isEnabled, perform } from "../../base/commands/registry";
import { type Preferences, setPreferences, usePreferences } from "../../base/preferences/store";
import { useProject } from "../../model/project/store";
import { openFile } from "../../model/tabs/store";
import { fileIcon } from "../../parts/assets/file-icon";
import { MANUAL_COMMANDS } from "../manual/commands";
import { showPreferences } from "../preferences/PreferencesDialog";
import { showAbout } from "../welcome/AboutDialog";
import { newProject } from "../welcome/NewProjectDialog";
import { chooseAndOpenProject } from "../welcome/switching";

export function fileItems(): PaletteItem[] {
  const files = useProject.getState().entries.filter((entry) => entry.type === "file");
  return files.map(({ path }) => ({
    id: `file:${path}`,
    title: nameOf(path),
    detail: folderOf(path),
    icon: fileIcon(path),
    run: () => openFile(path),
  }));
}

function fullTitle({ submenu, title }: Command): string {
  return submenu ? `${submenu}: ${title}` : title;
}

function commandItems(): PaletteItem[] {
  return allCommands()
    .filter((command) => !command.hidden && command.id !== "studio.palette" && isEnabled(command))
    .map((command) => ({
      ...command,
      title: fullTitle(command),
      keys: command.keys?.[0],
      run: () => perform(command),
    }));
}

function themeCommand(theme: Preferences["theme"], title: string): Command {
  return {
    id: `theme.${theme}`,
    title,
    checked: () => usePreferences.getState().theme === theme,
    run: () => setPreferences({ theme }),
  };
}

export const STUDIO_COMMANDS: Command[] = [
  {
    id: "studio.palette",
    title: "Command palette…",
    icon: Search,
    keys: ["Mod+K", "Mod+Shift+P"],
    context: "anywhere",
    run: () => showPalette("Find a command or a file", [...commandItems(), ...fileItems()]),
  },
  { id: "project.new", title: "New project…", icon: FolderPlus, run: () => newProject() },
  {
    id: "project.open",
    title: "Open project…",
    icon: FolderOpen,
    keys: ["Mod+O"],
    context: "anywhere",
    run: chooseAndOpenProject,
  },
  {
    id: "studio.preferences",
    title: "Preferences…",
    icon: Settings,
    keys: ["Mod+,"],
    context: "anywhere",
    run: () => showPreferences("general"),
  },
  themeCommand("dark", "Dark theme"),
  themeCommand("light", "Light theme"),
  themeCommand("system", "Follow the system's theme"),
  ...MANUAL_COMMANDS,
  {
    id: "help.shortcuts",
    title: "Keyboard shortcuts…",
    icon: Keyboard,
    run: () => showPreferences("shortcuts"),
  },
  { id: "studio.about", title: "About Tortuga Studio", icon: Info, run: showAbout },
];
