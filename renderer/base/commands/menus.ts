import { allCommands, type Command } from "./registry";

/** Command ids in order. "-" is a separator, and "game.*" is every command under that prefix that is not yet placed. */
const LAYOUT: Record<string, string[]> = {
  File: [
    "file.new.*",
    "-",
    "project.new",
    "project.open",
    "recent.*",
    "-",
    "file.save",
    "file.saveAll",
    "file.revert",
    "file.history",
    "file.uses",
    "files.*",
    "studio.autosave",
    "studio.preferences",
    "-",
    "project.settings",
    "project.export",
    "project.reveal",
    "-",
    "file.close",
    "project.close",
    "window.close",
    "window.quit",
  ],
  Edit: ["edit.undo", "edit.redo", "-", "edit.cut", "edit.copy", "edit.paste", "edit.*", "-", "number.*"],
  View: [
    "studio.palette",
    "file.go",
    "-",
    "view.foldPanels",
    "-",
    "view.*",
    "-",
    "theme.*",
    "interface.*",
    "window.fullScreen",
  ],
  Game: [
    ...["game.play", "game.leave", "game.pause", "game.restart", "game.mute", "-"],
    ...["game.playFromHere", "game.clearStart", "-"],
    ...["game.fillWindow", "game.popOut", "-"],
    ...["game.takeBack", "game.replay", "-"],
    ...["game.stepBack", "game.stepForward", "game.slowMotion", "game.loop", "game.takeOver", "-"],
    ...["game.screenshot", "game.gif", "game.checkpoint", "game.saveReplay", "-"],
    ...["game.overlay.*", "-", "game.reload.*", "-", "game.*"],
  ],
  Help: ["help.*", "-", "window.developerTools", "studio.about"],
};

export const MENU_LABELS = Object.keys(LAYOUT);

export interface CommandMenu {
  label: string;
  items: (Command | CommandMenu | "separator")[];
}

function covering({ id }: Command): (pattern: string) => boolean {
  return (pattern) => pattern.endsWith("*") && id.startsWith(pattern.slice(0, -1));
}

function withSubmenus(commands: Command[]): CommandMenu["items"] {
  return commands.flatMap((command): CommandMenu["items"] => {
    if (!command.submenu) return [command];
    const items = commands.filter(({ submenu }) => submenu === command.submenu);
    return items[0] === command ? [{ label: command.submenu, items }] : [];
  });
}

function itemsOf(ids: string[], commands: Command[]): CommandMenu["items"] {
  const items = ids.flatMap((id): CommandMenu["items"] => {
    if (id === "-") return ["separator"];
    if (!id.endsWith("*")) return commands.filter((command) => command.id === id);
    return withSubmenus(
      commands.filter((command) => !ids.includes(command.id) && ids.find(covering(command)) === id),
    );
  });

  const lastCommand = items.findLastIndex((item) => item !== "separator");
  return items
    .slice(0, lastCommand + 1)
    .filter((item, index) => item !== "separator" || (index > 0 && items[index - 1] !== "separator"));
}

/** The menu bar, from the commands on offer now. */
export function commandMenus(): CommandMenu[] {
  const commands = allCommands().filter((command) => !command.hidden);
  return Object.entries(LAYOUT)
    .map(([label, ids]) => ({ label, items: itemsOf(ids, commands) }))
    .filter((menu) => menu.items.length > 0);
}
