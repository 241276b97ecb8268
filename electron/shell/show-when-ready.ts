import type { BrowserWindow } from "electron";

/**
 * Shows a hidden window once it has something to show. On Wayland a hidden window may never be
 * painted, so `ready-to-show` may never come (electron/electron#48859), and there the page's loading counts too.
 */
export function showWhenReady(window: BrowserWindow, system: NodeJS.Platform = process.platform): void {
  let isShown = false;

  function show(): void {
    // The later of the two events must not bring back a window that the user has put away.
    if (isShown || window.isDestroyed()) return;
    isShown = true;
    window.show();
  }

  window.once("ready-to-show", show);
  if (system === "linux") window.webContents.once("did-stop-loading", show);
}

/** For a second start. Focusing alone would leave a hidden window hidden. */
export function bringForward(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore();
  window.show();
  window.focus();
}
