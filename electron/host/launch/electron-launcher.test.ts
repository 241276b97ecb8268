// The `electron` package and its runtime are stood in for by small scripts.
import { chmodSync, readFileSync } from "node:fs";
import path from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { makeFolder } from "../../../tests/support/project";
import { installationPath } from "../installation";
import { hasDisplay, runShell } from "./electron-launcher";
import { NoWindow } from "./no-window";
import { obtainRuntime } from "./runtime-download";
import { requestIn, WINDOW_OPENED } from "./window-request";

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

function script(code: string) {
  const file = path.join(makeFolder({ "script.cjs": `#!/usr/bin/env node\n${code}` }), "script.cjs");
  chmodSync(file, 0o755);
  return file;
}

test.each([
  ["linux", {}, false],
  ["linux", { DISPLAY: ":0" }, true],
  ["linux", { WAYLAND_DISPLAY: "wayland-0" }, true],
  ["darwin", {}, true],
  ["win32", { SSH_CONNECTION: "yes" }, false],
])("on %s with %j, a display is %s", (system, environment, expected) => {
  expect(hasDisplay(system, environment)).toBe(expected);
});

test("a download is announced, and gives the runtime's path", async () => {
  const said = vi.spyOn(console, "error").mockImplementation(() => {});
  const electronPackage = script(
    'console.log("Downloading Electron binary..."); module.exports = __filename;',
  );

  expect(await obtainRuntime(electronPackage)).toBe(electronPackage);
  expect(said.mock.calls).toEqual([[expect.stringContaining("Downloading Electron")]]);
});

test.each([
  'throw new Error("Electron failed to install correctly.");',
  'module.exports = __dirname + "/gone";',
])("there is no window when the package does: %s", async (code) => {
  await expect(obtainRuntime(script(code))).rejects.toThrow(NoWindow);
});

test("the shell gets the app and the request, and is not made plain Node", async () => {
  vi.stubEnv("ELECTRON_RUN_AS_NODE", "1");
  const runtime = script(`require("fs").writeFileSync(__filename + ".json",
    JSON.stringify({ args: process.argv.slice(2), asNode: "ELECTRON_RUN_AS_NODE" in process.env }));`);
  const request = {
    target: { project: '/games/é "a" & b', view: "play" },
    size: { width: 640, height: 480 },
  };

  await runShell(runtime, request);
  const { args, asNode } = JSON.parse(readFileSync(`${runtime}.json`, "utf8"));
  expect([args.length, args[0], requestIn(args), asNode]).toEqual([2, installationPath(), request, false]);
});

test("a runtime that cannot start gives its reason in one line", async () => {
  const runtime = script('console.error("noise\\nFATAL: no sandbox\\nmore noise"); process.exit(1);');

  await expect(runShell(runtime, { target: {} })).rejects.toEqual(
    new NoWindow("Electron did not start (FATAL: no sandbox)"),
  );
  await expect(runShell(`${runtime}.gone`, { target: {} })).rejects.toThrow(NoWindow);
});

test.each([
  ["Running as root without --no-sandbox is not supported.", /cannot run as root/, /ordinary user/],
  [
    "No usable sandbox! If you are running on Ubuntu 23.10+",
    /restricts the user namespaces/,
    /chmod 4755 '.*chrome-sandbox'/,
  ],
])("a runtime that says %j is explained", async (line, reason, advice) => {
  const runtime = script(`console.error("[1:FATAL:main.cc:1] ${line}"); process.exit(1);`);
  await expect(runShell(runtime, { target: {} })).rejects.toMatchObject({
    message: expect.stringMatching(reason),
    advice: expect.stringMatching(advice),
  });
});

test("a crash after the window opened is an error, not a reason for browser mode", async () => {
  const runtime = script(`console.log("${WINDOW_OPENED}"); process.exit(3);`);
  await expect(runShell(runtime, { target: {} })).rejects.toThrow("The studio ended unexpectedly (3).");
});
