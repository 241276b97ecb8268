// What a window does that its page cannot.
import { app, type BrowserWindow, type Input, Menu } from "electron";
import type { WindowAction } from "../host/contract";

export const WINDOW_ACTIONS: Record<WindowAction, (window: BrowserWindow) => void> = {
  quit: () => app.quit(),
  close: (window) => window.close(),
  fullScreen: (window) => window.setFullScreen(!window.isFullScreen()),
  developerTools: ({ webContents }) =>
    // Docked, they would lie under the window's controls.
    webContents.isDevToolsOpened()
      ? webContents.closeDevTools()
      : webContents.openDevTools({ mode: "detach" }),
  cut: (window) => window.webContents.cut(),
  copy: (window) => window.webContents.copy(),
  paste: (window) => window.webContents.paste(),
};

/** macOS has the others in its menus. */
const MAC_KEYS: Record<string, WindowAction> = { "meta+shift+i": "developerTools" };
const KEYS: Record<string, WindowAction> = {
  "control+q": "quit",
  "control+shift+w": "close",
  "control+shift+i": "developerTools",
  f11: "fullScreen",
};

function nameOf(input: Input): string {
  const held = (["control", "meta", "alt", "shift"] as const).filter((modifier) => input[modifier]);
  return [...held, input.key.toLowerCase()].join("+");
}

/** These keys are heard before the page, so they work in the game, in a dialog, and when the page hangs. */
export function hearWindowKeys(window: BrowserWindow, mac: boolean): void {
  window.webContents.on("before-input-event", (event, input) => {
    const action = input.type === "keyDown" ? (mac ? MAC_KEYS : KEYS)[nameOf(input)] : undefined;
    if (!action) return;

    event.preventDefault();
    if (!input.isAutoRepeat) WINDOW_ACTIONS[action](window);
  });
}

/** A right click in a text box or on selected text, where the page shows no menu of its own. */
export function offerTextMenu(window: BrowserWindow): void {
  window.webContents.on("context-menu", (_event, { isEditable, selectionText, editFlags }) => {
    if (!isEditable && !selectionText) return;

    Menu.buildFromTemplate([
      { role: "cut", enabled: editFlags.canCut },
      { role: "copy", enabled: editFlags.canCopy },
      { role: "paste", enabled: editFlags.canPaste },
    ]).popup({ window });
  });
}
