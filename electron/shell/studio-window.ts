import { BrowserWindow, type BrowserWindowConstructorOptions, dialog, screen } from "electron";
import { installationPath } from "../host/installation";
import type { WindowRequest } from "../host/launch/window-request";
import { guardUnloading } from "./unloading";

const STUDIO_SIZE = { width: 1440, height: 900 };
const GAME_SIZE = { width: 960, height: 720 };

/** The dark theme's ground, so that no white shows while a window is resized. */
const BACKGROUND = "#111317";

function dimensions({ target, size }: WindowRequest): BrowserWindowConstructorOptions {
  const playing = target.view === "play";
  const wanted = size ?? (playing ? GAME_SIZE : STUDIO_SIZE);
  const room = screen.getPrimaryDisplay().workAreaSize;

  return {
    width: Math.round(Math.min(wanted.width, room.width)),
    height: Math.round(Math.min(wanted.height, room.height)),
    ...(playing ? { useContentSize: true, autoHideMenuBar: true } : { minWidth: 640, minHeight: 480 }),
  };
}

async function offerReopening(window: BrowserWindow): Promise<void> {
  const { response } = await dialog.showMessageBox(window, {
    type: "error",
    message: "This window has crashed.",
    detail: "Unsaved edits come back when the project opens again.",
    buttons: ["Reopen", "Close"],
    cancelId: 1,
  });

  if (window.isDestroyed()) return;
  if (response === 0) window.webContents.reload();
  else window.destroy();
}

/** A window that has loaded nothing yet. */
export function createWindow(request: WindowRequest): BrowserWindow {
  const window = new BrowserWindow({
    ...dimensions(request),
    title: "Tortuga Studio",
    icon: installationPath("dist", "icons", "256x256.png"),
    backgroundColor: BACKGROUND,
    show: false,
    webPreferences: {
      preload: installationPath("dist", "node", "preload.cjs"),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      webviewTag: false,
      spellcheck: false,
    },
  });

  window.once("ready-to-show", () => window.show());
  window.webContents.on("render-process-gone", (_event, { reason }) => {
    if (reason !== "clean-exit") void offerReopening(window);
  });
  guardUnloading(window);
  return window;
}
