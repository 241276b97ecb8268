import { app, dialog, type OpenDialogOptions, type SaveDialogOptions, session, shell } from "electron";
import { Refusal } from "../host/failures";
import type { Platform } from "../host/platform";
import { WINDOW_ACTIONS } from "./window-actions";
import type { Windows } from "./windows";

export function electronPlatform(windows: Windows): Platform {
  return {
    shell: "electron",
    reveal: (file) => shell.showItemInFolder(file),
    async openPage(file) {
      const failure = await shell.openPath(file);
      if (failure) throw new Refusal(`The game could not be opened in a browser: ${failure}`);
    },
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

    async chooseSaveFile({ title, start, extension }, caller) {
      const parent = windows.of(caller);
      const options: SaveDialogOptions = {
        title,
        defaultPath: start,
        filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
        properties: ["createDirectory", "showOverwriteConfirmation"],
      };

      const choice = await (parent ? dialog.showSaveDialog(parent, options) : dialog.showSaveDialog(options));
      return choice.canceled ? null : choice.filePath;
    },

    documentsFolder: () => app.getPath("documents"),

    async proxyFor(address) {
      const [, kind, host] =
        /^(PROXY|HTTPS) ([^;\s]+)/.exec(await session.defaultSession.resolveProxy(address)) ?? [];
      return host && `${kind === "HTTPS" ? "https" : "http"}://${host}`;
    },
  };
}
