import path from "node:path";
import { expect, test, vi } from "vitest";
import { gameStandIn } from "../../../tests/packaging/game-stand-in";
import { makeFolder } from "../../../tests/support/project";

const GAME = { id: "abc", title: "Pond", width: 320, height: 240, scale: 8 };

async function launch() {
  const appData = makeFolder();
  const electron = gameStandIn(makeFolder({ "game.json": JSON.stringify(GAME), "index.html": "" }), appData);
  vi.resetModules();
  vi.doMock("electron", () => electron);

  await import("./main");
  await expect.poll(() => electron.windows[0]?.address).toBeTruthy();
  return { ...electron, appData, window: electron.windows[0] };
}

function isStopped(window, name, details, ...more) {
  const event = { ...details, preventDefault: vi.fn() };
  window.webContents.emit(name, event, ...more);
  return event.preventDefault.mock.calls.length > 0;
}

test("the window has the largest whole scale that fits, and nothing of Node's", async () => {
  const { options } = (await launch()).window;
  expect(options).toMatchObject({ width: 1280, height: 960, useContentSize: true });
  expect(options.webPreferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
  });
  expect(options.webPreferences).not.toHaveProperty("preload");
});

test("saved data is kept under the game's id, and written before the game ends", async () => {
  const { app, appData, session } = await launch();
  expect(app.setPath).toHaveBeenCalledWith("userData", path.join(appData, "tortuga-games", "abc"));
  expect(app.setPath).toHaveBeenCalledBefore(app.requestSingleInstanceLock);

  app.emit("window-all-closed");
  expect(session.defaultSession.flushStorageData).toHaveBeenCalledBefore(app.quit);
});

test("F11 and Alt+Enter switch fullscreen, and only they are kept from the game", async () => {
  const { window } = await launch();
  const press = (input) => [
    isStopped(window, "before-input-event", {}, { type: "keyDown", ...input }),
    window.fullscreen,
  ];

  expect(press({ key: "Enter" })).toEqual([false, false]);
  expect(press({ key: "F11" })).toEqual([true, true]);
  expect(press({ key: "F11", isAutoRepeat: true })).toEqual([true, true]);
  expect(press({ key: "Enter", alt: true })).toEqual([true, false]);

  window.emit("enter-html-full-screen");
  press({ key: "F11" });
  expect(window.webContents.executeJavaScript).toHaveBeenCalledWith("document.exitFullscreen()");
});

test("the page can load nothing else, and is granted fullscreen but no camera", async () => {
  const { window, protocol, session } = await launch();
  const [[, serve]] = protocol.handle.mock.calls;
  const [[isGranted]] = session.defaultSession.setPermissionCheckHandler.mock.calls;

  expect(serve({ url: "game://app/game.json" }).status).toBe(404);
  expect(serve({ url: window.address }).headers.get("Content-Security-Policy")).toContain(
    "default-src 'none'",
  );
  expect(isStopped(window, "will-navigate", { url: "file:///dropped.html", isMainFrame: true })).toBe(true);
  expect(isGranted(null, "fullscreen", window.address, { isMainFrame: true })).toBe(true);
  expect(isGranted(null, "media", window.address, { isMainFrame: true })).toBe(false);
});
