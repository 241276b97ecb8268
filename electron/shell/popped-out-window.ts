// The one window that a page may open: the studio's game, popped out.

import { BrowserWindow, type BrowserWindowConstructorOptions, type WebContents } from "electron";
import type { GameWindowPath } from "../host/contract";
import { installationPath } from "../host/installation";
import { BRING_FORWARD_CHANNEL } from "./command-channel";
import type { Popup } from "./lockdown";
import { bringForward } from "./show-when-ready";
import { hearWindowKeys } from "./window-actions";

const PATH: GameWindowPath = "/game-window.html";

/** These win over whatever features the page asks for. It has no preload script. */
function options(): BrowserWindowConstructorOptions {
  return {
    frame: true,
    titleBarStyle: "default",
    minWidth: 420,
    minHeight: 320,
    icon: installationPath("dist", "icons", "256x256.png"),
    backgroundColor: "#0b0c0f",
    webPreferences: {
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      webviewTag: false,
      spellcheck: false,
    },
  };
}

/** Ties the window to the page that opened it, without which it has nothing to show. */
function adopt(window: BrowserWindow, opener: WebContents): void {
  const close = (): void => window.destroy();
  const onMessage = (_event: unknown, channel: string, which: unknown): void => {
    const wanted = which === "game" ? window : BrowserWindow.fromWebContents(opener);
    if (channel === BRING_FORWARD_CHANNEL && wanted) bringForward(wanted);
  };

  window.removeMenu();
  hearWindowKeys(window, process.platform === "darwin");
  // The opener builds the cart and runs it, and must not slow down when it is minimised.
  opener.setBackgroundThrottling(false);
  opener.on("ipc-message", onMessage).on("did-navigate", close).on("render-process-gone", close);

  window.on("closed", () => {
    if (opener.isDestroyed()) return;

    opener.setBackgroundThrottling(true);
    opener.off("ipc-message", onMessage).off("did-navigate", close).off("render-process-gone", close);
  });
}

export const POPPED_OUT_GAME: Popup = { path: PATH, options, adopt };
