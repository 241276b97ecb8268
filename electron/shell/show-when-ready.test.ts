import { EventEmitter } from "node:events";
import { expect, test, vi } from "vitest";
import { showWhenReady } from "./show-when-ready";

function hiddenWindow(system) {
  const parts = { webContents: new EventEmitter(), show: vi.fn(), isDestroyed: () => false };
  const window = Object.assign(new EventEmitter(), parts);
  showWhenReady(window, system);
  return window;
}

test("on Linux a window that is never painted shows once its page has loaded, and only once", () => {
  const window = hiddenWindow("linux");
  window.webContents.emit("did-stop-loading");
  expect(window.show).toHaveBeenCalledOnce();

  window.emit("ready-to-show");
  expect(window.show).toHaveBeenCalledOnce();
});

test("elsewhere a window waits for its first picture", () => {
  const window = hiddenWindow("win32");
  window.webContents.emit("did-stop-loading");
  expect(window.show).not.toHaveBeenCalled();

  window.emit("ready-to-show");
  expect(window.show).toHaveBeenCalledOnce();
});
