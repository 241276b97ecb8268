import { type BrowserWindow, nativeTheme } from "electron";
import type { Host, Target } from "../host/host";
import type { WindowRequest } from "../host/launch/window-request";
import type { Caller } from "../host/platform";
import { applyLook, type Look, lookIn } from "./look";
import { MenuBar, showBareMenus } from "./menu-bar";
import { ORIGIN } from "./scheme";
import { bringForward } from "./show-when-ready";
import { createWindow } from "./studio-window";
import { hearWindowKeys, offerTextMenu } from "./window-actions";

export interface OpenWindow {
  window: BrowserWindow;
  /** Whether the page's bar is its title bar. */
  ownBar: boolean;
  /** Missing where the page shows the menus. */
  menuBar?: MenuBar;
}

/** Read from the page's address, since a page moves from project to project by itself. */
function alreadyShows(window: BrowserWindow, { project, wad, view, open }: Target): boolean {
  const shown = new URLSearchParams(window.webContents.getURL().split("#")[1]);
  if (view || open || shown.has("view")) return false;
  return !project || (shown.get("project") === project && shown.get("wad") === (wad ?? null));
}

/** The app's windows. */
export class Windows {
  private readonly all = new Map<Caller, OpenWindow>();

  constructor(
    private readonly host: () => Host,
    private readonly mac: boolean,
  ) {}

  /** Called once, when the app is ready. */
  start(): void {
    showBareMenus(this.mac);
    nativeTheme.on("updated", () => this.followPreferences());
  }

  find(caller: Caller): OpenWindow | undefined {
    return this.all.get(caller);
  }

  of(caller: Caller): BrowserWindow | undefined {
    return this.find(caller)?.window;
  }

  /** Brings forward a window that shows the target, or opens a new one. */
  show(request: WindowRequest): void {
    const existing = [...this.all.values()].find(({ window }) => alreadyShows(window, request.target));
    if (existing) bringForward(existing.window);
    else this.open(request);
  }

  followPreferences(): Look {
    const look = lookIn(this.host().settings.preferences());
    // The system's dialogs and menus follow this, and so does `prefers-color-scheme` in every page.
    if (nativeTheme.themeSource !== look.theme) nativeTheme.themeSource = look.theme;
    for (const { window, ownBar } of this.all.values()) applyLook(window, look, ownBar, this.mac);
    return look;
  }

  private open(request: WindowRequest): void {
    const look = this.followPreferences();
    const isStudio = !request.target.view;
    const ownBar = isStudio && !look.systemTitleBar;
    const beside = [...this.all.values()].map(({ window }) => window.getBounds());

    const window = createWindow(request, { look, ownBar, beside, settings: this.host().settings });
    const caller = String(window.id);
    const menuBar = this.mac || (isStudio && !ownBar) ? new MenuBar(window, this.mac) : undefined;
    this.all.set(caller, { window, ownBar, menuBar });

    hearWindowKeys(window, this.mac);
    offerTextMenu(window);
    // Chromium keeps a zoom of its own for each site, which wins over the window's at every load.
    window.webContents.on("did-navigate", () => this.followPreferences());
    window.on("closed", () => {
      this.all.delete(caller);
      if (this.all.size === 0) showBareMenus(this.mac);
    });

    // It also rejects when the page reloads early, so the window is shown whatever the cause.
    window
      .loadURL(this.host().address(ORIGIN, request.target, caller))
      .catch(() => window.isDestroyed() || window.show());
  }
}
