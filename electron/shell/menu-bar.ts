import { type BrowserWindow, Menu } from "electron";
import type { MenuDescription } from "../host/contract";
import { COMMAND_CHANNEL } from "./command-channel";
import { commandsIn, menuTemplate } from "./menu";

/** All of the menus but their ticks and greying. */
function layoutOf(menus: MenuDescription[]): string {
  return JSON.stringify(menus, (key, value) => (key === "enabled" || key === "checked" ? 0 : value));
}

/** One window's native menus, as its page describes them. */
export class MenuBar {
  private described: MenuDescription[] = [];
  private menu: Menu;

  constructor(
    private readonly window: BrowserWindow,
    private readonly mac: boolean,
  ) {
    this.menu = this.build();
    this.show();
    if (mac) window.on("focus", () => this.show());
  }

  /** Replacing the menu bar closes a menu that is pulled down, so ticks and greying change in place. */
  set(menus: MenuDescription[]): void {
    const isSame = layoutOf(menus) === layoutOf(this.described);
    this.described = menus;
    if (isSame) {
      for (const { command, enabled = true, checked = false } of commandsIn(menus))
        Object.assign(this.menu.getMenuItemById(command) ?? {}, { enabled, checked });
      return;
    }

    this.menu = this.build();
    this.show();
  }

  private build(): Menu {
    const run = (command: string): void => {
      if (!this.window.isDestroyed()) this.window.webContents.send(COMMAND_CHANNEL, command);
    };
    return Menu.buildFromTemplate(menuTemplate(this.described, { mac: this.mac, run }));
  }

  /** macOS has one menu bar, which belongs to the window in front. */
  private show(): void {
    if (!this.mac) this.window.setMenu(this.menu);
    else if (this.window.isFocused()) Menu.setApplicationMenu(this.menu);
  }
}

/** In place of Electron's default menu, for when no window has one to show. */
export function showBareMenus(mac: boolean): void {
  Menu.setApplicationMenu(mac ? Menu.buildFromTemplate(menuTemplate([], { mac, run() {} })) : null);
}
