import { type BrowserWindow, Menu } from "electron";
import type { MenuDescription } from "../host/contract";
import type { Target } from "../host/host";
import type { WindowRequest } from "../host/launch/window-request";
import type { Caller } from "../host/platform";
import { COMMAND_CHANNEL } from "./command-channel";
import { menuTemplate } from "./menu";
import { createWindow } from "./studio-window";

interface OpenWindow {
  window: BrowserWindow;
  menus: MenuDescription[];
}

/** Read from the page's address, since a page moves from project to project by itself. */
function alreadyShows(window: BrowserWindow, { project, wad, view, open }: Target): boolean {
  const shown = new URLSearchParams(window.webContents.getURL().split("#")[1]);
  if (view || open || shown.has("view")) return false;
  return !project || (shown.get("project") === project && shown.get("wad") === (wad ?? null));
}

/** The app's windows, each with the menus that its page described. */
export class Windows {
  private readonly all = new Map<Caller, OpenWindow>();

  constructor(
    private readonly addressFor: (target: Target, caller: Caller) => string,
    private readonly mac: boolean = process.platform === "darwin",
  ) {}

  of(caller: Caller): BrowserWindow | undefined {
    return this.all.get(caller)?.window;
  }

  /** Brings forward a window that shows the target, or opens a new one. */
  show(request: WindowRequest): void {
    const existing = [...this.all.values()].find(({ window }) => alreadyShows(window, request.target));
    if (!existing) {
      this.open(request);
      return;
    }

    if (existing.window.isMinimized()) existing.window.restore();
    existing.window.focus();
  }

  setMenus(menus: MenuDescription[], caller: Caller): void {
    const open = this.all.get(caller);
    // Replacing the menu bar closes a menu that the user has pulled down.
    if (!open || JSON.stringify(open.menus) === JSON.stringify(menus)) return;

    open.menus = menus;
    this.showMenus(open);
  }

  /** In place of Electron's default menu, for when no window has one to show. */
  showBareMenus(): void {
    Menu.setApplicationMenu(this.mac ? this.menuFor(undefined) : null);
  }

  private open(request: WindowRequest): void {
    const window = createWindow(request);
    const caller = String(window.id);
    const open: OpenWindow = { window, menus: [] };
    this.all.set(caller, open);
    this.showMenus(open);

    if (this.mac) window.on("focus", () => this.showMenus(open));
    window.on("closed", () => {
      this.all.delete(caller);
      if (this.all.size === 0) this.showBareMenus();
    });

    // It also rejects when the page reloads early, so the window is shown whatever the cause.
    window
      .loadURL(this.addressFor(request.target, caller))
      .catch(() => window.isDestroyed() || window.show());
  }

  /** macOS has one menu bar, which belongs to the window in front. */
  private showMenus(open: OpenWindow): void {
    if (!this.mac) open.window.setMenu(this.menuFor(open));
    else if (open.window.isFocused()) Menu.setApplicationMenu(this.menuFor(open));
  }

  private menuFor(open: OpenWindow | undefined): Menu {
    const run = (command: string): void => {
      if (open && !open.window.isDestroyed()) open.window.webContents.send(COMMAND_CHANNEL, command);
    };
    return Menu.buildFromTemplate(menuTemplate(open?.menus ?? [], { mac: this.mac, run }));
  }
}
