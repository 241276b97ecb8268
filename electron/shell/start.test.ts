import path from "node:path";
import { pathToFileURL } from "node:url";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import * as electron from "../../tests/support/electron-stand-in";
import { apiRequest, secretIn } from "../../tests/support/host";
import { makeFolder, makeProject, writeFiles } from "../../tests/support/project";
import { requestArgument, WINDOW_OPENED } from "../host/launch/window-request";
import { startShell } from "./start";

vi.mock("electron", () => import("../../tests/support/electron-stand-in"));

const { app, dialog, Menu, protocol, windows } = electron;

Object.assign(electron.session.defaultSession, {
  setSpellCheckerEnabled: vi.fn(),
  setSpellCheckerLanguages: vi.fn(),
});
Object.assign(app, { setAppUserModelId: vi.fn() });

beforeEach(() => {
  electron.reset();
  vi.stubEnv("TORTUGA_HOME", makeFolder({ "recents.json": '{"format":1,"recents":[]}' }));
  vi.spyOn(console, "log").mockImplementation(() => {});
});
afterEach(() => vi.unstubAllEnvs());

async function finishLaunching() {
  electron.finishLaunching();
  await expect.poll(() => console.log).toHaveBeenCalledWith(WINDOW_OPENED);
  return windows[0];
}

function launch(request = { target: {} }, mac = false) {
  startShell(["electron", ".", requestArgument(request)], mac);
  return finishLaunching();
}

async function launchAgain(request) {
  const count = windows.length;
  app.emit("second-instance", {}, [], "/", request);
  await expect.poll(() => windows.length).toBe(count + 1);
  return windows[count];
}

async function call(window, name, input) {
  const [[, handler]] = protocol.handle.mock.calls;
  return (await handler(apiRequest("tortuga://studio", secretIn(window.address), name, input))).json();
}

const shown = (window) => Object.fromEntries(new URLSearchParams(window.address.split("#")[1]));
const gameMenu = (command) => ({ menus: [{ label: "Game", items: [{ command, label: command }] }] });

test("the studio is served under its own scheme, in a sandboxed window", async () => {
  const project = makeProject();
  const window = await launch({ target: { project } });

  expect(protocol.registerSchemesAsPrivileged).toHaveBeenCalledExactlyOnceWith([
    { scheme: "tortuga", privileges: { standard: true, secure: true, supportFetchAPI: true, stream: true } },
  ]);
  expect(window.options.webPreferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    preload: expect.stringMatching(/preload\.cjs$/),
  });
  expect(window.address).toMatch(/^tortuga:\/\/studio\/#secret=/);
  expect(await call(window, "studio.info", {})).toMatchObject({ shell: "electron" });

  await call(window, "project.open", { path: shown(window).project });
  expect(app.addRecentDocument).toHaveBeenCalledWith(project);
});

test("the window is locked down, and so is its session", async () => {
  const { webContents } = await launch();
  const isStopped = (name, url, isMainFrame) => {
    const event = { url, isMainFrame, preventDefault: vi.fn() };
    webContents.emit(name, event);
    return event.preventDefault.mock.calls.length > 0;
  };

  expect(isStopped("will-navigate", "tortuga://studio/#project=a", true)).toBe(false);
  expect(isStopped("will-frame-navigate", "tortuga://studio/preview.html", false)).toBe(false);
  expect(isStopped("will-frame-navigate", "tortuga://studio/", false)).toBe(true);
  for (const url of ["https://game.example/", "file:///a.html", "tortuga://studio.example/"]) {
    expect([
      isStopped("will-navigate", url, true),
      isStopped("will-frame-navigate", url, false),
    ]).not.toContain(false);
  }
  expect(webContents.setWindowOpenHandler.mock.calls[0][0]({})).toEqual({ action: "deny" });

  const { setPermissionRequestHandler, setPermissionCheckHandler } = electron.session.defaultSession;
  const answers = (permission, requestingUrl, isMainFrame) => {
    const answer = vi.fn();
    setPermissionRequestHandler.mock.calls[0][0](webContents, permission, answer, {
      requestingUrl,
      isMainFrame,
    });
    const checked = setPermissionCheckHandler.mock.calls[0][0](null, permission, requestingUrl, {
      isMainFrame,
    });
    return [answer.mock.calls[0][0], checked];
  };
  expect(answers("clipboard-read", "tortuga://studio/", true)).toEqual([true, true]);
  expect(answers("fullscreen", "tortuga://studio/", true)).toEqual([true, true]);
  expect(answers("media", "tortuga://studio/", true)).toEqual([false, false]);
  expect(answers("clipboard-read", "tortuga://studio/preview.html", false)).toEqual([false, false]);
  expect(answers("clipboard-read", "https://game.example/", true)).toEqual([false, false]);
});

