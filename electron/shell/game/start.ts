import { mkdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { app, type BrowserWindow, dialog, Menu, protocol, session } from "electron";
import type { GameDescription } from "../../host/export/desktop/job";
import { type Allowance, lockContents, lockSession } from "../lockdown";
import { bringForward } from "../show-when-ready";
import { createGameWindow } from "./game-window";

/** Saved data belongs to the origin, so this can never change. */
const SCHEME = "game";
const GAME: Allowance = { origin: `${SCHEME}://app`, frames: [], permissions: ["fullscreen"] };
const ADDRESS = `${GAME.origin}/`;

/** The page is one file, with its mixer in a data: address. No source names the network or the disk. */
const POLICY = [
  "default-src 'none'",
  "script-src 'unsafe-inline' 'wasm-unsafe-eval' data:",
  "style-src 'unsafe-inline'",
  "img-src data:",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

function respond(folder: string, address: string): Response {
  if (address !== ADDRESS) {
    return new Response("Not found", { status: 404, headers: { "Content-Type": "text/plain" } });
  }
  return new Response(readFileSync(path.join(folder, "index.html")), {
    headers: { "Content-Type": "text/html; charset=utf-8", "Content-Security-Policy": POLICY },
  });
}

/** Electron would name the folder after the title, and a new title would lose the saves. */
function keepDataUnder(id: string): void {
  if (app.commandLine.hasSwitch("user-data-dir")) return;

  const folder = path.join(app.getPath("appData"), "tortuga-games", id);
  mkdirSync(folder, { recursive: true });
  app.setPath("userData", folder);
}

/** The default menu would reload the game at Ctrl+R. macOS needs one for Cmd+Q. */
function menu(mac: boolean): Menu | null {
  if (!mac) return null;
  return Menu.buildFromTemplate([
    { role: "appMenu" },
    { label: "View", submenu: [{ role: "togglefullscreen" }] },
    { role: "windowMenu" },
  ]);
}

/** Runs the game in `folder`. Everything before `whenReady` has to happen in the first turn of the event loop. */
export function startGame(folder: string, mac: boolean = process.platform === "darwin"): void {
  const game: GameDescription = JSON.parse(readFileSync(path.join(folder, "game.json"), "utf8"));
  keepDataUnder(game.id);
  // A second copy could not open the saved data. The lock belongs to the folder that was just set.
  if (!app.requestSingleInstanceLock()) {
    app.quit();
    return;
  }

  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
  Menu.setApplicationMenu(menu(mac));

  let window: BrowserWindow | undefined;
  app.on("web-contents-created", (_event, contents) => lockContents(contents, GAME));
  app.on("second-instance", () => {
    if (window && !window.isDestroyed()) bringForward(window);
  });
  app.on("window-all-closed", () => {
    session.defaultSession.flushStorageData();
    app.quit();
  });

  app
    .whenReady()
    .then(() => {
      lockSession(session.defaultSession, GAME);
      protocol.handle(SCHEME, (request) => respond(folder, request.url));
      window = createGameWindow(game, path.join(folder, "icon.png"));
      return window.loadURL(ADDRESS);
    })
    .catch((error) => {
      // Closing the window while it loads also ends here.
      if (window?.isDestroyed()) return;
      dialog.showErrorBox(`${game.title} could not start`, String(error));
      app.exit(1);
    });
}
