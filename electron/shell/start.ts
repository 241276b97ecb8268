import { app, dialog, session } from "electron";
import { Queue } from "../../engine/base/queue";
import { messageOf } from "../host/failures";
import { Host } from "../host/host";
import { APP_ID } from "../host/installation";
import { checkRequest, WINDOW_OPENED, type WindowRequest } from "../host/launch/window-request";
import { lockContents, lockSession } from "./lockdown";
import { electronPlatform } from "./platform";
import { requestForArguments, requestForPath } from "./requests";
import { confirmSandbox, enableSandbox } from "./sandbox";
import { registerScheme, STUDIO, serveScheme } from "./scheme";
import { Windows } from "./windows";

const NOTHING_IN_PARTICULAR: WindowRequest = { target: {} };

function reportFailure(error: unknown): void {
  dialog.showErrorBox("Tortuga Studio could not open a window", messageOf(error));
}

/** A save that is under way ends before the process does. */
function closeOnQuit(host: Host): void {
  app.once("will-quit", (event) => {
    event.preventDefault();
    void host.close().finally(() => app.exit(0));
  });
}

/** Sets the app up. Everything before `whenReady` has to happen in the first turn of the event loop. */
export function startShell(argv: readonly string[], mac: boolean = process.platform === "darwin"): void {
  const first = requestForArguments(argv, app.isPackaged) ?? NOTHING_IN_PARTICULAR;
  // The request travels as data, because Chromium reorders and adds to a second instance's arguments.
  if (!app.requestSingleInstanceLock(first)) {
    app.quit();
    return;
  }

  registerScheme();
  enableSandbox();
  // Windows joins a window to its shortcut, and to its recent files, by this name.
  if (process.platform === "win32") app.setAppUserModelId(APP_ID);

  const windows = new Windows(() => host, mac);
  const host: Host = new Host(electronPlatform(windows));

  const ready = app.whenReady().then(() => {
    lockSession(session.defaultSession, STUDIO);
    serveScheme(host.fetch);
    windows.start();
    return confirmSandbox();
  });

  const requests = new Queue();
  let asked = false;

  function show(request: WindowRequest): Promise<void> {
    asked = true;
    return requests.run(async () => {
      await ready;
      windows.show({ ...request, target: await host.withFirstProject(request.target) });
    });
  }

  app.on("web-contents-created", (_event, contents) => lockContents(contents, STUDIO));
  app.on("second-instance", (_event, _argv, _folder, data) => {
    show(checkRequest(data) ?? NOTHING_IN_PARTICULAR).catch(reportFailure);
  });
  app.on("open-file", (event, file) => {
    event.preventDefault();
    const request = requestForPath(file);
    if (request) show(request).catch(reportFailure);
  });
  app.on("activate", (_event, hasVisibleWindows) => {
    if (!hasVisibleWindows) show(NOTHING_IN_PARTICULAR).catch(reportFailure);
  });
  // A packaged app stays in the Dock, as macOS expects. A command in a terminal has to end.
  app.on("window-all-closed", () => {
    if (!mac || !app.isPackaged) app.quit();
  });
  closeOnQuit(host);

  ready
    // macOS names the file that started the app in `open-file`, before the app is ready.
    .then(() => (asked && first === NOTHING_IN_PARTICULAR ? requests.drained() : show(first)))
    .then(() => console.log(WINDOW_OPENED))
    .catch((error) => {
      reportFailure(error);
      app.exit(1);
    });
}