test("a second instance hands over its request and ends", () => {
  app.requestSingleInstanceLock.mockReturnValue(false);
  startShell(["electron", ".", requestArgument({ target: { project: "/a" } })]);

  expect(app.requestSingleInstanceLock).toHaveBeenCalledWith({ target: { project: "/a" } });
  expect(app.quit).toHaveBeenCalled();
  expect(protocol.registerSchemesAsPrivileged).not.toHaveBeenCalled();
});

test("a project that is open comes forward, and a game gets a window of its size", async () => {
  const first = await launch({ target: { project: "/a" } });
  app.emit("second-instance", {}, [], "/", { target: { project: "/a" } });
  const game = await launchAgain({
    target: { project: "/a", view: "play" },
    size: { width: 640, height: 480 },
  });

  expect([first.focused, windows.length]).toEqual([true, 2]);
  expect(game.options).toMatchObject({ width: 640, height: 480, useContentSize: true });
});

test.each(["as an argument", "by open-file"])(
  "a wad opened %s shows its project in one window",
  async (way) => {
    const project = makeFolder({ "assets/levels.wad": "" });
    const wad = path.join(project, "assets/levels.wad");
    app.isPackaged = true;

    startShell(way === "as an argument" ? ["tortuga-studio", "--flag", wad] : ["tortuga-studio"], true);
    if (way === "by open-file") app.emit("open-file", { preventDefault() {} }, wad);
    await finishLaunching();
    expect(windows.map(shown)).toMatchObject([{ project, wad: "assets/levels.wad" }]);
  },
);

test("with the system's title bar each window has its own menu, whose commands go to its own page", async () => {
  writeFiles(process.env.TORTUGA_HOME, {
    "preferences.json": '{"format":1,"preferences":{"systemTitleBar":true}}',
  });
  const [first, second] = [await launch(), await launchAgain({ target: { project: "/b" } })];
  await call(first, "studio.setMenus", gameMenu("game.pause"));
  await call(second, "studio.setMenus", gameMenu("game.restart"));

  first.menu.at(-1).submenu[0].click({});
  expect(first.webContents.send).toHaveBeenCalledExactlyOnceWith("tortuga:command", "game.pause");
  expect(second.webContents.send).not.toHaveBeenCalled();
});

test("on macOS the menu bar follows the window in front", async () => {
  const [first, second] = [await launch(undefined, true), await launchAgain({ target: { project: "/b" } })];
  const menuBar = () => JSON.stringify(Menu.setApplicationMenu.mock.lastCall);

  second.focus();
  await call(first, "studio.setMenus", gameMenu("game.pause"));
  expect(menuBar()).not.toContain("game.pause");
  first.focus();
  expect(menuBar()).toContain("game.pause");
});

test("a wad that a file manager names by its address opens its project", async () => {
  const project = path.join(makeFolder({ "my game/game.wad": "" }), "my game");
  app.isPackaged = true;
  startShell(["tortuga-studio", pathToFileURL(path.join(project, "game.wad")).href], false);
  expect(shown(await finishLaunching()).project).toBe(project);
});

test("the folder dialog belongs to the window that asked", async () => {
  const window = await launch();
  dialog.showOpenDialog.mockResolvedValueOnce({ canceled: false, filePaths: ["/games"] });
  dialog.showOpenDialog.mockResolvedValueOnce({ canceled: true, filePaths: [] });

  expect(await call(window, "studio.chooseFolder", { title: "Open" })).toBe("/games");
  expect(await call(window, "studio.chooseFolder", { title: "Open" })).toBeNull();
  expect(dialog.showOpenDialog).toHaveBeenCalledWith(window, expect.objectContaining({ title: "Open" }));
});

test.each([
  ["Stay", 0, 0],
  ["Leave", 1, 1],
])("a page that holds up closing gets a moment, and then the user may %s", async (_, button, overruled) => {
  const window = await launch();
  const event = { preventDefault: vi.fn() };
  dialog.showMessageBoxSync.mockReturnValue(button);
  window.on("close", () => window.webContents.emit("will-prevent-unload", event));

  window.close();
  expect(dialog.showMessageBoxSync).not.toHaveBeenCalled();
  await expect.poll(() => dialog.showMessageBoxSync).toHaveBeenCalledOnce();
  expect(event.preventDefault).toHaveBeenCalledTimes(overruled);
});

test("the preload passes on a command, and nothing of Electron's", async () => {
  await import("./preload");
  const [[name, bridge]] = electron.contextBridge.exposeInMainWorld.mock.calls;
  const listener = vi.fn();

  bridge.onCommand(listener);
  electron.ipcRenderer.emit("tortuga:command", { sender: electron.ipcRenderer }, "file.save");
  expect([name, listener.mock.calls]).toEqual(["tortugaShell", [["file.save"]]]);
});
