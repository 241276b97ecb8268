import { app, BrowserWindow, dialog, type Input, screen } from "electron";
import type { GameDescription } from "../../host/export/desktop/job";
import { showWhenReady } from "../show-when-ready";

/** What a window's title bar and borders may take of the screen. */
const FRAME_PIXELS = 48;

/** The game's own scale, or the largest whole one that the screen has room for. */
function contentSize({ width, height, scale }: GameDescription): { width: number; height: number } {
  const room = screen.getPrimaryDisplay().workAreaSize;
  const fitting = Math.min(room.width / width, (room.height - FRAME_PIXELS) / height);
  const chosen = Math.min(scale, Math.floor(fitting) || fitting);
  return { width: Math.round(width * chosen), height: Math.round(height * chosen) };
}

function isFullscreenKey({ type, key, alt }: Input): boolean {
  return type === "keyDown" && (key === "F11" || (alt && key === "Enter"));
}

/** The page's own button puts the page in fullscreen as well as the window, and the keys must undo both. */
function offerFullscreenKeys(window: BrowserWindow): void {
  let isPageFullscreen = false;
  window.on("enter-html-full-screen", () => {
    isPageFullscreen = true;
  });
  window.on("leave-html-full-screen", () => {
    isPageFullscreen = false;
  });

  window.webContents.on("before-input-event", (event, input) => {
    if (!isFullscreenKey(input)) return;

    // The game would take Enter for its start button.
    event.preventDefault();
    if (input.isAutoRepeat) return;
    if (isPageFullscreen) window.webContents.executeJavaScript("document.exitFullscreen()").catch(() => {});
    else window.setFullScreen(!window.isFullScreen());
  });
}

/** A window that has loaded nothing yet. Its page has no preload, and so nothing of Electron's. */
export function createGameWindow(game: GameDescription, icon: string): BrowserWindow {
  const window = new BrowserWindow({
    ...contentSize(game),
    useContentSize: true,
    title: game.title,
    icon,
    backgroundColor: "#000000",
    show: false,
    webPreferences: {
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      devTools: false,
      spellcheck: false,
    },
  });

  showWhenReady(window);
  window.webContents.on("render-process-gone", (_event, { reason }) => {
    if (reason === "clean-exit") return;
    dialog.showErrorBox(`${game.title} has stopped`, `Its window ended unexpectedly (${reason}).`);
    app.quit();
  });
  offerFullscreenKeys(window);
  return window;
}
