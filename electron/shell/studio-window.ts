import {
  BrowserWindow,
  type BrowserWindowConstructorOptions,
  dialog,
  type Rectangle,
  screen,
} from "electron";
import { installationPath } from "../host/installation";
import type { WindowRequest } from "../host/launch/window-request";
import type { Settings } from "../host/user/settings";
import { frameOptions, type Look } from "./look";
import { centered, followPlace, placeAmong } from "./placement";
import { showWhenReady } from "./show-when-ready";
import { guardUnloading } from "./unloading";

const VIEW_SIZE = { width: 960, height: 720 };

export interface WindowSetting {
  look: Look;
  ownBar: boolean;
  /** Where the open windows are. */
  beside: Rectangle[];
  settings: Settings;
}

function workAreas(): Rectangle[] {
  return [screen.getPrimaryDisplay(), ...screen.getAllDisplays()].map(({ workArea }) => workArea);
}

/** A game or a viewer has the size that was asked for, and is not remembered. */
function viewDimensions({ size = VIEW_SIZE }: WindowRequest): BrowserWindowConstructorOptions {
  return { ...centered(workAreas()[0], size), useContentSize: true };
}

async function offerReopening(window: BrowserWindow): Promise<void> {
  const { response } = await dialog.showMessageBox(window, {
    type: "error",
    title: "Tortuga Studio has crashed",
    defaultId: 0,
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
export function createWindow(
  request: WindowRequest,
  { look, ownBar, beside, settings }: WindowSetting,
): BrowserWindow {
  const last = settings.windowPlace();
  const bounds = request.target.view ? undefined : placeAmong(workAreas(), last, beside);

  const window = new BrowserWindow({
    ...(bounds ? { ...bounds, minWidth: 640, minHeight: 480 } : viewDimensions(request)),
    ...frameOptions(look, ownBar),
    title: "Tortuga Studio",
    icon: installationPath("dist", "icons", "256x256.png"),
    show: false,
    webPreferences: {
      preload: installationPath("dist", "node", "preload.cjs"),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      webviewTag: false,
      spellcheck: false,
      zoomFactor: look.zoom,
    },
  });

  showWhenReady(window);
  window.webContents.on("render-process-gone", (_event, { reason }) => {
    if (reason !== "clean-exit") void offerReopening(window);
  });
  guardUnloading(window);

  if (bounds) {
    const maximized = last?.maximized ?? false;
    // Maximising shows a window, so it waits until there is something to see.
    if (maximized) window.once("show", () => window.maximize());
    // A place that cannot be stored is not worth a complaint.
    followPlace(
      window,
      { ...bounds, maximized },
      (place) => void settings.setWindowPlace(place).catch(() => {}),
    );
  }
  return window;
}
