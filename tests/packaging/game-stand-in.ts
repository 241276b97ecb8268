// As much of the `electron` module as an exported game uses.
import { EventEmitter } from "node:events";
import type { BrowserWindowConstructorOptions } from "electron";
import { vi } from "vitest";

export function gameStandIn(appPath: string, appData: string) {
  const windows: BrowserWindow[] = [];
  const app = Object.assign(new EventEmitter(), {
    commandLine: { hasSwitch: () => false },
    getAppPath: () => appPath,
    getPath: () => appData,
    setPath: vi.fn(),
    requestSingleInstanceLock: vi.fn(() => true),
    whenReady: async () => {},
    quit: vi.fn(),
    exit: vi.fn(),
  });

  class BrowserWindow extends EventEmitter {
    readonly webContents = Object.assign(new EventEmitter(), {
      setWindowOpenHandler: vi.fn(),
      executeJavaScript: vi.fn(async () => {}),
    });
    address = "";
    fullscreen = false;

    readonly isDestroyed = () => false;
    readonly isFullScreen = () => this.fullscreen;

    constructor(readonly options: BrowserWindowConstructorOptions) {
      super();
      windows.push(this);
      app.emit("web-contents-created", {}, this.webContents);
    }

    setFullScreen(fullscreen: boolean): void {
      this.fullscreen = fullscreen;
    }

    async loadURL(address: string): Promise<void> {
      this.address = address;
    }
  }

  const defaultSession = {
    setPermissionRequestHandler: vi.fn(),
    setPermissionCheckHandler: vi.fn(),
    setDevicePermissionHandler: vi.fn(),
    setSpellCheckerEnabled: vi.fn(),
    setSpellCheckerLanguages: vi.fn(),
    flushStorageData: vi.fn(),
    webRequest: { onBeforeRequest: vi.fn() },
  };

  return {
    app,
    BrowserWindow,
    windows,
    session: { defaultSession },
    dialog: { showErrorBox: vi.fn() },
    Menu: { buildFromTemplate: vi.fn(), setApplicationMenu: vi.fn() },
    protocol: { registerSchemesAsPrivileged: vi.fn(), handle: vi.fn() },
    screen: { getPrimaryDisplay: () => ({ workAreaSize: { width: 1920, height: 1080 } }) },
  };
}
