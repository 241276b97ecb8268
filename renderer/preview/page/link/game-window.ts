// Opens and closes the game's own window. Its page has no script: the studio renders into it.

import { create } from "zustand";
import type { GameWindowPath } from "../../../../electron/host/contract";
import { setLayout } from "../../../model/layout/store";

const PATH: GameWindowPath = "/game-window.html";
const FEATURES = "popup,width=960,height=800";
/** No event is sure to come when a window has loaded, or is closed before it has. */
const WATCH_MILLISECONDS = 200;

/** `root` is the element in that window which the studio fills, once the page has loaded. */
export const useGameWindow = create<{ root?: HTMLElement }>(() => ({}));

let open: { window: Window; stopWatching(): void } | undefined;

function rootOf(popup: Window): HTMLElement | undefined {
  try {
    return (popup.document.readyState === "complete" && popup.document.getElementById("studio")) || undefined;
  } catch {
    // The user has taken the window to another site.
    return undefined;
  }
}

function follow(popup: Window, signal: AbortSignal): void {
  const [known, root] = [useGameWindow.getState().root, popup.closed ? undefined : rootOf(popup)];
  if (popup.closed || (known && known !== root)) closeGameWindow();
  else if (root && !known) {
    popup.addEventListener("pagehide", closeGameWindow, { signal });
    useGameWindow.setState({ root });
    setLayout({ gamePlace: "popped-out" });
  }
}

export function openGameWindow(): void {
  if (open) return;

  const popup = window.open(PATH, "_blank", FEATURES);
  if (!popup)
    throw new Error("The browser blocked the game's window. Allow pop-ups for this page, and try again.");

  const watching = new AbortController();
  const { signal } = watching;
  const timer = setInterval(() => follow(popup, signal), WATCH_MILLISECONDS);
  signal.addEventListener("abort", () => clearInterval(timer));
  popup.addEventListener("load", () => follow(popup, signal), { signal });
  addEventListener("pagehide", closeGameWindow, { signal });
  open = { window: popup, stopWatching: () => watching.abort() };
}

/** Puts the game back in its panel. */
export function closeGameWindow(): void {
  const closing = open;
  if (!closing) return;

  open = undefined;
  closing.stopWatching();
  useGameWindow.setState({ root: undefined });
  setLayout({ gamePlace: "panel" });
  closing.window.close();
}

/** While the game has a window, raises that or the studio's. */
export function bringForward(which: "game" | "studio"): void {
  if (!open) return;

  // In Electron `focus()` raises no window. A browser lets a pop-up raise its opener only by naming it.
  if (window.tortugaShell) window.tortugaShell.bringForward(which);
  else if (which === "studio" && useGameWindow.getState().root?.ownerDocument.hasFocus()) {
    window.name ||= "tortuga-studio";
    open.window.open("", window.name);
  }
  (which === "game" ? open.window : window).focus();
}
