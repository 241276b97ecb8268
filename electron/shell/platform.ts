import { app, dialog, type OpenDialogOptions, shell } from "electron";
import type { Platform } from "../host/platform";
import { WINDOW_ACTIONS } from "./window-actions";
import type { Windows } from "./windows";

export function electronPlatform(windows: Windows): Platform {
  return {
    shell: "electron",
    reveal: (file) => shell.showItemInFolder(file),
    moveToTrash: (file) => shell.trashItem(file),
    projectOpened: (root) => app.addRecentDocument(root),
    preferencesChanged: () => void windows.followPreferences(),
    hasNativeMenus: (caller) => windows.find(caller)?.menuBar !== undefined,
    setMenus: (menus, caller) => windows.find(caller)?.menuBar?.set(menus),

    windowAction(action, caller) {
      const window = windows.of(caller);
      if (window) WINDOW_ACTIONS[action](window);
    },

    async chooseFolder({ title, start }, caller) {
      const parent = windows.of(caller);
      const options: OpenDialogOptions = {
        title,
        defaultPath: start,
        properties: ["openDirectory", "createDirectory"],
      };

      const choice = await (parent ? dialog.showOpenDialog(parent, options) : dialog.showOpenDialog(options));
      return choice.canceled ? null : (choice.filePaths[0] ?? null);
    },
  };
}
