// Stands in for the `electron` module in tests. It records what the shell asks for, and enforces
// the rules of order that Electron's documentation gives.
import { EventEmitter } from "node:events";
import type { BrowserWindowConstructorOptions, MenuItemConstructorOptions } from "electron";
import { vi } from "vitest";

type Template = MenuItemConstructorOptions[];

let isReady = false;
let becomeReady = (): void => {};

function only(when: "before" | "after"): () => void {
  return () => {
    if (isReady !== (when === "after")) throw new Error(`This is allowed only ${when} the app is ready.`);
  };
}

export const app = Object.assign(new EventEmitter(), {
  isPackaged: false,
  commandLine: { hasSwitch: vi.fn((_name: string) => false) },
  requestSingleInstanceLock: vi.fn(() => true),
  enableSandbox: vi.fn(only("before")),
  addRecentDocument: vi.fn(),
  quit: vi.fn(),
  exit: vi.fn(),
  whenReady: () =>
    new Promise<void>((resolve) => {
      becomeReady = resolve;
    }),
});

export const windows: BrowserWindow[] = [];

export class BrowserWindow extends EventEmitter {
  readonly id = windows.push(this);
  readonly webContents = Object.assign(new EventEmitter(), {
    getURL: () => this.address,
    setWindowOpenHandler: vi.fn(),
    send: vi.fn(),
    reload: vi.fn(),
    setZoomFactor: vi.fn(),
  });
  address = "";
  menu: Template = [];
  focused = false;

  readonly close = vi.fn(() => this.emit("close"));
  readonly show = vi.fn();
  readonly setBackgroundColor = vi.fn();
  readonly setTitleBarOverlay = vi.fn();
  readonly setWindowButtonPosition = vi.fn();
  readonly getBounds = (): BrowserWindowConstructorOptions => this.options;
  readonly isFullScreen = (): boolean => false;
  readonly isMaximized = (): boolean => false;
  readonly isDestroyed = (): boolean => false;
  readonly isMinimized = (): boolean => false;
  readonly isFocused = (): boolean => this.focused;

  constructor(readonly options: BrowserWindowConstructorOptions) {
    super();
    only("after")();
    app.emit("web-contents-created", {}, this.webContents);
  }

  focus(): void {
    for (const window of windows) window.focused = window === this;
    this.emit("focus");
  }

  setMenu(menu: Template): void {
    this.menu = menu;
  }

  async loadURL(address: string): Promise<void> {
    this.address = address;
  }
}

export const protocol = { registerSchemesAsPrivileged: vi.fn(only("before")), handle: vi.fn(only("after")) };
export const Menu = { buildFromTemplate: (template: Template) => template, setApplicationMenu: vi.fn() };
const display = { workArea: { x: 0, y: 0, width: 1920, height: 1080 } };
export const screen = { getPrimaryDisplay: () => display, getAllDisplays: () => [display] };
export const nativeTheme = { themeSource: "system", shouldUseDarkColors: true, on() {} };
export const shell = { showItemInFolder: vi.fn(), trashItem: vi.fn() };
export const contextBridge = { exposeInMainWorld: vi.fn() };
export const ipcRenderer = new EventEmitter();

export const dialog = {
  showOpenDialog: vi.fn(),
  showMessageBox: vi.fn(),
  showMessageBoxSync: vi.fn(),
  showErrorBox: vi.fn(),
};

export const session = {
  defaultSession: {
    setPermissionRequestHandler: vi.fn(),
    setPermissionCheckHandler: vi.fn(),
    setDevicePermissionHandler: vi.fn(),
    webRequest: { onBeforeRequest: vi.fn() },
  },
};

export function finishLaunching(): void {
  isReady = true;
  becomeReady();
}

export function reset(): void {
  isReady = false;
  windows.length = 0;
  app.isPackaged = false;
  app.removeAllListeners();
  vi.resetAllMocks();
}
